package likewise.realtime.manager;

import java.util.function.Consumer;
import likewise.realtime.engine.Engine;

/** The way to an engine from another thread. */
public interface EngineRemote {
    /** Runs a command on the engine's thread, soon and in order. The command must not allocate or block. */
    void submit(Consumer<Engine> command);
}
