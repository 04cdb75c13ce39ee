package likewise.realtime.record;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.events.MpeZoneMemory;
import likewise.realtime.threads.WorkLoop;
import org.jspecify.annotations.Nullable;

/**
 * Records the engine's events to a MIDI file, on a thread of its own. The file is brought up to date every second, so a
 * killed process loses little and never leaves half a file.
 */
public final class Recorder implements EventSink {
    private static final long POLL_NANOS = 50_000_000;
    private static final long SAVE_NANOS = 1_000_000_000;

    private final EventQueue queue = new EventQueue(1 << 15);
    private final MpeZoneMemory zones = new MpeZoneMemory();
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
                || type == EventType.WINDOW_EIGHTH
                || MpeZoneMemory.uses(type, message)
                || (Take.records(type) && take != null)) {
            queue.accept(nanos, type, message);
        }
    }

    /**
     * Starts a recording from the beginning of the current window, so that the file's beats are the instrument's. If
     * the file exists already, it is kept, and the new one gets a number after its name.
     */
    public synchronized void start(Path file) {
        stop();
        Take started = new Take(AtomicFile.unusedName(file), windowStartNanos, microsPerQuarter);
        zones.replayTo(windowStartNanos, started);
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

    /** Returns the file that is being recorded, or empty if there is no recording under way. */
    public Optional<Path> currentFile() {
        return Optional.ofNullable(take).map(current -> current.file);
    }

    /** Returns the file of the present recording, or else of the last one. */
    public Optional<Path> lastFile() {
        return Optional.ofNullable(lastFile);
    }

    /** Returns how long the present recording has run, or 0 if there is none. */
    public long elapsedSeconds() {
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
        } else if (type == EventType.WINDOW_EIGHTH && message == 0) {
            windowStartNanos = nanos;
        }
        zones.accept(nanos, type, message);
        Take current = take;
        if (current != null) {
            current.accept(nanos, type, message);
        }
    }

    /**
     * Runs a save, and tells the player when saves begin to fail. The recording stays in memory, so the file is whole
     * again once the disk has room.
     */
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
