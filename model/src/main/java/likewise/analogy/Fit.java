package likewise.analogy;

import likewise.music.RollPair;
/**
 * One way to lay an example on rolls.
 *
 * @param doubt how much better than a likelier fit it must be rebuilt to be chosen, in F1
 */
record Fit(RollPair pair, double doubt) {}
