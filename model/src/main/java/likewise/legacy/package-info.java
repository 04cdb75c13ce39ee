/**
 * Reads the presets of format versions 1 to 4, which hold pairs and no reading. Such a preset must go on giving the notes that
 * it gave, so this package chooses between readings exactly as the releases that wrote it did, special cases and all. Do not
 * improve it, and do not use it for a new capture.
 *
 * <p>It shares the searches and the judge of {@code likewise.infer}, which know nothing of it. {@code ReleasedPresetsTest}
 * fails if a change to them alters an old preset's notes; the old behaviour then has to be copied into this package.
 */
package likewise.legacy;
