/**
 * Reaches the ALSA sequencer on Linux through JNA. The sequencer gives Likewise a port of its own, and opens keyboards
 * so that other programs can use them too. This package may use ports, threads and the model's midi package.
 */
package likewise.realtime.ports.alsa;
