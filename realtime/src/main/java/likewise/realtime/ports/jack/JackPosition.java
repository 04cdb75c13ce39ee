package likewise.realtime.ports.jack;

import com.sun.jna.Pointer;

/** What JACK's transport says at the start of a period. One instance is filled in anew for each period. */
final class JackPosition {
    private static final int STOPPED = 0;
    private static final int ROLLING = 1;
    private static final int HAS_BARS = 0x10;

    // Offsets in jack_position_t.
    private static final int FRAME = 20;
    private static final int VALID = 24;
    private static final int BAR = 28;
    private static final int BEAT = 32;
    private static final int TICK = 36;
    private static final int BEATS_PER_BAR = 48;
    private static final int BEAT_TYPE = 52;
    private static final int TICKS_PER_BEAT = 56;
    private static final int BEATS_PER_MINUTE = 64;

    /** The transport is neither stopped nor rolling while it waits for its clients, as it does after each jump. */
    boolean stopped;

    boolean rolling;
    long frame;

    /** Whether a timebase master has filled in the fields below, with a metre and a tempo that make sense. */
    boolean hasBars;

    int bar;
    int beat;
    int tick;
    double beatsPerBar;

    /** The lower number of the time signature, such as 8 in 6/8. */
    double beatUnit;

    double ticksPerBeat;
    double bpm;

    /** Reads the transport's position. {@code buffer} is native memory that is large enough for a jack_position_t. */
    void query(long client, Pointer buffer) {
        int state = JackCalls.transportQuery(client, Pointer.nativeValue(buffer));
        stopped = state == STOPPED;
        rolling = state == ROLLING;
        frame = Integer.toUnsignedLong(buffer.getInt(FRAME));
        bar = buffer.getInt(BAR);
        beat = buffer.getInt(BEAT);
        tick = buffer.getInt(TICK);
        beatsPerBar = buffer.getFloat(BEATS_PER_BAR);
        beatUnit = buffer.getFloat(BEAT_TYPE);
        ticksPerBeat = buffer.getDouble(TICKS_PER_BEAT);
        bpm = buffer.getDouble(BEATS_PER_MINUTE);
        hasBars = (buffer.getInt(VALID) & HAS_BARS) != 0
                && Math.min(Math.min(beatsPerBar, beatUnit), Math.min(ticksPerBeat, bpm)) > 0
                && Double.isFinite(beatsPerBar + beatUnit + ticksPerBeat + bpm);
    }
}
