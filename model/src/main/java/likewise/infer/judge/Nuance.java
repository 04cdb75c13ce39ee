package likewise.infer.judge;

import java.util.stream.Stream;
import likewise.music.Note;

/** Compares the velocities and lengths of notes. Ratios are natural logarithms, so 0 means equal. */
public final class Nuance {
    private Nuance() {}

    /**
     * Returns the logarithm of an answer's velocity over that of the note it answers, or 0 if either has no velocity.
     */
    public static double logLevelRatio(Note from, Note to) {
        return from.velocity() == Note.NO_VELOCITY || to.velocity() == Note.NO_VELOCITY
                ? 0
                : Math.log((double) to.velocity() / from.velocity());
    }

    /** Returns the logarithm of a length over the expected length, after a small floor is added to both. */
    public static double logLengthRatio(double millis, double expectedMillis) {
        return Math.log((millis + JudgeTuning.LENGTH_FLOOR_MILLIS)
                / (Math.max(0, expectedMillis) + JudgeTuning.LENGTH_FLOOR_MILLIS));
    }

    /**
     * Returns the median of some notes' {@link #logLevelRatio levels}, or 0 if its distance from 0 may be chance. A few notes
     * from an uneven hand show little.
     *
     * @param unevenness the {@link #unevenness} of the player's hand in phrase A
     * @param minStandardErrors how many standard errors the median must be from 0
     */
    public static double sharedLevel(double[] levels, double unevenness, double minStandardErrors) {
        double median = Statistics.median(levels);
        double variance = Math.pow(Statistics.standardDeviation(levels), 2)
                + JudgeTuning.MIN_LEVEL_DEVIATION * JudgeTuning.MIN_LEVEL_DEVIATION
                + 4 * unevenness * unevenness / Math.max(4, levels.length);
        return Math.abs(median) * Math.sqrt(levels.length / variance) >= minStandardErrors ? median : 0;
    }

    /** Returns the standard deviation of the logarithms of some notes' velocities. */
    public static double unevenness(Stream<Note> notes) {
        return Statistics.standardDeviation(notes.distinct()
                .mapToDouble(note -> Math.log(Math.max(1, note.velocity())))
                .toArray());
    }
}
