package likewise.realtime.threads;

/** Takes the MIDI that leaves through the ports, on the engine's thread. It must not block, allocate or throw. */
public interface MessageSink {
    void send(long nanos, int message);
}
