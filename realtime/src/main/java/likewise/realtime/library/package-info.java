/**
 * The player's own folder and what Likewise keeps in it: presets with their program numbers, the latest captures, and a
 * note of each copy of Likewise that is running. Several copies may share the folder, so every change is made under the
 * lock of {@link Home}.
 *
 * <p>This package may use the model's analogy and files packages, and nothing else of realtime.
 */
package likewise.realtime.library;
