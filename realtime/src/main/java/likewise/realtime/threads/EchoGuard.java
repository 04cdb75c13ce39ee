package likewise.realtime.threads;

import java.util.Arrays;
import likewise.midi.Midi;

/**
 * Breaks the loop when a DAW sends the instrument's output back to its input.
 *
 * <p>A player, or a sequencer, can play the very notes that were just sent, so a match alone proves nothing. Two in a
 * row send a probe, an undefined controller. Only once that has come back is anything dropped, and only for as long as
 * what is sent keeps coming back.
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

    private static final int PROBE_CONTROLLER = 119;
    private static final int CAPACITY = 1024;
    private static final long ROUND_TRIP_NANOS = 200_000_000;
    private static final long PROBE_GAP_NANOS = 5_000_000_000L;
    private static final int MATCHES_TO_PROBE = 2;
    private static final int MISSES_TO_RELAX = 6;
    private static final int RETURNED = -1;

    /** By a system status's low four bits. */
    private static final int[] MOST_PER_SECOND = {8000, 400, 200, 50, 0, 0, 20, 0, 400, 0, 20, 20, 20, 0, 0, 20};

    private final int[] systemCounts = new int[MOST_PER_SECOND.length];
    private final int[] sent = new int[CAPACITY];
    private final long[] sentNanos = new long[CAPACITY];
    private long oldest;
    private long next;
    private int matches;
    private int misses;
    private int probe;
    private long probeNanos = -PROBE_GAP_NANOS;
    private boolean looping;
    private int loopSource;
    private int lastSource;
    private long countedNanos;

    /** A DAW may change the channel, and the way that a note is ended. */
    private static int essence(int message) {
        return Midi.isNoteOff(message) ? Midi.noteOff(0, Midi.data1(message)) : Midi.onChannel(message, 0);
    }

    void sent(long nanos, int message) {
        if (Midi.command(message) != Midi.SYSTEM && !Midi.isControl(message, PROBE_CONTROLLER)) {
            oldest = Math.max(oldest, next - CAPACITY + 1);
            sent[index(next)] = essence(message);
            sentNanos[index(next++)] = nanos;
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
        if (nanos - countedNanos > 1_000_000_000) {
            countedNanos = nanos;
            Arrays.fill(systemCounts, 0);
        }
        int kind = Midi.channel(message);
        return !(looping && lastSource == loopSource) && ++systemCounts[kind] <= MOST_PER_SECOND[kind];
    }

    Verdict judge(long nanos, int source, int message) {
        lastSource = source;
        if (Midi.command(message) == Midi.SYSTEM) {
            return Verdict.PLAY;
        }
        forget(nanos);
        int essence = essence(message);
        if (essence == essence(probe) && nanos - probeNanos < 5 * ROUND_TRIP_NANOS) {
            Verdict verdict = looping ? Verdict.DROP : Verdict.LOOP_FOUND;
            looping = true;
            loopSource = source;
            misses = 0;
            return verdict;
        }
        // Echoes come back in order, but a DAW may filter some kinds of message out.
        for (long i = oldest; i < next; i++) {
            if (sent[index(i)] == essence) {
                sent[index(i)] = RETURNED;
                misses = 0;
                return looping ? Verdict.DROP : suspect(nanos, message);
            }
            if (!looping && sent[index(i)] >> 16 == Midi.NOTE_ON) {
                break;
            }
        }
        return Verdict.PLAY;
    }

    private Verdict suspect(long nanos, int message) {
        if (!Midi.isNoteOn(message) || ++matches < MATCHES_TO_PROBE || nanos - probeNanos < PROBE_GAP_NANOS) {
            return Verdict.PLAY;
        }
        probeNanos = nanos;
        probe = Midi.control(Midi.channel(message), PROBE_CONTROLLER, 1 + (int) (next % 127));
        return Verdict.PROBE;
    }

    private void forget(long nanos) {
        for (;
                oldest < next
                        && (sent[index(oldest)] == RETURNED || nanos - sentNanos[index(oldest)] > ROUND_TRIP_NANOS);
                oldest++) {
            if (sent[index(oldest)] >> 16 == Midi.NOTE_ON) {
                matches = 0;
                looping &= ++misses < MISSES_TO_RELAX;
            }
        }
    }

    private static int index(long number) {
        return (int) (number % CAPACITY);
    }
}
