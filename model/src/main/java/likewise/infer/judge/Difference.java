package likewise.infer.judge;

import java.util.List;
import likewise.reading.Accuracy;

/**
 * Something in phrase B that has a pattern, and that a reading does not give.
 *
 * @param words what follows "B", such as "grows louder"
 */
public record Difference(Aspect aspect, String words) {
    /** What of the notes it lies in. */
    public enum Aspect {
        NOTES,
        TIMING,
        LENGTH,
        VELOCITY
    }

    /** Sums up a verdict for the player. Wrong notes that follow a pattern are a difference, and are not counted as slips. */
    public static Accuracy accuracy(double rebuildF1, int wrongNotes, List<Difference> differences) {
        boolean notesDiffer = differences.stream().anyMatch(difference -> difference.aspect == Aspect.NOTES);
        return new Accuracy(
                rebuildF1,
                notesDiffer ? 0 : wrongNotes,
                differences.stream().map(Difference::words).toList());
    }
}
