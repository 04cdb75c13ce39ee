package likewise.infer.judge;

import java.util.List;
import likewise.reading.Accuracy;

/**
 * Something that the player did on purpose in phrase B, and that a reading does not copy.
 *
 * @param words the rest of a sentence that begins with "B", such as "grows louder"
 */
public record Difference(Aspect aspect, String words) {
    /** The property of the notes that differs. */
    public enum Aspect {
        /** B has notes that the reading does not give, or lacks notes that it gives. */
        NOTES,
        TIMING,
        LENGTH,
        VELOCITY
    }

    /**
     * Sums up a verdict for the player. Wrong notes that follow a pattern are a difference, and are not counted as
     * slips.
     */
    public static Accuracy accuracy(double rebuildF1, int wrongNotes, List<Difference> differences) {
        boolean notesDiffer = differences.stream().anyMatch(difference -> difference.aspect == Aspect.NOTES);
        return new Accuracy(
                rebuildF1,
                notesDiffer ? 0 : wrongNotes,
                differences.stream().map(Difference::words).toList());
    }
}
