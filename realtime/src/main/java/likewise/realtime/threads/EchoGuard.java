package likewise.realtime.threads;

import java.util.Arrays;
import java.util.function.IntConsumer;
import likewise.midi.Midi;

/**
 * Breaks the loop when a DAW sends the instrument's output back to its input.
 *
 * <p>A player, or a sequencer, can play the very notes that were just sent, so a match alone proves nothing. Two in a
 * row send a probe, an undefined controller. Only once that has come back is anything dropped, only from the input that
 * brought it, and only for as long as what is sent keeps coming back there.
 */
final class EchoGuard {
    /** What to do with a message. */
    enum Verdict {
        PLAY,
        /** Play it, and send {@link #probe}. */
        PROBE,
        /** Drop it, and end the notes that the loop has made so far. */
        LOOP_FOUND,
        DROP
    }

    /** Plays a message as a source's own. */
    interface Receiver {
        void receive(int source, int message);
    }

    private static final int PROBE_CONTROLLER = 119;
    private static final int CAPACITY = 1024;
    private static final long ROUND_TRIP_NANOS = 200_000_000;
    private static final long PROBE_INTERVAL_NANOS = 5_000_000_000L;
    private static final int MATCHES_TO_PROBE = 2;
    private static final int MISSES_TO_END_LOOP = 6;

    /** By a system status's low four bits. */
    private static final int[] MAX_PER_SECOND = {8000, 400, 200, 50, 0, 0, 20, 0, 400, 0, 20, 20, 20, 0, 0, 20};

    private final int[] systemCounts = new int[MAX_PER_SECOND.length];
    private final int[] sent = new int[CAPACITY];
    private final long[] sentNanos = new long[CAPACITY];

    /** For each message that was sent, the sources that have brought it back, as bits. */
    private final long[] returnedBy = new long[CAPACITY];

    private final Input[] inputs;
    private long sentCount;
    private int probe;
    private long probeNanos = -PROBE_INTERVAL_NANOS;

    /** The sources that echo, as bits. */
    private long loopingSources;

    private int lastSource;
    private long countingSinceNanos;

    /** Watches the sources below a number. The receiver gets the note-offs that an echo owed when it stopped. */
    EchoGuard(int sources, Receiver receiver) {
        inputs = new Input[sources];
        Arrays.setAll(inputs, source -> new Input(1L << source, message -> receiver.receive(source, message)));
    }

    /** A DAW may change the channel, and the way that a note is ended. */
    private static int normalised(int message) {
        return Midi.isNoteOff(message) ? Midi.noteOff(0, Midi.data1(message)) : Midi.onChannel(message, 0);
    }

    void sent(long nanos, int message) {
        if (Midi.command(message) != Midi.SYSTEM && !Midi.isControl(message, PROBE_CONTROLLER)) {
            returnedBy[index(sentCount)] = 0;
            sent[index(sentCount)] = normalised(message);
            sentNanos[index(sentCount++)] = nanos;
        }
    }

    int probe() {
        return probe;
    }

    /**
     * For a system message, which a probe cannot follow. It is held back if the source that it has just come from is
     * looping, or its kind comes faster than any gear sends it.
     */
    boolean letsThrough(long nanos, int message) {
        if (Midi.command(message) != Midi.SYSTEM) {
            return true;
        }
        if (nanos - countingSinceNanos > 1_000_000_000) {
            countingSinceNanos = nanos;
            Arrays.fill(systemCounts, 0);
        }
        int kind = Midi.channel(message);
        return (loopingSources >> lastSource & 1) == 0 && ++systemCounts[kind] <= MAX_PER_SECOND[kind];
    }

    Verdict classify(long nanos, int source, int message) {
        lastSource = source;
        return source >= inputs.length || Midi.command(message) == Midi.SYSTEM
                ? Verdict.PLAY
                : inputs[source].classify(nanos, message);
    }

    /** Notices an echo that has stopped, though nothing more comes in. */
    void advance(long nanos) {
        for (long left = loopingSources; left != 0; left &= left - 1) {
            inputs[Long.numberOfTrailingZeros(left)].expire(nanos);
        }
    }

    /** What one source has brought back. */
    private final class Input {
        private final long bit;
        private final IntConsumer noteOffs;
        private final HeldControls held = new HeldControls();
        private long oldest;
        private int matches;
        private int misses;

        Input(long bit, IntConsumer noteOffs) {
            this.bit = bit;
            this.noteOffs = noteOffs;
        }

        private boolean isLooping() {
            return (loopingSources & bit) != 0;
        }

        Verdict classify(long nanos, int message) {
            expire(nanos);
            if (normalised(message) == normalised(probe) && nanos - probeNanos < 5 * ROUND_TRIP_NANOS) {
                Verdict verdict = isLooping() ? Verdict.DROP : Verdict.LOOP_FOUND;
                loopingSources |= bit;
                misses = 0;
                return verdict;
            }
            boolean matched = match(normalised(message));
            if (!held.admit(message, matched && isLooping())) {
                return Verdict.DROP;
            }
            return matched && Midi.isNoteOn(message) ? probeIfSuspicious(nanos, message) : Verdict.PLAY;
        }

        /** Echoes come back in order, but a DAW may filter some kinds of message out. */
        private boolean match(int normalisedMessage) {
            for (long i = oldest; i < sentCount; i++) {
                if (isAwaited(i) && sent[index(i)] == normalisedMessage) {
                    returnedBy[index(i)] |= bit;
                    misses = 0;
                    return true;
                }
                if (!isLooping() && isAwaitedNoteOn(i)) {
                    break;
                }
            }
            return false;
        }

        private Verdict probeIfSuspicious(long nanos, int noteOn) {
            if (++matches < MATCHES_TO_PROBE || nanos - probeNanos < PROBE_INTERVAL_NANOS) {
                return Verdict.PLAY;
            }
            probeNanos = nanos;
            probe = Midi.control(Midi.channel(noteOn), PROBE_CONTROLLER, 1 + (int) (sentCount % 127));
            return Verdict.PROBE;
        }

        void expire(long nanos) {
            oldest = Math.max(oldest, sentCount - CAPACITY);
            while (oldest < sentCount && (!isAwaited(oldest) || nanos - sentNanos[index(oldest)] > ROUND_TRIP_NANOS)) {
                if (isAwaitedNoteOn(oldest++)) {
                    miss();
                }
            }
        }

        private void miss() {
            matches = 0;
            if (isLooping() && ++misses >= MISSES_TO_END_LOOP) {
                loopingSources &= ~bit;
                held.releaseKeysInDoubt(noteOffs);
            }
        }

        private boolean isAwaited(long number) {
            return (returnedBy[index(number)] & bit) == 0;
        }

        private boolean isAwaitedNoteOn(long number) {
            return isAwaited(number) && Midi.isNoteOn(sent[index(number)]);
        }
    }

    private static int index(long number) {
        return (int) (number % CAPACITY);
    }
}
