/**
 * The strand GAE for training: its samples, its network forward and backward, and its evaluation. It uses layers and
 * pairs.
 */
package likewise.training.strands;
