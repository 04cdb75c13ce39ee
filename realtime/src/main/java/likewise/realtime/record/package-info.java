/**
 * Records the player and the counterpart to a MIDI file, on a thread of its own. The file is complete and readable at
 * every moment of the recording. This package may use the engine's events, threads, and the model's midi and files
 * packages.
 */
package likewise.realtime.record;
