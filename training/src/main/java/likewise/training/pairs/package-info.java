/**
 * Generated templates for the strand GAE: phrases, random strands by the rules of theory, and hands that play them
 * loosely.
 */
package likewise.training.pairs;
