/**
 * Keeps track of the counterpart's notes that sound, so that each gets its note-off on the channel that it went out on.
 * This package is on the note path. It may use the engine's events, expression and state, and the model's player and
 * midi packages.
 */
package likewise.realtime.engine.output;
