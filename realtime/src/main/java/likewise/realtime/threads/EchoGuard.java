package likewise.realtime.threads;

import java.util.Arrays;
import java.util.function.IntConsumer;
import likewise.midi.Midi;

/**
 * Breaks the loop when a DAW sends the instrument's output back to its input.
 *
 * <p>A player, or a sequencer, can play the very notes that were just sent, so a match alone proves nothing. After two
 * matching note-ons in a row, the guard sends a probe, which is a controller that MIDI leaves undefined. Nothing is
 * dropped until the probe has come back. Even then, only the input that brought the probe is filtered, and only for as
 * long as what is sent keeps coming back there.
 */
final class EchoGuard {
    /** What to do with an incoming message. */
    enum Verdict {
        PLAY,
        /** Play the message, and send {@link #probe()} to the outputs. */
        PROBE,
        /** Drop the message, and end the notes that the loop has made so far. */
        LOOP_FOUND,
        DROP
    }

    /** Plays a message as if the given source had sent it. */
    interface Receiver {
        void receive(int source, int message);
    }

    private static final int PROBE_CONTROLLER = 119;

    /** How many of the messages that were sent are remembered. */
    private static final int CAPACITY = 1024;

    /** How long a message may take to come back and still count as an echo. */
    private static final long ROUND_TRIP_NANOS = 200_000_000;

    /** The least time between two probes. */
    private static final long PROBE_INTERVAL_NANOS = 5_000_000_000L;

    /** How many note-ons in a row must come back before a probe is sent. */
    private static final int MATCHES_TO_PROBE = 2;

    /** How many note-ons in a row must fail to come back before an input is no longer filtered. */
    private static final int MISSES_TO_END_LOOP = 6;

    /**
     * The most system messages of each kind that are passed on in a second, indexed by the low four bits of the status.
     */
    private static final int[] MAX_PER_SECOND = {8000, 400, 200, 50, 0, 0, 20, 0, 400, 0, 20, 20, 20, 0, 0, 20};

    private final int[] systemCounts = new int[MAX_PER_SECOND.length];
    private final int[] sent = new int[CAPACITY];
    private final long[] sentNanos = new long[CAPACITY];

    /** For each message that was sent, the sources that have brought it back, one bit for each. */
    private final long[] returnedBy = new long[CAPACITY];

    private final Input[] inputs;
    private long sentCount;
    private int probe;
    private long probeNanos = -PROBE_INTERVAL_NANOS;

    /** The sources that are known to echo, one bit for each. */
    private long loopingSources;

    private int lastSource;
    private long countingSinceNanos;

    /**
     * Makes a guard for the sources numbered below {@code sources}. When an echo stops, the receiver gets the note-offs
     * that would otherwise be missing.
     */
    EchoGuard(int sources, Receiver receiver) {
        inputs = new Input[sources];
        Arrays.setAll(inputs, source -> new Input(1L << source, message -> receiver.receive(source, message)));
    }

    /**
     * Returns a message in the form that is compared, since a DAW may change its channel and the way that a note is
     * ended.
     */
    private static int normalised(int message) {
        return Midi.isNoteOff(message) ? Midi.noteOff(0, Midi.data1(message)) : Midi.withChannel(message, 0);
    }

    /** Remembers a message that has gone to the outputs. */
    void sent(long nanos, int message) {
        if (Midi.command(message) != Midi.SYSTEM && !Midi.isControl(message, PROBE_CONTROLLER)) {
            returnedBy[index(sentCount)] = 0;
            sent[index(sentCount)] = normalised(message);
            sentNanos[index(sentCount++)] = nanos;
        }
    }

    /** Returns the latest probe, as a MIDI message. */
    int probe() {
        return probe;
    }

    /**
     * Returns whether a message may be passed through to the outputs. A probe cannot show that system messages loop. So
     * one is held back if the source that it has just come from is known to echo, or if its kind comes faster than any
     * gear sends it.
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

    /** Lets time pass, so that an echo which has stopped is noticed even though nothing more comes in. */
    void advance(long nanos) {
        for (long left = loopingSources; left != 0; left &= left - 1) {
            inputs[Long.numberOfTrailingZeros(left)].expire(nanos);
        }
    }

    /** Tracks which of the sent messages one source has brought back. */
    private final class Input {
        private final long bit;
        private final IntConsumer noteOffs;
        private final HeldControls held = new HeldControls();

        /** The number of the oldest sent message that may still come back from this source. */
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

        /**
         * Returns whether a message is one that was sent and is still awaited, and marks it as returned. Echoes come
         * back in order, but a DAW may filter some kinds of message out. So only a note-on cannot be skipped, and once
         * a loop is known, even that can.
         */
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

        /**
         * Gives up on the sent messages that have had time to come back, and counts each note-on among them as a miss.
         */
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
