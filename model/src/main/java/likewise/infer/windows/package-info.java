/**
 * Reads pairs as a change to a window, such as a retrograde or half time, with the tied GAE or the paper's dense one.
 * {@link RollFits} lays both phrases on piano rolls in many ways, {@link RollShortlist} uses music theory to pick the
 * most promising ways and keys, and {@link WindowSearch} has the network try those. {@link WindowFit} is the best
 * attempt, judged against the notes that were really played.
 *
 * <p>This package may use the judge, and the model's music, harmony, transformation, gae, pattern, player and reading
 * packages. It knows no other reader.
 */
package likewise.infer.windows;
