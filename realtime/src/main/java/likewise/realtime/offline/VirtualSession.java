package likewise.realtime.offline;

import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import likewise.analogy.Analogist;
import likewise.music.Key;
import likewise.realtime.clock.Transport;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.manager.ProgramManager;
import org.jspecify.annotations.Nullable;

/** The live engine and program manager on a virtual clock: whatever the program manager decides takes effect before the next event. */
public final class VirtualSession implements Playback {
    private static final long TAIL_STRIDE_NANOS = 10_000_000;

    private final EventQueue feed = new EventQueue(1 << 14);
    private final Engine engine;
    private final ProgramManager manager;
    private long nanos;

    public VirtualSession(
            Analogist analogist,
            PresetLibrary library,
            ProgramManager.Start start,
            EventSink out,
            Consumer<String> say) {
        engine = new Engine((time, type, message) -> {
            out.accept(time, type, message);
            if (ProgramManager.hears(type)) {
                feed.accept(time, type, message);
            }
        });
        manager = new ProgramManager(command -> command.accept(engine), analogist, library, start, say);
    }

    public Engine engine() {
        return engine;
    }

    public ProgramManager manager() {
        return manager;
    }

    public long nanos() {
        return nanos;
    }

    public void advance(long toNanos) {
        // Time moves from one due event to the next, so that a long silence cannot fill the queue to the manager.
        while (engine.dueNanos() < toNanos) {
            nanos = Math.max(nanos, engine.dueNanos() + 1);
            engine.advance(nanos);
            feed.drain(manager);
        }
        nanos = Math.max(nanos, toNanos);
        engine.advance(nanos);
        feed.drain(manager);
    }

    public void receive(long atNanos, int source, int message) {
        advance(atNanos);
        engine.receive(atNanos, source, message);
        feed.drain(manager);
    }

    @Override
    public boolean runUntil(long toNanos) {
        advance(toNanos);
        return true;
    }

    @Override
    public void receive(int source, int message) {
        receive(nanos, source, message);
    }

    @Override
    public void release() {
        IntStream.range(0, EngineState.SOURCES).forEach(engine::release);
    }

    @Override
    public void setRole(int source, int message) {
        engine.setRole(source, message);
    }

    @Override
    public void steer(ObjLongConsumer<Transport> command) {
        command.accept(engine.transport(), 0);
    }

    @Override
    public void takeKeySignature(@Nullable Key before, Key signature) {
        manager.takeKeySignature(before, signature);
    }

    /** Lets go of everything, and runs on until the last answer has ended. */
    public void finish() {
        release();
        while (engine.scheduledCount() > 0) {
            advance(Math.max(nanos + TAIL_STRIDE_NANOS, engine.dueNanos()));
        }
        engine.shutDown();
    }
}
