package likewise.realtime.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.ports.jack.JackBackend;
import likewise.realtime.settings.SettingValues;
import likewise.realtime.settings.Settings;
import likewise.realtime.sound.Timbre;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.ThreadPriorities;
import likewise.realtime.threads.WorkLoop;

/**
 * Keeps open the ports and sounds that the settings ask for, even when a device is unplugged or a server dies. A thread
 * of its own does the opening and closing.
 */
public final class PortManager {
    private static final long POLL_NANOS = 200_000_000;

    private final EngineRunner runner;

    private final PortProblems problems;
    private final List<Backend> backends;
    private final Speakers speakers;
    private final ThreadPriorities scheduling = new ThreadPriorities();

    private final WorkLoop watcher;
    private List<String> lastOpen = List.of();
    private List<String> scheduledForPorts = List.of();
    private volatile Routing routing;
    private volatile ClockSource clock;
    private volatile boolean clicking;
    private volatile boolean running = true;
    private volatile List<Backend.Port> ports = List.of();

    public PortManager(EngineRunner runner, SettingValues settings, Consumer<String> say) {
        this.runner = runner;
        routing = routingOf(settings);
        clock = settings.get(Settings.CLOCK);

        problems = new PortProblems(say);
        watcher = new WorkLoop("ports", say, this::watch);
        backends = List.of(
                new Devices(runner, problems, say), new JackBackend(runner, () -> clock, this::connectSinks, say));
        speakers = new Speakers(runner, say);
        runner.setMix(routing.thru(), routing.clickToPorts());
        runner.addListener((nanos, type, message) -> {
            if (type == EventType.CLICK) {
                clicking = true;
            }
        });
    }

    /**
     * Opens the ports that are there. If a port that was named cannot be opened, this throws when {@code strict} is
     * true, and otherwise the port is waited for.
     */
    public void open(boolean strict) {
        update(strict);

        watcher.start();
    }

    public Routing routing() {
        return routing;
    }

    /** Returns the ports and sounds that some settings ask for. */
    public static Routing routingOf(SettingValues settings) {
        return new Routing(
                settings.get(Settings.INPUTS),
                settings.get(Settings.OUTPUTS),
                settings.get(Settings.THRU),
                settings.get(Settings.CLICK_TO_PORTS),
                new Timbre(
                        settings.get(Settings.PLAYER_PATCH),
                        settings.get(Settings.COUNTERPART_PATCH),
                        settings.get(Settings.SOUND_FONT).orElse(null)),
                settings.get(Settings.BUFFER_MILLIS));
    }

    /** Takes new settings. The ports are opened and closed shortly afterwards, on this manager's own thread. */
    public void configure(SettingValues settings) {
        clock = settings.get(Settings.CLOCK);
        Routing wanted = routingOf(settings);
        if (!wanted.equals(routing)) {
            routing = wanted;
            runner.setMix(wanted.thru(), wanted.clickToPorts());
            watcher.wake();
        }
    }

    public List<Backend.Port> ports() {
        return ports;
    }

    private long watch() {
        // Opening a port starts threads, which are found by name in order to schedule them. Looking a round later gives
        // them time to take their names.
        List<String> open = ports.stream()
                .filter(Backend.Port::open)
                .map(Backend.Port::name)
                .toList();
        if (!open.equals(scheduledForPorts) && open.equals(lastOpen)) {
            scheduledForPorts = open;
            scheduling.prioritiseNewThreads();
        }
        lastOpen = open;
        update(false);
        return running ? POLL_NANOS : WorkLoop.DONE;
    }

    private synchronized void update(boolean strict) {
        if (!running) {
            return;
        }
        Routing wanted = routing;
        problems.begin(strict);
        speakers.update(wanted, clicking, strict);
        backends.forEach(backend -> problems.attempt(() -> backend.update(wanted)));
        connectSinks();
        List<Backend.Port> all = new ArrayList<>();
        backends.forEach(backend -> all.addAll(backend.ports(wanted)));
        all.addAll(speakers.ports(wanted));
        ports = List.copyOf(all);
    }

    private void connectSinks() {
        runner.setOutputs(
                backends.stream().flatMap(backend -> backend.sinks().stream()).toList());
    }

    /** Closes every port and sound. Call this once the runner has ended every note. */
    public void close() {
        running = false;
        synchronized (this) {
            speakers.close();
            backends.forEach(Backend::close);
        }
    }
}
