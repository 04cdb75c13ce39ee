package likewise.realtime.record;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.events.ZoneMemory;
import likewise.realtime.threads.WorkLoop;
import org.jspecify.annotations.Nullable;

/** Records on a thread of its own. The file is brought up to date every second, so a kill loses little and never leaves half a file. */
public final class Recorder implements EventSink {
    private static final long POLL_NANOS = 50_000_000;
    private static final long SAVE_NANOS = 1_000_000_000;

    private final EventQueue queue = new EventQueue(1 << 15);
    private final ZoneMemory zones = new ZoneMemory();
    private final EventSink eventHandler = this::handle;
    private final Consumer<String> say;
    private volatile @Nullable Take take;
    private volatile @Nullable Path lastFile;
    private volatile long startedNanos;
    private long windowStartNanos;
    private int microsPerQuarter;
    private long savedNanos;
    private boolean failing;

    public Recorder(double bpm, Consumer<String> say) {
        this.say = say;
        microsPerQuarter = (int) Math.round(60e6 / bpm);
        new WorkLoop("recorder", say, this::poll).start();
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        if (type == EventType.TEMPO
                || type == EventType.STEP
                || ZoneMemory.hears(type, message)
                || (Take.records(type) && take != null)) {
            queue.accept(nanos, type, message);
        }
    }

    /** Starts at the current window's start, so that the file's beats are the instrument's. An earlier take keeps its name. */
    public synchronized void start(Path file) {
        stop();
        Take started = new Take(AtomicFile.unusedName(file), windowStartNanos, microsPerQuarter);
        zones.tell(windowStartNanos, started);
        started.save();
        take = started;
        lastFile = started.file;
        startedNanos = System.nanoTime();
        say.accept("Recording to " + started.file);
    }

    public synchronized void stop() {
        queue.drain(eventHandler);
        Take finished = take;
        if (finished != null) {
            save(finished::finish);
            take = null;
            if (!failing) {
                say.accept("Recorded " + finished.file);
            }
        }
    }

    public Optional<Path> file() {
        return Optional.ofNullable(take).map(current -> current.file);
    }

    /** That of the present recording, or else of the last. */
    public Optional<Path> lastFile() {
        return Optional.ofNullable(lastFile);
    }

    /** How long the present one has run. */
    public long seconds() {
        return take == null ? 0 : (System.nanoTime() - startedNanos) / 1_000_000_000;
    }

    private synchronized long poll() {
        queue.drain(eventHandler);
        Take current = take;
        if (queue.takeOverflow() && current != null) {
            say.accept("The disk was too slow, and the recording has a gap.");
        }
        if (current != null && System.nanoTime() - savedNanos >= SAVE_NANOS) {
            savedNanos = System.nanoTime();
            save(current::save);
        }
        return POLL_NANOS;
    }

    private void handle(long nanos, EventType type, int message) {
        if (type == EventType.TEMPO) {
            microsPerQuarter = message;
        } else if (type == EventType.STEP && message == 0) {
            windowStartNanos = nanos;
        }
        zones.accept(nanos, type, message);
        Take current = take;
        if (current != null) {
            current.accept(nanos, type, message);
        }
    }

    /** The take stays in memory, so it is whole again once the disk has room. */
    private void save(Runnable saving) {
        try {
            saving.run();
            failing = false;
        } catch (LikewiseException e) {
            if (!failing) {
                say.accept("The recording is not being saved. " + LikewiseException.explain(e));
            }
            failing = true;
        }
    }
}
