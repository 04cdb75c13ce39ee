package likewise.realtime.live;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.music.Key;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.library.RecentCaptures;
import likewise.realtime.manager.EngineRemote;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.manager.SceneChanger;
import likewise.realtime.ports.PortManager;
import likewise.realtime.record.Recorder;
import likewise.realtime.scenes.Scene;
import likewise.realtime.scenes.SetList;
import likewise.realtime.settings.SettingValues;
import likewise.realtime.settings.Settings;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.WorkLoop;
import org.jspecify.annotations.Nullable;

/**
 * The instrument playing in real time. The program manager runs on the thread that calls {@link #run}; other threads reach it
 * through {@link #execute}.
 */
public final class Session {
    private static final long POLL_NANOS = 2_000_000;
    private static final long SAVE_NANOS = 1_000_000_000;
    private static final long CLOSE_MILLIS = 2000;
    /** How often the warm-up goes through each kind of change. Tests that time no note set this to 0. */
    private static final int WARM_UP_PASSES = Integer.getInteger("likewise.warmUpPasses", 5);

    private final EngineRunner runner = new EngineRunner();
    private final Courier courier;
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final FilePlayer filePlayer;
    private final Analogist analogist;
    private final Consumer<String> say;
    private final ProgramManager manager;
    private final PortManager portManager;
    private final Recorder recorder;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile @Nullable SetupFile setupFile;
    private volatile @Nullable RecentCaptures recents;
    private volatile @Nullable WorkLoop saver;
    private volatile @Nullable SceneChanger scenes;
    private volatile Setup setup;
    private volatile boolean panicked;

    public Session(Setup setup, Analogist analogist, PresetLibrary library, Consumer<String> say) {
        this(setup, analogist, library, say, PromptCourier::new);
    }

    /** {@code couriers} makes the courier between the manager and the engine, given the engine's runner. */
    public Session(
            Setup setup,
            Analogist analogist,
            PresetLibrary library,
            Consumer<String> say,
            Function<EngineRemote, Courier> couriers) {
        courier = couriers.apply(runner);
        this.setup = setup;
        this.analogist = analogist;
        this.say = say;
        filePlayer = new FilePlayer(this, say);
        portManager = new PortManager(runner, setup.wiring().settings(), say);
        recorder = new Recorder(setup.bpm(), say);
        runner.addListener((nanos, type, message) -> {
            if (type == EventType.ACTION && message >> 8 == Action.PANIC.id()) {
                panicked = true;
            }
            if (ProgramManager.hears(type)) {
                courier.accept(nanos, type, message);
            }
        });
        runner.addListener(recorder);
        runner.submit(engine -> engine.transport().locate(0, 0, Grid.nanosPerBeat(setup.bpm())));
        manager = new ProgramManager(
                courier, analogist, library, new ProgramManager.Start(setup.stack(), setup.wiring(), Key.C_MAJOR), say);
        manager.setMorph(setup.morph());
    }

    /** Opens the ports and starts the clock; see {@link PortManager#open}. */
    public void open(boolean strict) {
        warmUp(WARM_UP_PASSES);
        runner.start();
        portManager.open(strict);
    }

    /**
     * Warms up the note path. A session whose engine is driven by a host has no ports, and calls this instead of
     * {@link #open}.
     */
    public void warmUp(int passes) {
        WarmUp.run(analogist, manager.library(), manager.stack(), passes, say);
    }

    /**
     * Keeps the recent captures on disk from now on, and the set-up too if {@code file} is not null. Call this before
     * {@link #run}.
     */
    public void rememberIn(@Nullable SetupFile file, RecentCaptures captures) {
        setupFile = file;
        recents = captures;
        manager.onTaken(captures::add);
        saver = new WorkLoop("setup", say, () -> {
                    save();
                    return SAVE_NANOS;
                })
                .start();
    }

    private void save() {
        Optional.ofNullable(setupFile).ifPresent(file -> file.save(setup));
        Optional.ofNullable(recents).ifPresent(RecentCaptures::save);
    }

    /**
     * Gives the session its set list. Call this before any page is let in. If {@code playing} names no scene, the list
     * is searched for one that is exactly what is playing, as happens after a restart.
     */
    public void useScenes(SetList list, @Nullable String playing) {
        SceneChanger changer = new SceneChanger(manager, list, say);
        scenes = changer;
        manager.onSceneStep(changer::step);
        manager.setSceneName(
                playing != null
                        ? playing
                        : list.nameOf(Scene.of("Now", setup.stack(), setup.bpm(), setup.wiring()))
                                .orElse(null));
    }

    /** Returns the scene changer. Only the session's thread may call this, and only after {@link #useScenes}. */
    public SceneChanger scenes() {
        return requireNonNull(scenes);
    }

    /** Runs the program manager until the session is closed. */
    public void run() {
        new WorkLoop("manager", say, this::manage).run();
    }

    private long manage() {
        boolean busy = !courier.isEmpty() || !tasks.isEmpty();
        hearEngine();
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
            hearEngine();
        }
        if (panicked) {
            panicked = false;
            filePlayer.stop();
        }
        if (busy) {
            updateSetup();
        }
        runner.takeNotice().ifPresent(say);
        return closed.get() ? WorkLoop.DONE : POLL_NANOS;
    }

    private void hearEngine() {
        if (courier.deliver(manager)) {
            manager.captureCoach().missEvents();
        }
    }

    private void updateSetup() {
        Wiring wiring = manager.assignments().wiring();
        portManager.configure(wiring.settings());
        double bpm =
                Math.max(Grid.MIN_BPM, Math.min(Grid.MAX_BPM, manager.status().bpm()));
        bpm = wiring.clock().holdsTempo() && filePlayer.name().isEmpty() ? bpm : setup.bpm();
        int morph = manager.status().morph();
        setup = new Setup(wiring.with(Settings.BPM, bpm), manager.stack(), morph);
    }

    /** Returns the settings that are in force. Only for the session's thread. */
    public SettingValues settings() {
        return manager.assignments().wiring().settings();
    }

    /** Gives new settings to the engine and the ports, but leaves the tempo as it is. Only for the session's thread. */
    public void configure(SettingValues settings) {
        manager.assignments().configure(settings);
        portManager.configure(settings);
    }

    /** Runs a task on the session's thread. */
    public void execute(Runnable task) {
        tasks.add(task);
    }

    /** Returns the set-up as it stood a moment ago. Any thread may call this. */
    public Setup setup() {
        return setup;
    }

    /** Returns the program manager, which only the session's thread may use. */
    public ProgramManager manager() {
        return manager;
    }

    public EngineRunner runner() {
        return runner;
    }

    public FilePlayer filePlayer() {
        return filePlayer;
    }

    public List<Preset> recents() {
        return Optional.ofNullable(recents).map(RecentCaptures::all).orElse(List.of());
    }

    /** Returns what has gone wrong with the stored files, if anything has. */
    public Optional<String> notice() {
        return Stream.of(
                        Optional.ofNullable(setupFile).flatMap(SetupFile::notice),
                        manager.library().notice(),
                        Optional.ofNullable(scenes).flatMap(each -> each.list().notice()),
                        Optional.ofNullable(recents).flatMap(RecentCaptures::notice))
                .flatMap(Optional::stream)
                .reduce((some, more) -> some + " " + more);
    }

    public PortManager portManager() {
        return portManager;
    }

    public Recorder recorder() {
        return recorder;
    }

    /** Ends every note first, then saves, then closes the ports. A device that hangs cannot hold it up. */
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        runner.close();
        WorkLoop closer = WorkLoop.startOnce("close", say, portManager::close);
        recorder.stop();
        save();
        WorkLoop saving = saver;
        if (saving != null) {
            // The saver may be halfway through a round, and would write to the folder after the session has left it.
            saving.stop();
            saving.join(CLOSE_MILLIS);
        }
        closer.join(CLOSE_MILLIS);
    }
}
