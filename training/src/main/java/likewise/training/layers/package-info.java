/**
 * The layers that the instrument's networks are built of, forward and backward, and their tensors. It uses matrices.
 */
package likewise.training.layers;
