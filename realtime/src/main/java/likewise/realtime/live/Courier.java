package likewise.realtime.live;

import likewise.realtime.engine.events.EventSink;
import likewise.realtime.manager.EngineRemote;
import likewise.realtime.manager.ProgramManager;

/** Carries the engine's events to the program manager's thread, and the manager's commands back. */
public interface Courier extends EventSink, EngineRemote {
    boolean isEmpty();

    /**
     * Hands the waiting events to the manager, on the manager's thread. Returns whether events were lost just after
     * these.
     */
    boolean deliver(ProgramManager manager);
}
