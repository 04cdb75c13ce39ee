/**
 * Lists and opens the MIDI devices of javax.sound.midi, which on macOS come from CoreMidi4J. This package may use
 * ports, library and the model's midi package.
 */
package likewise.realtime.ports.jdk;
