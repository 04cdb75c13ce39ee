/**
 * Compares the notes that a reading plays for phrase A with the phrase B that the player showed. {@link Judge} matches
 * the two and gives a {@link Verdict}, which has a cost in nats, the wrong notes, and any {@link Difference} in B that
 * the reading does not copy. Times are in milliseconds.
 *
 * <p>Every reader uses this package, and it knows none of them. It may use {@code likewise.music},
 * {@code likewise.player} and {@code likewise.reading}.
 */
package likewise.infer.judge;
