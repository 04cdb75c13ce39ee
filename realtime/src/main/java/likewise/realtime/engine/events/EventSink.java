package likewise.realtime.engine.events;

/** Takes timestamped events. A sink that the engine calls must not block, allocate or call the engine back. */
public interface EventSink {
    void accept(long nanos, EventType type, int message);
}
