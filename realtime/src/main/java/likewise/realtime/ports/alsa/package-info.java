/** The ALSA sequencer: a port of our own, and keyboards that other programs can open too. */
package likewise.realtime.ports.alsa;
