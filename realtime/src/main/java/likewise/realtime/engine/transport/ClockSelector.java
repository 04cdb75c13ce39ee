package likewise.realtime.engine.transport;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.realtime.clock.MidiClockFollower;
import likewise.realtime.clock.Transport;
import likewise.realtime.engine.state.EngineState;

/**
 * Follows each source's MIDI clock, and chooses the one that leads. The clock that started last leads, and a leader
 * that has fallen silent gives way to any other.
 */
public final class ClockSelector {
    private static final long SILENCE_NANOS = 1_000_000_000;
    private static final int NOBODY = -1;

    private final MidiClockFollower[] followers = new MidiClockFollower[EngineState.SOURCES];
    private int leader = NOBODY;
    private long heardNanos;

    public ClockSelector(Transport transport) {
        Arrays.setAll(followers, i -> new MidiClockFollower(transport));
    }

    public static boolean isTiming(int status) {
        return status == Midi.SONG_POSITION || (status >= Midi.CLOCK && status <= Midi.STOP);
    }

    /**
     * Takes a timing message, and returns whether it may be passed on: it is the leader's, or a Song Position. The
     * transport is moved only if {@code followed} is true.
     */
    public boolean receive(long nanos, int source, int message, boolean followed) {
        int status = Midi.status(message);
        boolean starts = status == Midi.START || status == Midi.CONTINUE;
        if (starts || leader == NOBODY || nanos - heardNanos >= SILENCE_NANOS) {
            leader = source;
        }
        if (source == leader && (starts || status == Midi.CLOCK)) {
            heardNanos = nanos;
        }
        followers[source].receive(nanos, message, followed && source == leader);
        return source == leader || status == Midi.SONG_POSITION;
    }

    public void release(int source) {
        leader = leader == source ? NOBODY : leader;
    }
}
