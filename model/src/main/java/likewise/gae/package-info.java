/**
 * Checkpoints, and inference with the gated autoencoders (GAEs) in them. The tied GAE and the paper's dense GAE decode
 * a window's change to {@link Routes}, the strand GAE decodes a strand's {@link PitchMap}, and the voicing GAE moves an
 * accompaniment to new chords. docs/networks.md explains the networks.
 *
 * <p>Only this package can make routes or a pitch map from nothing, either with a network or by restoring a stored
 * reading ({@link DecodedJson}). It uses {@code likewise.music}, {@code likewise.harmony} and {@code likewise.files}.
 */
package likewise.gae;
