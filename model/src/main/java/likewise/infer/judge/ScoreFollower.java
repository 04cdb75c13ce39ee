package likewise.infer.judge;

import java.util.ArrayList;
import java.util.List;
import likewise.music.Note;
import org.jspecify.annotations.Nullable;

/**
 * Follows a performance through the notes that are expected of it, as a score follower does. Each path keeps a Kalman
 * filter of the player's place and tempo, so rubato costs little and a note out of its place costs much.
 */
public final class ScoreFollower {
    /** What is expected, in time order. */
    public interface Score {
        int size();

        double millis(int index);

        /** What it costs to take a played note for an expected one; infinite if it cannot be. */
        double matchCost(int index, int played);

        double skipCost(int index);

        /** What a note's timing costs. It stays below a skip, since a hesitation is no wrong note. */
        double misfit(double deviations);
    }

    /**
     * The best path so far.
     *
     * @param played the index of the played note that expected note number {@code index} was taken for
     */
    public record Path(@Nullable Path before, int index, int played, Estimate estimate, double cost) {
        Path costing(double more) {
            return new Path(before, index, played, estimate, cost + more);
        }
    }

    /**
     * Where the player was at a note, without the jitter of one finger, and how much longer things take than expected.
     *
     * @param deviations how far the note was from its time, in standard deviations
     * @param isOutOfTime whether no rubato accounts for that
     */
    record Estimate(
            double millis, double variance, double pace, double paceVariance, double deviations, boolean isOutOfTime) {}

    private final List<Note> played;
    private final double[] onsets;

    public ScoreFollower(List<Note> played) {
        this.played = played;
        onsets = played.stream().mapToDouble(Note::onsetMillis).toArray();
    }

    /** The cost of a deviation in standard deviations, with Student's heavy tails, since hands slip. */
    public static double surprise(double deviations) {
        return 2.5 * Math.log1p(deviations * deviations / 4);
    }

    /** The first note at or after a time. */
    public int firstFrom(double millis) {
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

    /** The last match of the best path; its first has the index -1. Both sides start together. */
    public Path follow(Score score, double pace, double paceDeviation) {
        Estimate start =
                new Estimate(onsets[0], JudgeTuning.START_VARIANCE, pace, Math.pow(paceDeviation, 2), 0, false);
        List<Path> paths = List.of(new Path(null, -1, -1, start, 0));
        for (int index = 0; index < score.size(); index++) {
            List<Path> next = new ArrayList<>();
            for (Path path : paths) {
                keep(next, path.costing(score.skipCost(index)));
                extend(score, index, path, next);
            }
            paths = next;
        }
        return paths.get(0);
    }

    private void extend(Score score, int index, Path path, List<Path> next) {
        Estimate was = path.estimate();
        double gap = score.millis(index) - score.millis(Math.max(0, path.index()));
        double due = was.millis() + was.pace() * gap;
        double reach = JudgeTuning.REACH_MILLIS + JudgeTuning.REACH_SHARE * was.pace() * gap;
        int end = Math.min(
                onsets.length, Math.max(firstFrom(due + reach), path.played() + 1 + JudgeTuning.LOOK_AHEAD_NOTES));
        for (int note = Math.min(firstFrom(due - reach), path.played() + 1); note < end; note++) {
            double cost = score.matchCost(index, note);
            boolean hopeless = next.size() == JudgeTuning.PATHS
                    && path.cost() + cost >= next.get(JudgeTuning.PATHS - 1).cost();
            if (cost < Double.POSITIVE_INFINITY && !hopeless && !isTaken(path, note)) {
                keep(next, match(score, path, index, note, gap, cost));
            }
        }
    }

    private Path match(Score score, Path path, int index, int note, double gap, double cost) {
        Estimate was = path.estimate();
        double expectedGap = was.pace() * gap;
        double variance =
                was.variance() + Math.pow(JudgeTuning.RUBATO * expectedGap, 2) + gap * gap * was.paceVariance();
        double total = variance + JudgeTuning.FINGER_VARIANCE;
        double late = onsets[note] - was.millis() - expectedGap;
        double squared = late * late / total;
        // An outlier is a hesitation: it moves the place, and hardly the tempo.
        double paceGain = gap * was.paceVariance() / total / (1 + squared / 4);
        double gain = Math.max(variance / total, squared / (squared + JudgeTuning.JUMP));

        double paceVariance = was.paceVariance() * (1 - paceGain * gap) + JudgeTuning.PACE_VARIANCE_PER_MILLI * gap;
        double reach = JudgeTuning.OUT_OF_TIME_MILLIS + JudgeTuning.OUT_OF_TIME_SHARE * expectedGap;
        Estimate now = new Estimate(
                was.millis() + expectedGap + gain * late,
                gain * JudgeTuning.FINGER_VARIANCE,
                was.pace() + paceGain * late,
                paceVariance,
                Math.sqrt(squared),
                path.index() >= 0 && Math.abs(late) > reach);
        return new Path(path, index, note, now, path.cost() + cost + score.misfit(now.deviations()));
    }

    /** Notes of one pitch are taken in their order. */
    private boolean isTaken(Path path, int note) {
        for (Path step = path; step != null && step.played() >= 0; step = step.before()) {
            if (played.get(step.played()).pitch() == played.get(note).pitch()) {
                return step.played() >= note;
            }
            if (onsets[step.played()] < onsets[note] - 1000) {
                break;
            }
        }
        return false;
    }

    /** Keeps the cheapest few in order, and one for each match. */
    private static void keep(List<Path> paths, Path path) {
        for (int i = 0; i < paths.size(); i++) {
            if (paths.get(i).played() == path.played() && paths.get(i).index() == path.index()) {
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
        if (paths.size() > JudgeTuning.PATHS) {
            paths.remove(JudgeTuning.PATHS);
        }
    }
}
