package likewise.realtime.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.ports.jack.JackBackend;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.Scheduling;
import likewise.realtime.threads.WorkLoop;

/** Keeps the ports and sounds as the routing wants them, through unplugging and a dying server, on a thread of its own. */
public final class PortManager {
    private static final long POLL_NANOS = 200_000_000;

    private final EngineRunner runner;

    private final PortProblems problems;
    private final List<Backend> backends;
    private final Speakers speakers;
    private final Scheduling scheduling = new Scheduling();

    private final WorkLoop watcher;
    private List<String> lastOpen = List.of();
    private List<String> placedFor = List.of();
    private volatile Routing routing;
    private volatile ClockSource clock = ClockSource.INTERNAL;
    private volatile boolean clicking;
    private volatile boolean running = true;
    private volatile List<Backend.Port> ports = List.of();

    public PortManager(EngineRunner runner, Routing routing, Consumer<String> say) {
        this.runner = runner;
        this.routing = routing;

        problems = new PortProblems(say);
        watcher = new WorkLoop("ports", say, this::watch);
        backends = List.of(
                new Devices(runner, problems, say), new JackBackend(runner, () -> clock, this::connectSinks, say));
        speakers = new Speakers(runner, say);
        runner.setMix(routing.thru(), routing.clickToPorts());
        runner.listen((nanos, type, message) -> {
            if (type == EventType.CLICK) {
                clicking = true;
            }
        });
    }

    /** Opens what is there. If {@code strict}, a port that was named and cannot be opened is thrown; else it is waited for. */
    public void open(boolean strict) {
        update(strict);

        watcher.start();
    }

    public Routing routing() {
        return routing;
    }

    public void route(Routing newRouting) {
        routing = newRouting;
        runner.setMix(newRouting.thru(), newRouting.clickToPorts());
        watcher.wake();
    }

    public void setClock(ClockSource source) {
        clock = source;
    }

    public List<Backend.Port> ports() {
        return ports;
    }

    private long watch() {
        // Threads start when ports open. Looking a round later gives them time to take their names.
        List<String> open = ports.stream()
                .filter(Backend.Port::open)
                .map(Backend.Port::name)
                .toList();
        if (!open.equals(placedFor) && open.equals(lastOpen)) {
            placedFor = open;
            scheduling.placeNewThreads();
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
        runner.setPorts(
                backends.stream().flatMap(backend -> backend.sinks().stream()).toList());
    }

    /** Call it once the runner has ended every note. */
    public void close() {
        running = false;
        synchronized (this) {
            speakers.close();
            backends.forEach(Backend::close);
        }
    }
}
