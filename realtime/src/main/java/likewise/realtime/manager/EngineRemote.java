package likewise.realtime.manager;

import java.util.function.Consumer;
import likewise.realtime.engine.Engine;

/** Lets another thread give commands to an engine. */
public interface EngineRemote {
    /** Runs a command on the engine's thread, soon and in order. The command must not allocate or block. */
    void submit(Consumer<Engine> command);
}
