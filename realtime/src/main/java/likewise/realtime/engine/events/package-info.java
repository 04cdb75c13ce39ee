/** What leaves the engine, and the queue that carries it to other threads. */
package likewise.realtime.engine.events;
