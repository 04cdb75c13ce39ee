package likewise.realtime.live;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.music.Key;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.desk.Desk;
import likewise.realtime.engine.EventQueue;
import likewise.realtime.engine.Lane;
import likewise.realtime.engine.Wiring;
import likewise.realtime.library.Library;
import likewise.realtime.library.Recents;
import likewise.realtime.ports.Rig;
import likewise.realtime.record.Recorder;
import likewise.realtime.threads.Conductor;
import org.jspecify.annotations.Nullable;

/**
 * The instrument playing in real time. The desk runs on the thread that calls {@link #run}; other threads reach it
 * through {@link #execute}.
 */
public final class Session {
    private static final long POLL_NANOS = 2_000_000;
    private static final long SAVE_NANOS = 1_000_000_000;
    private static final long CLOSE_MILLIS = 2000;

    private final Conductor conductor = new Conductor();
    private final EventQueue feed = new EventQueue(1 << 14);
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final FilePlayer filePlayer = new FilePlayer(conductor);
    private final Analogist analogist;
    private final Consumer<String> say;
    private final Desk desk;
    private final Rig rig;
    private final Recorder recorder;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile @Nullable SetupFile memory;
    private volatile @Nullable Recents recents;
    private volatile Setup setup;
    private volatile boolean panicked;

    public Session(Setup setup, Analogist analogist, Library library, Consumer<String> say) {
        this.setup = setup;
        this.analogist = analogist;
        this.say = say;
        rig = new Rig(conductor, setup.routing(), say);
        rig.followJackTransport(setup.wiring().clock() == ClockSource.JACK);
        recorder = new Recorder(setup.bpm(), say);
        conductor.listen((nanos, lane, message) -> {
            if (lane == Lane.ACTION && message >> 8 == Action.PANIC.id()) {
                panicked = true;
            }
            if (Desk.hears(lane)) {
                feed.accept(nanos, lane, message);
            }
        });
        conductor.listen(recorder);
        conductor.submit(engine -> engine.transport().locate(0, 0, Grid.nanosPerBeat(setup.bpm())));
        desk = new Desk(conductor, analogist, library, new Desk.Start(setup.rack(), setup.wiring(), Key.C_MAJOR), say);
        desk.setMorph(setup.morph());
    }

    /** Opens the ports and starts the clock; see {@link Rig#open}. */
    public void open(boolean strict) {
        WarmUp.run(analogist, desk.library(), desk.rack());
        conductor.start();
        rig.open(strict);
    }

    /** Keeps the set-up and the recent captures on disk from now on. Call it before {@link #run}. */
    public void rememberIn(SetupFile file, Recents captures) {
        memory = file;
        recents = captures;
        desk.onTaken(captures::add);
        Thread saver = new Thread(
                () -> {
                    while (!closed.get()) {
                        file.save(setup);
                        captures.save();
                        LockSupport.parkNanos(SAVE_NANOS);
                    }
                },
                "likewise-setup");
        saver.setDaemon(true);
        saver.start();
    }

    /** Runs the desk until the session is closed. */
    public void run() {
        while (!closed.get()) {
            try {
                boolean busy = !feed.isEmpty() || !tasks.isEmpty();
                feed.drain(desk);
                for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
                    task.run();
                    feed.drain(desk);
                }
                if (panicked) {
                    panicked = false;
                    filePlayer.stop();
                }
                if (busy) {
                    noteSetup();
                }
                conductor.takeNews().ifPresent(say);
            } catch (RuntimeException e) {
                say.accept(LikewiseException.explain(e));
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void noteSetup() {
        Wiring wiring = desk.assignments().wiring();
        rig.followJackTransport(wiring.clock() == ClockSource.JACK);
        double bpm = Math.max(Grid.MIN_BPM, Math.min(Grid.MAX_BPM, desk.status().bpm()));
        setup = new Setup(
                rig.routing(),
                wiring,
                desk.rack(),
                wiring.clock() == ClockSource.INTERNAL && filePlayer.name().isEmpty() ? bpm : setup.bpm(),
                desk.status().morph());
    }

    /** Runs a task on the desk's thread. */
    public void execute(Runnable task) {
        tasks.add(task);
    }

    /** The set-up as it stood a moment ago; for any thread. */
    public Setup setup() {
        return setup;
    }

    /** Only for the desk's thread. */
    public Desk desk() {
        return desk;
    }

    public Conductor conductor() {
        return conductor;
    }

    public FilePlayer filePlayer() {
        return filePlayer;
    }

    public List<Preset> recents() {
        return Optional.ofNullable(recents).map(Recents::all).orElse(List.of());
    }

    /** What went wrong with the remembered set-up, if anything. */
    public Optional<String> notice() {
        return Optional.ofNullable(memory).flatMap(SetupFile::notice);
    }

    public Rig rig() {
        return rig;
    }

    public Recorder recorder() {
        return recorder;
    }

    /** Ends every note first, then saves, then closes the ports. A device that hangs cannot hold it up. */
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        conductor.close();
        Thread closer = new Thread(rig::close, "likewise-close");
        closer.setDaemon(true);
        closer.start();
        recorder.stop();
        SetupFile file = memory;
        if (file != null) {
            file.save(setup);
        }
        Optional.ofNullable(recents).ifPresent(Recents::save);
        try {
            closer.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
