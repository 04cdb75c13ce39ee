package likewise.realtime.live;

import java.util.function.Consumer;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.manager.EngineRemote;
import likewise.realtime.manager.ProgramManager;

/** The courier of a live session, which has each command carried out as soon as it can be. */
final class PromptCourier implements Courier {
    private final EventQueue feed = new EventQueue(1 << 14);
    private final EngineRemote engine;

    PromptCourier(EngineRemote engine) {
        this.engine = engine;
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        feed.accept(nanos, type, message);
    }

    @Override
    public void submit(Consumer<Engine> command) {
        engine.submit(command);
    }

    @Override
    public boolean isEmpty() {
        return feed.isEmpty();
    }

    /**
     * A queue that has overflowed is full, so the events that it lost come just after the ones that are drained now.
     */
    @Override
    public boolean deliver(ProgramManager manager) {
        boolean gap = feed.takeOverflow();
        feed.drain(manager);
        return gap;
    }
}
