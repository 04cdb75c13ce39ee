/**
 * The note path: timestamped events in, timestamped events out, with no allocation, lock or I/O. Each subpackage uses only
 * those after it: transport, input, chain, output, expression, state, events.
 */
package likewise.realtime.engine;
