package likewise.realtime.offline;

import java.util.function.Consumer;
import likewise.analogy.Analogist;
import likewise.realtime.desk.Desk;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.EventQueue;
import likewise.realtime.engine.EventSink;
import likewise.realtime.library.Library;

/** The live engine and desk on a virtual clock: whatever the desk decides takes effect before the next event. */
public final class VirtualSession {
    private static final long TAIL_STRIDE_NANOS = 10_000_000;

    private final EventQueue feed = new EventQueue(1 << 14);
    private final Engine engine;
    private final Desk desk;
    private long nanos;

    public VirtualSession(Analogist analogist, Library library, Desk.Start start, EventSink out, Consumer<String> say) {
        engine = new Engine((time, lane, message) -> {
            out.accept(time, lane, message);
            if (Desk.hears(lane)) {
                feed.accept(time, lane, message);
            }
        });
        desk = new Desk(command -> command.accept(engine), analogist, library, start, say);
    }

    public Engine engine() {
        return engine;
    }

    public Desk desk() {
        return desk;
    }

    public long nanos() {
        return nanos;
    }

    public void advance(long toNanos) {
        // In strides, so that a long silence cannot fill the feed.
        while (engine.dueNanos() < toNanos) {
            nanos = Math.max(nanos, engine.dueNanos() + 1);
            engine.advance(nanos);
            feed.drain(desk);
        }
        nanos = Math.max(nanos, toNanos);
        engine.advance(nanos);
        feed.drain(desk);
    }

    public void receive(long atNanos, int source, int message) {
        advance(atNanos);
        engine.receive(atNanos, source, message);
        feed.drain(desk);
    }

    /** Lets go of everything, and runs on until the last answer has ended. */
    public void finish() {
        for (int source = 0; source < Engine.SOURCES; source++) {
            engine.release(source);
        }
        while (engine.scheduled() > 0) {
            advance(Math.max(nanos + TAIL_STRIDE_NANOS, engine.dueNanos()));
        }
        engine.shutDown();
    }
}
