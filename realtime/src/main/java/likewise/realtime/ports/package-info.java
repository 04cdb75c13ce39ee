/**
 * Keeps the ports and sounds that the player chose open, as they come and go. Each subpackage is one system's way to
 * MIDI.
 */
package likewise.realtime.ports;
