package likewise.infer.windows;

import java.util.List;
import likewise.music.RollPair;

/**
 * One way to lay an example on rolls.
 *
 * @param pairs the example, then any other view of it
 * @param doubt how much better than a likelier fit it must be rebuilt to be chosen, in F1
 * @param onlyBackward whether it may only be read as a retrograde
 */
public record Fit(List<RollPair> pairs, double doubt, boolean onlyBackward) {}
