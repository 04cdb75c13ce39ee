/**
 * Makes Likewise's own MIDI ports on macOS, by calling CoreMIDI through JNA. Other devices on macOS are opened by the
 * jdk package. This package may use ports and threads.
 */
package likewise.realtime.ports.coremidi;
