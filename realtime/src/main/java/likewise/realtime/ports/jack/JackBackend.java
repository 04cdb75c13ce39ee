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

/**
 * Keeps a JACK client open while the routing or the clock needs one, and opens another if the server dies and returns.
 */
public final class JackBackend implements Backend {
    private final EngineRunner runner;
    private final Supplier<ClockSource> clock;
    private final Runnable connectSinks;
    private final Consumer<String> say;
    private @Nullable JackClient client;
    private boolean sendsToJack;

    /**
     * Makes a back end with no client yet.
     *
     * @param connectSinks makes the runner send to {@link #sinks}, which must happen before a new client's first period
     */
    public JackBackend(EngineRunner runner, Supplier<ClockSource> clock, Runnable connectSinks, Consumer<String> say) {
        this.runner = runner;
        this.clock = clock;
        this.connectSinks = connectSinks;
        this.say = say;
    }

    @Override
    public void update(Routing wanted) {
        boolean followsTransport = clock.get() == ClockSource.JACK;
        sendsToJack = wanted.usesJack(false);
        boolean needed = wanted.usesJack(true) || sendsToJack || followsTransport;
        if (client != null && !(needed && client.checkAlive())) {
            runner.submit(Engine::panic);
            client.close();
            client = null;
            say.accept(needed ? "The JACK server has gone. Every note was ended." : "JACK closed.");
        }
        if (needed && client == null) {
            JackClient opened = new JackClient(runner);
            client = opened;
            opened.period().configure(wanted.usesJack(true), followsTransport);
            connectSinks.run();
            opened.activate();
            runner.submit(Engine::restartClock);
            say.accept("JACK: " + opened.portName(true) + " and " + opened.portName(false));
        }
        if (client != null) {
            client.period().configure(wanted.usesJack(true), followsTransport);
            client.connect(wanted.jackPortFilters(true), wanted.jackPortFilters(false));
            client.latencies().update(clock.get());
        }
    }

    @Override
    public List<MessageSink> sinks() {
        return client != null && sendsToJack ? List.of(client.period()) : List.of();
    }

    @Override
    public List<Backend.Port> ports(Routing wanted) {
        return List.of(port(wanted, true), port(wanted, false));
    }

    private Backend.Port port(Routing wanted, boolean input) {
        long activity = client == null ? 0 : client.period().activity(input);
        return new Backend.Port(
                Routing.JACK, input, wanted.usesJack(input), wanted.usesJack(input) && client != null, activity);
    }

    @Override
    public void close() {
        if (client != null) {
            client.close();
        }
    }
}
