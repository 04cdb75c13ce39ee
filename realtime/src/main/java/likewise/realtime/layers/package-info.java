/**
 * The changes that are playing: loaded presets, their layers and chains, the morph and the key. All of it is immutable, and
 * compiles to the engine's {@code Program}. It runs on the manager's thread, off the note path.
 */
package likewise.realtime.layers;
