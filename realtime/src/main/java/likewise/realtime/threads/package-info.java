/** Runs the engine in real time, and carries messages between it and the ports' threads with no lock. */
package likewise.realtime.threads;
