/** Ports of our own on macOS. */
package likewise.realtime.ports.coremidi;
