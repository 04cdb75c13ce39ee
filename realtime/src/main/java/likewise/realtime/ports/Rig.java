package likewise.realtime.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.Lane;
import likewise.realtime.ports.jack.JackClient;
import likewise.realtime.threads.Conductor;
import likewise.realtime.threads.MessageSink;
import likewise.realtime.threads.Scheduling;
import org.jspecify.annotations.Nullable;

/** Keeps the ports and sounds as the routing wants them, through unplugging and a dying server, on a thread of its own. */
public final class Rig {
    private static final long POLL_NANOS = 200_000_000;

    private final Conductor conductor;
    private final Consumer<String> say;
    private final Problems problems;
    private final Devices devices;
    private final Speakers speakers;
    private final Scheduling scheduling = new Scheduling();
    private final Thread watcher = new Thread(this::watch, "likewise-rig");
    private volatile Routing routing;
    private volatile boolean followsJack;
    private volatile boolean clicking;
    private volatile boolean running = true;
    private volatile List<Port> ports = List.of();

    private @Nullable JackClient jack;

    public Rig(Conductor conductor, Routing routing, Consumer<String> say) {
        this.conductor = conductor;
        this.routing = routing;
        this.say = say;
        problems = new Problems(say);
        devices = new Devices(conductor, problems, say);
        speakers = new Speakers(conductor, say);
        conductor.setMix(routing.thru(), routing.clickToPorts());
        conductor.listen((nanos, lane, message) -> {
            if (lane == Lane.CLICK) {
                clicking = true;
            }
        });
    }

    /** Opens what is there. If {@code strict}, a port that was named and cannot be opened is thrown; else it is waited for. */
    public void open(boolean strict) {
        update(strict);
        watcher.setDaemon(true);
        watcher.start();
    }

    public Routing routing() {
        return routing;
    }

    public void route(Routing newRouting) {
        routing = newRouting;
        conductor.setMix(newRouting.thru(), newRouting.clickToPorts());
        LockSupport.unpark(watcher);
    }

    public void followJackTransport(boolean on) {
        followsJack = on;
    }

    public List<Port> ports() {
        return ports;
    }

    private void watch() {
        List<String> placedFor = List.of();
        while (running) {
            // Threads start when ports open. Looking a round later gives them time to take their names.
            List<String> open =
                    ports.stream().filter(Port::open).map(Port::name).toList();
            LockSupport.parkNanos(POLL_NANOS);
            try {
                if (!open.equals(placedFor)) {
                    placedFor = open;
                    scheduling.placeNewThreads();
                }
                update(false);
            } catch (RuntimeException e) {
                problems.note(LikewiseException.explain(e));
            }
        }
    }

    private synchronized void update(boolean strict) {
        if (!running) {
            return;
        }
        Routing wanted = routing;
        problems.begin(strict);
        speakers.update(wanted, clicking, strict);
        devices.update(wanted);

        problems.attempt(() -> updateJack(wanted));
        connectSinks(wanted);
        List<Port> all = new ArrayList<>(devices.ports(wanted));
        for (boolean input : new boolean[] {true, false}) {
            boolean chosen = wanted.usesJack(input);
            all.add(new Port(
                    Routing.JACK,
                    input,
                    chosen,
                    chosen && jack != null,
                    jack == null ? 0 : jack.period().activity(input)));
        }
        all.addAll(speakers.ports(wanted));
        ports = List.copyOf(all);
    }

    private void updateJack(Routing wanted) {
        boolean needed = wanted.usesJack(true) || wanted.usesJack(false) || followsJack;
        if (jack != null && !(needed && jack.watch())) {
            conductor.submit(Engine::panic);
            jack.close();
            jack = null;
            say.accept(needed ? "The JACK server has gone. Every note was ended." : "JACK closed.");
        }
        if (needed && jack == null) {
            JackClient client = new JackClient(conductor);
            jack = client;
            client.period().configure(wanted.usesJack(true), followsJack);
            connectSinks(wanted);
            client.activate();
            conductor.submit(Engine::restartClock);
            say.accept("JACK: " + client.portName(true) + " and " + client.portName(false));
        }
        if (jack != null) {
            jack.period().configure(wanted.usesJack(true), followsJack);
            jack.connect(wanted.jackParts(true), wanted.jackParts(false));
        }
    }

    private void connectSinks(Routing wanted) {
        List<MessageSink> sinks = new ArrayList<>();
        if (jack != null && wanted.usesJack(false)) {
            sinks.add(jack.period());
        }
        sinks.addAll(devices.sinks());
        conductor.setPorts(sinks);
    }

    /** Call it once the conductor has ended every note. */
    public void close() {
        running = false;
        synchronized (this) {
            speakers.close();
            devices.close();
            if (jack != null) {
                jack.close();
            }
        }
    }
}
