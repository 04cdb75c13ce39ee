/** Records the player and the counterpart to a MIDI file, on a thread of its own. */
package likewise.realtime.record;
