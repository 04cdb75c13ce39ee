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
 * Runs the engine in real time, with no lock and no hop between threads. Whichever thread brings work does it: an
 * input's own thread plays that input's notes, and the first of two timers to wake plays what is scheduled. Only one
 * thread holds the engine at a time. A thread that finds the engine busy leaves its work for the one that holds it.
 *
 * <p>While a process callback such as JACK's drives the engine, only that callback runs it.
 */
public final class EngineRunner implements EngineRemote {
    /** The source number of the port likewise:in under JACK. The sources below it are MIDI devices. */
    public static final int JACK_SOURCE = 15;
    /** The first of the source numbers for the connections that Likewise makes itself under JACK. */
    public static final int FIRST_CONNECTION_SOURCE = 16;

    /** The first of the source numbers for stage pages and files. They are not ports, so they cannot echo. */
    public static final int FIRST_PAGE_SOURCE = 48;

    /** The longest that the first timer sleeps before it looks for new work. */
    private static final long POLL_NANOS = 1_000_000;

    /** The longest that the second timer sleeps. It too wakes on time for whatever it knows to be scheduled. */
    private static final long SPARE_POLL_NANOS = 20_000_000;

    private static final long BUSY_REST_NANOS = 100_000;

    /** The messages that wait for the engine. Each has its source's number in the byte above its MIDI. */
    private final EventQueue inbox = new EventQueue(1 << 13);

    private final Queue<Consumer<Engine>> commands = new ConcurrentLinkedQueue<>();
    /** How many requests to run the engine are not served yet. The thread that raises this from 0 serves them all. */
    private final AtomicInteger pendingCalls = new AtomicInteger();

    private final TimerResolution timerResolution = new TimerResolution();
    private final SysExRing sysExRing = new SysExRing();
    private final PortMix mix = new PortMix(this::toPorts);
    private final Engine engine = new Engine(this::fanOut);
    private final EchoGuard echoGuard =
            new EchoGuard(FIRST_PAGE_SOURCE, (source, message) -> engine.receive(engineNanos(), source, message));
    private final EventSink playAtOwnTime = (nanos, type, packed) -> receive(nanos, packed >>> 24, packed & 0xFFFFFF);
    private final EventSink playNow = (nanos, type, packed) -> receive(0, packed >>> 24, packed & 0xFFFFFF);
    private final AtomicReference<@Nullable Throwable> engineFault = new AtomicReference<>();
    private final AtomicReference<@Nullable Throwable> sinkFault = new AtomicReference<>();
    private final AtomicReference<@Nullable String> news = new AtomicReference<>();
    /** This array and that of the listeners are replaced whole and never changed, so they can be read with no lock. */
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
     * Starts the timers. The commands submitted so far are applied first, at time 0, so that nothing is played with the
     * default settings. Call this before any port opens.
     */
    public void start() {
        while (!commands.isEmpty()) {
            commands.remove().accept(engine);
        }
        timerResolution.raise(news::set);
        new WorkLoop("timer1", news::set, () -> runTimerRound(POLL_NANOS)).start();
        // There are two timers because, even at real-time priority, the kernel or a hypervisor can hold up a core for
        // milliseconds. It seldom holds up two cores at once.
        new WorkLoop("timer2", news::set, () -> runTimerRound(SPARE_POLL_NANOS)).start();
    }

    /** Returns the present moment on the engine's time line. Any thread may call this. */
    public long nowNanos() {
        return System.nanoTime() - originNanos;
    }

    /**
     * Plays a message on the caller's thread if the engine is free, and otherwise leaves it for the thread that holds
     * it.
     */
    public void play(int source, int message) {
        post(source, message);
        serve();
    }

    /**
     * Turns a SysEx into short messages for a consumer. A {@link RoleMessage} comes first, if the SysEx is a reset or
     * sets a drum channel. Then, if thru is on, comes a message that stands for the SysEx itself.
     */
    void takeSysEx(byte[] bytes, int length, IntConsumer messages) {
        int role = RoleMessage.fromSysEx(bytes, 1, length - 1);
        if (role != 0) {
            messages.accept(role);
        }
        int message = mix.thru ? sysExRing.add(bytes, length) : 0;
        if (message != 0) {
            messages.accept(message);
        }
    }

    public SysExRing sysExRing() {
        return sysExRing;
    }

    /**
     * Leaves a message for whichever thread runs the engine next. This is for threads that must never run it
     * themselves.
     */
    public void post(int source, int message) {
        inbox.accept(nowNanos(), EventType.PLAYER, source << 24 | message);
    }

    @Override
    public void submit(Consumer<Engine> command) {
        commands.add(command);
    }

    /** Gives a listener every event from now on. It is called on the thread that holds the engine. */
    public synchronized void addListener(EventSink listener) {
        listeners = Stream.concat(Stream.of(listeners), Stream.of(listener)).toArray(EventSink[]::new);
    }

    public synchronized void removeListener(EventSink listener) {
        listeners = Stream.of(listeners).filter(it -> !it.equals(listener)).toArray(EventSink[]::new);
    }

    public void setOutputs(List<MessageSink> sinks) {
        ports = sinks.toArray(new MessageSink[0]);
    }

    /** Sets whether the player's own MIDI and the metronome go to the ports. A change ends every note first. */
    public void setMix(boolean thru, boolean click) {
        submit(it -> {
            if (mix.thru != thru || mix.click != click) {
                it.panic();
                mix.thru = thru;
                mix.click = click;
            }
        });
    }

    /** Returns a fault or a warning that the player should be told of, if there is one. Each is returned once. */
    public Optional<String> takeNotice() {
        Throwable problem = engineFault.getAndSet(null);
        if (problem != null) {
            return Optional.of("Every note was ended. " + LikewiseException.explain(problem));
        }
        if (sysExRing.takeLoss()) {
            return Optional.of("A SysEx message was not passed on. Send at most " + SysExRing.MAX_BYTES / 1024
                    + " KB at a time, with pauses.");
        }
        return Optional.ofNullable(sinkFault.getAndSet(null))
                .map(LikewiseException::explain)
                .or(() -> Optional.ofNullable(news.getAndSet(null)));
    }

    /** Ends every note, and takes no more input. Waits a second at most. */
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
                setDrivenByCallback(false);
                done.await(500, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        stopped = true;
        timerResolution.restore();
    }

    private long runTimerRound(long pollNanos) {
        if (nowNanos() >= dueNanos || !commands.isEmpty() || !inbox.isEmpty()) {
            serve();
        }
        return stopped ? WorkLoop.DONE : driven ? 5 * pollNanos : Math.min(pollNanos, restNanos());
    }

    /**
     * Returns how long a timer should sleep. If work is overdue, another thread is doing it, and the timer still sleeps
     * briefly, since spinning could keep that thread off its core.
     */
    private long restNanos() {
        long rest = dueNanos - nowNanos();
        return rest > 0 ? rest : BUSY_REST_NANOS;
    }

    /** Runs the engine until no request is left, unless another thread holds it or a callback drives it. */
    private void serve() {
        if (driven || pendingCalls.getAndIncrement() != 0) {
            return;
        }
        for (int served = 1; served != 0; served = pendingCalls.addAndGet(-served)) {
            try {
                // After JACK has driven it, the engine may be up to a period ahead of the wall clock. It then waits for
                // the clock.
                takeWork(playAtOwnTime);
                advance(nowNanos());
            } catch (Throwable e) {
                recover(e);
            }
        }
    }

    public boolean isDrivenByCallback() {
        return driven;
    }

    /** Hands the engine to a process callback, or gives it back to the timers and the inputs' threads. */
    public void setDrivenByCallback(boolean on) {
        driven = on;
    }

    /**
     * Takes the engine for a process callback, and returns false if it is busy or not driven. {@link #leave} gives it
     * back.
     */
    public boolean tryEnter() {
        return driven && pendingCalls.compareAndSet(0, 1);
    }

    public void leave() {
        pendingCalls.set(0);
    }

    /**
     * Returns the latest time that the engine has been advanced to. Only the thread that holds the engine may call
     * this.
     */
    public long engineNanos() {
        return engineNanos;
    }

    /**
     * Advances the engine to the start of a process callback's period, plays what other threads have left for it, and
     * returns it. Only the thread that holds the engine may call this.
     */
    public Engine beginPeriod(long nanos) {
        originNanos = System.nanoTime() - nanos;
        advance(nanos);
        takeWork(playNow);
        return engine;
    }

    /**
     * Plays the waiting messages and commands. Messages go first, so that a command which releases a source follows
     * that source's last notes.
     */
    private void takeWork(EventSink messages) {
        inbox.drain(messages);
        while (!commands.isEmpty()) {
            inbox.drain(messages);
            advance(driven ? engineNanos : nowNanos());
            Consumer<Engine> command = commands.remove();
            if (!closed) {
                command.accept(engine);
            }
        }
        if (inbox.takeOverflow()) {
            throw new LikewiseException("More MIDI arrived than could be played. Check for a feedback loop.");
        }
    }

    /**
     * Plays what is scheduled up to a time, which never goes back. Only the thread that holds the engine may call this.
     */
    public void advance(long nanos) {
        engineNanos = Math.max(engineNanos, nanos);
        if (!closed) {
            engine.advance(engineNanos);
            echoGuard.advance(engineNanos);
        }
        dueNanos = closed ? Long.MAX_VALUE : engine.dueNanos();
    }

    /** Plays a message at a time, unless it is an echo. Only the thread that holds the engine may call this. */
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

    /**
     * Ends every note after a fault, and keeps the fault to tell the player. This never throws, so the calling thread
     * lives.
     */
    public void recover(Throwable problem) {
        engineFault.set(problem);
        try {
            engine.panic();
        } catch (Throwable again) {
            engineFault.set(again);
        }
    }

    /**
     * Gives an event to the ports and the listeners. One of them that throws must not keep a note-off from the others.
     */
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
