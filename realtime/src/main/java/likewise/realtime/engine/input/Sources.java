package likewise.realtime.engine.input;

import java.util.Arrays;
import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.realtime.engine.state.EngineState;

/** What is known of each input: the roles of its channels, and whether it is still there. */
public final class Sources {
    /** A source that has sent active sensing and then nothing for this long has been unplugged. */
    private static final long SENSING_TIMEOUT_NANOS = 1_000_000_000;

    private final EngineState state;
    private final ChannelRoles[] roles = new ChannelRoles[EngineState.SOURCES];
    private final long[] lastNanos = new long[EngineState.SOURCES];

    /** The sources that have sent active sensing, as bits. */
    private long sensing;

    /** The sources whose notes get no answer, as bits. */
    private long unanswered;

    public Sources(EngineState state) {
        this.state = state;
        Arrays.setAll(roles, i -> new ChannelRoles());
    }

    public void hear(int source, int message) {
        lastNanos[source] = state.nanos;
        sensing |= Midi.status(message) == Midi.ACTIVE_SENSING ? 1L << source : 0;
        roles[source].hear(message);
    }

    public ChannelRoles roles(int source) {
        return roles[source];
    }

    public void leaveUnanswered(int source) {
        unanswered |= 1L << source;
    }

    boolean isAnswered(int source) {
        return (unanswered >> source & 1) == 0;
    }

    /** Returns the channels that the other answered sources have in MPE zones, as bits. */
    int zonesOfOthers(int source) {
        int channels = 0;
        for (int other = 0; other < roles.length; other++) {
            channels |= other != source && isAnswered(other) ? roles[other].zones.zoneChannels() : 0;
        }
        return channels;
    }

    public boolean isDrums(int source, int message) {
        int channel = Midi.channel(message);
        boolean isBank = Midi.isControl(message, Midi.BANK) || Midi.isControl(message, Midi.BANK + Midi.FINE_OFFSET);
        return (isBank ? roles[source].willBeDrums(channel) : roles[source].isDrums(channel))
                && !(channel == Midi.DRUM_CHANNEL && state.wiring.zone().answersTen());
    }

    /** Whether a message is on a channel that is answered. */
    boolean isOnAnsweredChannel(int source, int message) {
        boolean inZone = (state.wiring.zone().channels() >> Midi.channel(message) & 1) == 1;
        return inZone && isAnswered(source) && !isDrums(source, message);
    }

    public void stopSensing(int source) {
        sensing &= ~(1L << source);
    }

    /** Returns a source whose active sensing has timed out, or -1 if there is none. */
    public int timedOutSource() {
        for (long left = sensing; left != 0; left &= left - 1) {
            int source = Long.numberOfTrailingZeros(left);
            if (state.nanos - lastNanos[source] > SENSING_TIMEOUT_NANOS) {
                return source;
            }
        }
        return -1;
    }
}
