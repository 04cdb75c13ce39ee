package likewise.infer.judge;

import java.util.ArrayList;
import java.util.List;
import likewise.music.Note;
import org.jspecify.annotations.Nullable;

/**
 * Matches a performance with the notes that are expected of it, as a score follower does. It goes through the expected
 * notes in order, and keeps the few cheapest ways to match them, which are called paths. Each path has a Kalman filter
 * of the player's position and tempo, so rubato costs little and a note at the wrong time costs much.
 */
public final class ScoreFollower {
    /** The expected notes in time order, and the costs in nats of matching them. */
    public interface Score {
        int size();

        /** Returns the onset of an expected note. */
        double millis(int index);

        /**
         * Returns the cost of taking a played note for an expected one, apart from its timing. It is infinite if they
         * cannot match.
         */
        double matchCost(int index, int played);

        /** Returns the cost of leaving an expected note unmatched. */
        double skipCost(int index);

        /**
         * Returns the cost of a note being early or late by some standard deviations. It should stay below what is lost
         * by leaving the note unmatched, since a hesitation is not a wrong note.
         */
        double timingCost(double deviations);
    }

    /**
     * One way to match the notes so far, as a linked list that runs back from its latest match.
     *
     * @param previous the path up to the previous match, or null at the start, where both indices are -1
     * @param expectedIndex the index of the expected note in the latest match
     * @param playedIndex the index of the played note in the latest match
     * @param cost the cost of the whole path, in nats
     */
    public record Path(@Nullable Path previous, int expectedIndex, int playedIndex, Estimate estimate, double cost) {
        Path plusCost(double more) {
            return new Path(previous, expectedIndex, playedIndex, estimate, cost + more);
        }
    }

    /**
     * The Kalman filter's state after a match.
     *
     * @param millis when the player meant to strike the note, without the jitter of one finger
     * @param variance the variance of that time
     * @param pace the factor on the expected times, which is above 1 if the player is slower
     * @param deviations how far the note was from its predicted time, in standard deviations
     * @param isOutOfTime whether the note was further out than rubato accounts for
     */
    record Estimate(
            double millis, double variance, double pace, double paceVariance, double deviations, boolean isOutOfTime) {}

    private final List<Note> played;
    private final double[] onsets;

    public ScoreFollower(List<Note> played) {
        this.played = played;
        onsets = played.stream().mapToDouble(Note::onsetMillis).toArray();
    }

    /**
     * Returns the cost in nats of a value that is out by some standard deviations. It follows Student's t distribution,
     * whose heavy tails allow for the slips that hands make.
     */
    public static double deviationCost(double deviations) {
        return 2.5 * Math.log1p(deviations * deviations / 4);
    }

    /** Returns the index of the first played note at or after a time, or the number of notes if there is none. */
    public int firstNoteFrom(double millis) {
        int low = 0;
        int high = onsets.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (onsets[middle] < millis) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * Returns the cheapest path through a score. The first expected note is due at the first played note.
     *
     * @param pace the factor on the score's times to start with
     * @param paceDeviation the standard deviation of that factor
     */
    public Path follow(Score score, double pace, double paceDeviation) {
        Estimate start =
                new Estimate(onsets[0], JudgeTuning.START_VARIANCE, pace, Math.pow(paceDeviation, 2), 0, false);
        List<Path> paths = List.of(new Path(null, -1, -1, start, 0));
        for (int index = 0; index < score.size(); index++) {
            List<Path> next = new ArrayList<>();
            for (Path path : paths) {
                keepIfCheap(next, path.plusCost(score.skipCost(index)));
                extend(score, index, path, next);
            }
            paths = next;
        }
        return paths.get(0);
    }

    /** Tries each played note that could match an expected one after a path, and adds the results to {@code next}. */
    private void extend(Score score, int index, Path path, List<Path> next) {
        Estimate previous = path.estimate();
        double gap = score.millis(index) - score.millis(Math.max(0, path.expectedIndex()));
        double due = previous.millis() + previous.pace() * gap;
        double reach = JudgeTuning.REACH_MILLIS + JudgeTuning.REACH_SHARE * previous.pace() * gap;
        int end = Math.min(
                onsets.length,
                Math.max(firstNoteFrom(due + reach), path.playedIndex() + 1 + JudgeTuning.LOOK_AHEAD_NOTES));
        for (int note = Math.min(firstNoteFrom(due - reach), path.playedIndex() + 1); note < end; note++) {
            double cost = score.matchCost(index, note);
            boolean hopeless = next.size() == JudgeTuning.MAX_PATHS
                    && path.cost() + cost >= next.get(JudgeTuning.MAX_PATHS - 1).cost();
            if (cost < Double.POSITIVE_INFINITY && !hopeless && !isTaken(path, note)) {
                keepIfCheap(next, match(score, path, index, note, gap, cost));
            }
        }
    }

    /**
     * Returns a path extended by one match, with its Kalman filter updated.
     *
     * @param gap the score's milliseconds since the path's previous match
     */
    private Path match(Score score, Path path, int index, int note, double gap, double cost) {
        Estimate previous = path.estimate();
        double expectedGap = previous.pace() * gap;
        double variance = previous.variance()
                + Math.pow(JudgeTuning.RUBATO_SHARE * expectedGap, 2)
                + gap * gap * previous.paceVariance();
        double totalVariance = variance + JudgeTuning.FINGER_VARIANCE;
        double lateMillis = onsets[note] - previous.millis() - expectedGap;
        double squared = lateMillis * lateMillis / totalVariance;
        // A note that is far out is taken for a hesitation, which moves the position but hardly the tempo.
        double paceGain = gap * previous.paceVariance() / totalVariance / (1 + squared / 4);
        double gain = Math.max(variance / totalVariance, squared / (squared + JudgeTuning.JUMP_SQUARED_DEVIATIONS));

        double paceVariance =
                previous.paceVariance() * (1 - paceGain * gap) + JudgeTuning.PACE_VARIANCE_PER_MILLI * gap;
        double reach = JudgeTuning.OUT_OF_TIME_MILLIS + JudgeTuning.OUT_OF_TIME_SHARE * expectedGap;
        Estimate now = new Estimate(
                previous.millis() + expectedGap + gain * lateMillis,
                gain * JudgeTuning.FINGER_VARIANCE,
                previous.pace() + paceGain * lateMillis,
                paceVariance,
                Math.sqrt(squared),
                path.expectedIndex() >= 0 && Math.abs(lateMillis) > reach);
        return new Path(path, index, note, now, path.cost() + cost + score.timingCost(now.deviations()));
    }

    /**
     * Returns whether a path has already matched a played note, or a later one of its pitch. Notes of one pitch must be
     * matched in order.
     */
    private boolean isTaken(Path path, int note) {
        for (Path earlier = path; earlier != null && earlier.playedIndex() >= 0; earlier = earlier.previous()) {
            if (played.get(earlier.playedIndex()).pitch() == played.get(note).pitch()) {
                return earlier.playedIndex() >= note;
            }
            if (onsets[earlier.playedIndex()] < onsets[note] - 1000) {
                break;
            }
        }
        return false;
    }

    /**
     * Adds a path to a list that holds the cheapest few in order. Of paths that end in the same match, only the
     * cheapest stays.
     */
    private static void keepIfCheap(List<Path> paths, Path path) {
        for (int i = 0; i < paths.size(); i++) {
            if (paths.get(i).playedIndex() == path.playedIndex()
                    && paths.get(i).expectedIndex() == path.expectedIndex()) {
                if (paths.get(i).cost() <= path.cost()) {
                    return;
                }
                paths.remove(i);
                break;
            }
        }
        int at = paths.size();
        while (at > 0 && paths.get(at - 1).cost() > path.cost()) {
            at--;
        }
        paths.add(at, path);
        if (paths.size() > JudgeTuning.MAX_PATHS) {
            paths.remove(JudgeTuning.MAX_PATHS);
        }
    }
}
