/**
 * The events that leave the engine, and the queue that carries them to other threads. An event is a time in
 * nanoseconds, an {@link EventType} and an int, so that passing one allocates nothing. This package may use only the
 * model's midi package.
 */
package likewise.realtime.engine.events;
