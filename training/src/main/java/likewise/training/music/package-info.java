/** Windows of music to train on: generated, or read from a folder. */
package likewise.training.music;
