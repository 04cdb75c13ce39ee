/** MIDI messages, and Standard MIDI Files read and written. It uses music and files. */
package likewise.midi;
