package likewise.realtime.ports.jack;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import likewise.realtime.clock.Grid;
import likewise.realtime.clock.Transport;

/** Drives a transport from JACK's. With no timebase master there are no bars, so frame 0 starts a window at the set tempo. */
final class JackTransport {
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

    private final Memory position = new Memory(256);
    private final long client;
    private final TempoUnit tempoUnit = new TempoUnit();
    private float count;
    private float unit;
    private boolean rolling;
    private long locatedNanos;
    private double locatedBeats;
    private double locatedBeatNanos;

    JackTransport(long client) {
        this.client = client;
    }

    /** Called at the start of each period. */
    void follow(long nanos, int sampleRate, Transport transport) {
        boolean wasRolling = rolling;
        rolling = JackCalls.transportQuery(client, Pointer.nativeValue(position)) == ROLLING;
        double beatNanos = transport.nanosPerBeat();
        double beats = Integer.toUnsignedLong(position.getInt(FRAME)) * 1e9 / sampleRate / beatNanos;
        double slack = 1e-6;
        if ((position.getInt(VALID) & HAS_BARS) != 0) {
            double quarters = 4 / position.getFloat(BEAT_TYPE);

            double tick = 1 / position.getDouble(TICKS_PER_BEAT);
            double counted = quarters
                    * ((position.getInt(BAR) - 1.0) * position.getFloat(BEATS_PER_BAR)
                            + position.getInt(BEAT)
                            - 1
                            + position.getInt(TICK) * tick);
            double bpm = tempoUnit.quartersPerMinute(
                    nanos, rolling, counted, position.getDouble(BEATS_PER_MINUTE), quarters, tick);
            if (bpm >= Grid.MIN_BPM / 4.0 && bpm <= Grid.MAX_BPM * 4.0 && Double.isFinite(counted)) {
                if (position.getFloat(BEATS_PER_BAR) != count || position.getFloat(BEAT_TYPE) != unit) {
                    count = position.getFloat(BEATS_PER_BAR);
                    unit = position.getFloat(BEAT_TYPE);
                    transport.setMetre(count, unit);
                }
                beatNanos = Grid.nanosPerBeat(bpm);
                beats = counted;
                // Ticks are coarser than frames, so following each one would make the grid shiver.
                slack = 1.5 * tick * quarters;
            }
        }
        if (!rolling) {
            if (wasRolling) {
                transport.stop();
            }
            if (beatNanos != transport.nanosPerBeat()) {
                transport.setTempo(beatNanos);
            }
        } else if (!wasRolling
                || beatNanos != locatedBeatNanos
                || Math.abs(locatedBeats + (nanos - locatedNanos) / beatNanos - beats) > slack) {
            transport.locate(nanos, beats, beatNanos);
            locatedNanos = nanos;
            locatedBeats = beats;
            locatedBeatNanos = beatNanos;
        }
    }
}
