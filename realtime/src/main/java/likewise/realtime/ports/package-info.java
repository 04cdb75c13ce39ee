/**
 * Keeps the MIDI ports and built-in sounds that the player chose open, as devices come and go. A {@link Routing} says
 * what is wanted, and {@link PortManager} has each {@link Backend} open and close ports to match. Each subpackage
 * reaches MIDI through one system: the JDK, ALSA, CoreMIDI or JACK.
 *
 * <p>This package may use threads, sound, library, the engine and its controls, and the model's midi package.
 */
package likewise.realtime.ports;
