/**
 * The rack is the changes that are playing: layers, chains, the morph and the key. It compiles to the engine's
 * program.
 */
package likewise.realtime.rack;
