/** The devices of javax.sound.midi, and on macOS of CoreMidi4J. */
package likewise.realtime.ports.jdk;
