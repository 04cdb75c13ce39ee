package likewise.realtime.threads;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.midi.RoleMessage;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.manager.EngineRemote;
import org.jspecify.annotations.Nullable;

/**
 * Runs the engine in real time with no lock and no hop between threads. Whichever thread brings work does it: an input's
 * own thread for its notes, the first of two timers to wake for what is scheduled. A thread that finds the engine busy leaves its work for the
 * one inside. While JACK drives, only its process callback enters.
 */
public final class EngineRunner implements EngineRemote {
    /** The sources below this are MIDI devices. */
    public static final int JACK_SOURCE = 15;
    /** From this one on, the sources are the connections that Likewise has made under JACK. */
    public static final int FIRST_CONNECTION_SOURCE = 16;

    /** From this one on they are no ports, but stage pages and files. */
    public static final int FIRST_PAGE_SOURCE = 48;

    private static final long POLL_NANOS = 1_000_000;
    private static final long SPARE_POLL_NANOS = 20_000_000;
    private static final long BUSY_REST_NANOS = 100_000;

    private final EventQueue inbox = new EventQueue(1 << 13);
    private final Queue<Consumer<Engine>> commands = new ConcurrentLinkedQueue<>();
    /** Calls for the engine that are not served yet. The thread that raises it from 0 serves them all. */
    private final AtomicInteger pendingCalls = new AtomicInteger();

    private final TimerResolution timerResolution = new TimerResolution();
    private final SysExRing exclusives = new SysExRing();
    private final PortMix mix = new PortMix(this::toPorts);
    private final Engine engine = new Engine(this::fanOut);
    private final EchoGuard echoGuard =
            new EchoGuard(FIRST_PAGE_SOURCE, (source, message) -> engine.receive(engineNanos(), source, message));
    private final EventSink playAtOwnTime = (nanos, type, packed) -> receive(nanos, packed >>> 24, packed & 0xFFFFFF);
    private final EventSink playNow = (nanos, type, packed) -> receive(0, packed >>> 24, packed & 0xFFFFFF);
    private final AtomicReference<@Nullable Throwable> engineFault = new AtomicReference<>();
    private final AtomicReference<@Nullable Throwable> sinkFault = new AtomicReference<>();
    private final AtomicReference<@Nullable String> news = new AtomicReference<>();
    /** These two arrays are replaced, never changed. */
    private volatile MessageSink[] ports = {};

    private volatile EventSink[] listeners = {};

    /** The value of System.nanoTime at the engine's time 0. */
    private volatile long originNanos = System.nanoTime();

    private volatile long dueNanos;
    private volatile boolean driven;
    private volatile boolean stopped;

    private long engineNanos;
    private boolean closed;

    /**
     * Applies the commands so far at time 0, so that no slot is played with the defaults, and starts the timers. Call
     * it before any port opens.
     */
    public void start() {
        while (!commands.isEmpty()) {
            commands.remove().accept(engine);
        }
        timerResolution.raise(news::set);
        new WorkLoop("timer1", news::set, () -> runTimerRound(POLL_NANOS)).start();
        // Even at real-time priority, a core can be held up for milliseconds by the kernel or a hypervisor. Two cores
        // seldom are at once.
        new WorkLoop("timer2", news::set, () -> runTimerRound(SPARE_POLL_NANOS)).start();
    }

    /** The engine's time. */
    public long nanos() {
        return System.nanoTime() - originNanos;
    }

    /** Plays a message on the caller's thread, if the engine is free. */
    public void play(int source, int message) {
        post(source, message);
        serve();
    }

    /** Gives a SysEx message to a consumer as short messages: what it says of the channels' roles, and itself. */
    void takeSysEx(byte[] bytes, int length, IntConsumer messages) {
        int role = RoleMessage.digest(bytes, 1, length - 1);
        if (role != 0) {
            messages.accept(role);
        }
        int message = mix.thru ? exclusives.add(bytes, length) : 0;
        if (message != 0) {
            messages.accept(message);
        }
    }

    public SysExRing exclusives() {
        return exclusives;
    }

    /** Leaves a message for the timer, for callers whose threads must never hold the engine. */
    public void post(int source, int message) {
        inbox.accept(nanos(), EventType.PLAYER, source << 24 | message);
    }

    @Override
    public void submit(Consumer<Engine> command) {
        commands.add(command);
    }

    /** Gives a listener every event, on the engine's thread. */
    public synchronized void listen(EventSink listener) {
        listeners = Stream.concat(Stream.of(listeners), Stream.of(listener)).toArray(EventSink[]::new);
    }

    public synchronized void forget(EventSink listener) {
        listeners = Stream.of(listeners).filter(it -> !it.equals(listener)).toArray(EventSink[]::new);
    }

    public void setPorts(List<MessageSink> sinks) {
        ports = sinks.toArray(new MessageSink[0]);
    }

    public void setMix(boolean thru, boolean click) {
        submit(it -> {
            if (mix.thru != thru || mix.click != click) {
                it.panic();
                mix.thru = thru;
                mix.click = click;
            }
        });
    }

    /** What the player should be told, once. */
    public Optional<String> takeNews() {
        Throwable problem = engineFault.getAndSet(null);
        if (problem != null) {
            return Optional.of("Every note was ended. " + LikewiseException.explain(problem));
        }
        if (exclusives.takeLoss()) {
            return Optional.of("A SysEx message was not passed on. Send at most " + SysExRing.MAX_BYTES / 1024
                    + " KB at a time, with pauses.");
        }
        return Optional.ofNullable(sinkFault.getAndSet(null))
                .map(LikewiseException::explain)
                .or(() -> Optional.ofNullable(news.getAndSet(null)));
    }

    /** Ends every note and takes no more input. Waits a second at most. */
    public void close() {
        CountDownLatch done = new CountDownLatch(1);
        submit(it -> {
            closed = true;
            it.shutDown();
            done.countDown();
        });
        try {
            if (!done.await(500, TimeUnit.MILLISECONDS)) {
                // JACK has stalled, so the timer takes over for the other outputs.
                setDriven(false);
                done.await(500, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        stopped = true;
        timerResolution.restore();
    }

    private long runTimerRound(long pollNanos) {
        if (nanos() >= dueNanos || !commands.isEmpty() || !inbox.isEmpty()) {
            serve();
        }
        return stopped ? WorkLoop.DONE : driven ? 5 * pollNanos : Math.min(pollNanos, restNanos());
    }

    /** A timer that finds the work due but another thread at it must sleep: spinning could keep that thread off its core. */
    private long restNanos() {
        long rest = dueNanos - nanos();
        return rest > 0 ? rest : BUSY_REST_NANOS;
    }

    private void serve() {
        if (driven || pendingCalls.getAndIncrement() != 0) {
            return;
        }
        for (int served = 1; served != 0; served = pendingCalls.addAndGet(-served)) {
            try {
                // After JACK, the engine may be up to a period ahead of the wall clock, which only delays it.
                takeWork(playAtOwnTime);
                advance(nanos());
            } catch (Throwable e) {
                recover(e);
            }
        }
    }

    public boolean isDriven() {
        return driven;
    }

    public void setDriven(boolean on) {
        driven = on;
    }

    /** For JACK's callback: takes the engine if it is free. {@link #leave} gives it back. */
    public boolean enter() {
        return driven && pendingCalls.compareAndSet(0, 1);
    }

    public void leave() {
        pendingCalls.set(0);
    }

    /** The latest time that the engine has been given. Only for the thread inside. */
    public long engineNanos() {
        return engineNanos;
    }

    /** For JACK's callback: sets the time at the start of a period, and plays what other threads have left. */
    public Engine beginPeriod(long nanos) {
        originNanos = System.nanoTime() - nanos;
        advance(nanos);
        takeWork(playNow);
        return engine;
    }

    /** Messages go first, so that a command that releases a source follows that source's last notes. */
    private void takeWork(EventSink messages) {
        inbox.drain(messages);
        while (!commands.isEmpty()) {
            inbox.drain(messages);
            advance(driven ? engineNanos : nanos());
            Consumer<Engine> command = commands.remove();
            if (!closed) {
                command.accept(engine);
            }
        }
        if (inbox.takeOverflow()) {
            throw new LikewiseException("More MIDI arrived than could be played. Check for a feedback loop.");
        }
    }

    /** Only for the thread inside. */
    public void advance(long nanos) {
        engineNanos = Math.max(engineNanos, nanos);
        if (!closed) {
            engine.advance(engineNanos);
            echoGuard.advance(engineNanos);
        }
        dueNanos = closed ? Long.MAX_VALUE : engine.dueNanos();
    }

    /** Only for the thread inside. */
    public void receive(long nanos, int source, int message) {
        if (closed) {
            return;
        }
        advance(nanos);
        EchoGuard.Verdict verdict = echoGuard.classify(engineNanos, source, message);
        if (verdict == EchoGuard.Verdict.PROBE) {
            fanOut(engineNanos, EventType.PROBE, echoGuard.probe());
        } else if (verdict == EchoGuard.Verdict.LOOP_FOUND) {
            news.set(
                    "The output is coming back in, and is being filtered. Turn off MIDI thru or echo for Likewise's port in the DAW.");
            engine.panic();
        }
        if (verdict == EchoGuard.Verdict.PLAY || verdict == EchoGuard.Verdict.PROBE) {
            engine.receive(engineNanos, source, message);
        }
    }

    /** Whatever went wrong, nothing may be left sounding, and the thread that met it must live. */
    public void recover(Throwable problem) {
        engineFault.set(problem);
        try {
            engine.panic();
        } catch (Throwable again) {
            engineFault.set(again);
        }
    }

    /** A port or a listener that fails must not keep a note-off from the others. */
    private void fanOut(long nanos, EventType type, int message) {
        if (type != EventType.THRU || echoGuard.letsThrough(nanos, message)) {
            mix.accept(nanos, type, message);
        }
        for (EventSink listener : listeners) {
            try {
                listener.accept(nanos, type, message);
            } catch (Throwable e) {
                sinkFault.set(e);
            }
        }
    }

    private void toPorts(long nanos, int message) {
        MessageSink[] sinks = ports;
        for (MessageSink sink : sinks) {
            try {
                sink.send(nanos, message);
            } catch (Throwable e) {
                sinkFault.set(e);
            }
        }
        if (sinks.length > 0) {
            echoGuard.sent(nanos, message);
        }
    }
}
