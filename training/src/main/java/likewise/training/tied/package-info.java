/** The tied GAE for training, forward and backward. It uses layers and lessons. */
package likewise.training.tied;
