/**
 * Connects Likewise to a JACK or PipeWire server. While a client is open, JACK's process callback runs the engine, and
 * time is counted in audio frames, so every note lands on its own frame. The package also follows JACK's transport, and
 * makes up for the latencies of the ports around it.
 *
 * <p>A period is the block of frames that one callback handles. A timebase master is the client, usually a DAW, that
 * tells the transport's bar, beat and tempo.
 *
 * <p>This package may use ports, threads, library, the engine with its clock, controls and transport, and the model's
 * midi package.
 */
package likewise.realtime.ports.jack;
