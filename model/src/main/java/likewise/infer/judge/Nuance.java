package likewise.infer.judge;

import java.util.stream.Stream;
import likewise.music.Note;

/** Compares the levels and lengths of notes. Ratios are kept as logarithms. */
public final class Nuance {
    private Nuance() {}

    /** How much louder an answer is than its note; 0 if either has no velocity. */
    public static double level(Note from, Note to) {
        return from.velocity() == Note.NO_VELOCITY || to.velocity() == Note.NO_VELOCITY
                ? 0
                : Math.log((double) to.velocity() / from.velocity());
    }

    public static double lengthRatio(double millis, double expectedMillis) {
        return Math.log((millis + JudgeTuning.LENGTH_FLOOR_MILLIS)
                / (Math.max(0, expectedMillis) + JudgeTuning.LENGTH_FLOOR_MILLIS));
    }

    /** The level that some notes share, or 0 if it may be chance. A few notes from an uneven hand show little. */
    public static double sharedLevel(double[] levels, double unevenness, double sure) {
        double median = Statistics.median(levels);
        double variance = Math.pow(Statistics.deviation(levels), 2)
                + JudgeTuning.LEAST_SCATTER * JudgeTuning.LEAST_SCATTER
                + 4 * unevenness * unevenness / Math.max(4, levels.length);
        return Math.abs(median) * Math.sqrt(levels.length / variance) >= sure ? median : 0;
    }

    /** How much some notes' velocities scatter. */
    public static double unevenness(Stream<Note> notes) {
        return Statistics.deviation(notes.distinct()
                .mapToDouble(note -> Math.log(Math.max(1, note.velocity())))
                .toArray());
    }
}
