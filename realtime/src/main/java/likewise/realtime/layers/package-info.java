/** The changes that are playing: layers, chains, the morph and the key. They compile to the engine's program. */
package likewise.realtime.layers;
