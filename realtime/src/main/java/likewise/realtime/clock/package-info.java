/** Musical time: the grid, and the MIDI clock and taps that steer it. It runs on the note path. */
package likewise.realtime.clock;
