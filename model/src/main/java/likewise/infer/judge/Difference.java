package likewise.infer.judge;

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
}
