package likewise.realtime.threads;

/**
 * Takes the MIDI that leaves through the ports, on the thread that runs the engine. It must not block, allocate or
 * throw.
 */
public interface MessageSink {
    /** Sends a packed MIDI message that is due at the given time of the engine's. */
    void send(long nanos, int message);
}
