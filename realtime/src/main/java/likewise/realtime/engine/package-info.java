/**
 * The note path: timestamped events in, timestamped events out, with no allocation, lock or I/O. It uses clock and
 * controls.
 */
package likewise.realtime.engine;
