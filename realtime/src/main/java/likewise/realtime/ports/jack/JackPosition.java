package likewise.realtime.ports.jack;

import com.sun.jna.Pointer;

/** What JACK's transport says at the start of a period. It is filled in anew for each. */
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

    /** It is neither while it waits for its clients, as it does after each jump. */
    boolean stopped;

    boolean rolling;
    long frame;

    /** Whether a timebase master has given the rest, and it makes sense. */
    boolean hasBars;

    int bar;
    int beat;
    int tick;
    double count;
    double unit;
    double ticksPerBeat;
    double bpm;

    /** {@code room} takes a jack_position_t. */
    void query(long client, Pointer room) {
        int state = JackCalls.transportQuery(client, Pointer.nativeValue(room));
        stopped = state == STOPPED;
        rolling = state == ROLLING;
        frame = Integer.toUnsignedLong(room.getInt(FRAME));
        bar = room.getInt(BAR);
        beat = room.getInt(BEAT);
        tick = room.getInt(TICK);
        count = room.getFloat(BEATS_PER_BAR);
        unit = room.getFloat(BEAT_TYPE);
        ticksPerBeat = room.getDouble(TICKS_PER_BEAT);
        bpm = room.getDouble(BEATS_PER_MINUTE);
        hasBars = (room.getInt(VALID) & HAS_BARS) != 0
                && Math.min(Math.min(count, unit), Math.min(ticksPerBeat, bpm)) > 0
                && Double.isFinite(count + unit + ticksPerBeat + bpm);
    }
}
