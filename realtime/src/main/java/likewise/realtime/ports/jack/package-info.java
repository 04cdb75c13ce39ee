/** JACK and PipeWire, whose process callback runs the engine on frame time. */
package likewise.realtime.ports.jack;
