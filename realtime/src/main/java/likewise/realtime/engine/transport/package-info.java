/** Keeps the grid with a song, and gives the click and MIDI clock. */
package likewise.realtime.engine.transport;
