/**
 * JACK and the JDK's MIDI devices, and the threads that run the engine for them. The rig is the set of ports that are
 * open.
 */
package likewise.realtime.ports;
