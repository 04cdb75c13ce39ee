package likewise.realtime.ports.jack;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.engine.Engine;
import likewise.realtime.ports.Backend;
import likewise.realtime.ports.Routing;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.MessageSink;
import org.jspecify.annotations.Nullable;

/** Keeps a JACK client for as long as one is wanted, through a server that dies and comes back. */
public final class JackBackend implements Backend {
    private final EngineRunner runner;
    private final Supplier<ClockSource> clock;
    private final Runnable connectSinks;
    private final Consumer<String> say;
    private @Nullable JackClient jack;
    private boolean sends;

    /** {@code connectSinks} makes the runner use {@link #sinks}, which must happen before a client's first period. */
    public JackBackend(EngineRunner runner, Supplier<ClockSource> clock, Runnable connectSinks, Consumer<String> say) {
        this.runner = runner;
        this.clock = clock;
        this.connectSinks = connectSinks;
        this.say = say;
    }

    @Override
    public void update(Routing wanted) {
        boolean follows = clock.get() == ClockSource.JACK;
        sends = wanted.usesJack(false);
        boolean needed = wanted.usesJack(true) || sends || follows;
        if (jack != null && !(needed && jack.watch())) {
            runner.submit(Engine::panic);
            jack.close();
            jack = null;
            say.accept(needed ? "The JACK server has gone. Every note was ended." : "JACK closed.");
        }
        if (needed && jack == null) {
            JackClient client = new JackClient(runner);
            jack = client;
            client.period().configure(wanted.usesJack(true), follows);
            connectSinks.run();
            client.activate();
            runner.submit(Engine::restartClock);
            say.accept("JACK: " + client.portName(true) + " and " + client.portName(false));
        }
        if (jack != null) {
            jack.period().configure(wanted.usesJack(true), follows);
            jack.connect(wanted.jackParts(true), wanted.jackParts(false));
            jack.latencies().update(clock.get());
        }
    }

    @Override
    public List<MessageSink> sinks() {
        return jack != null && sends ? List.of(jack.period()) : List.of();
    }

    @Override
    public List<Backend.Port> ports(Routing wanted) {
        return List.of(port(wanted, true), port(wanted, false));
    }

    private Backend.Port port(Routing wanted, boolean input) {
        long activity = jack == null ? 0 : jack.period().activity(input);
        return new Backend.Port(
                Routing.JACK, input, wanted.usesJack(input), wanted.usesJack(input) && jack != null, activity);
    }

    @Override
    public void close() {
        if (jack != null) {
            jack.close();
        }
    }
}
