/** Checkpoints, and inference with the gated autoencoders in them. Only this package can say where a note leads. */
package likewise.gae;
