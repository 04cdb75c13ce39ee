package likewise.realtime.plugin;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.live.Courier;
import likewise.realtime.manager.ProgramManager;
import org.jspecify.annotations.Nullable;

/**
 * Makes the program manager's decisions take effect at the same position in every playing of a song, however long its
 * thread takes. While the song rolls, what the manager decides about an event is held until a fixed time after that
 * event. A bounce waits for the manager, and so never runs ahead of it. The engine's side allocates nothing and takes
 * no lock.
 */
final class Lockstep implements Courier {
    /** Sent instead of a parameter's id, to say that the song starts afresh. */
    static final int AFRESH = 255;

    /** The delay for an event that makes the manager read a pair or load a preset, which is done within this time. */
    private static final long READING_NANOS = 120_000_000;

    /** The delay for any other event. It is longer than a block, because the manager has time only between blocks. */
    private static final long QUICK_NANOS = 30_000_000;

    /**
     * In live playing, the engine waits at most this long for the manager to obey a parameter. A note that is a little
     * late is better than a bar of the wrong preset.
     */
    private static final long PATIENCE_NANOS = 10_000_000;

    /** The actions that load a preset. */
    private static final Set<Action> LOADING_ACTIONS =
            EnumSet.of(Action.NEXT, Action.PREVIOUS, Action.NEXT_SCENE, Action.PREVIOUS_SCENE);

    private record Timed(long dueNanos, Consumer<Engine> command) {}

    private final EventQueue feed = new EventQueue(1 << 14);
    private final Queue<Timed> commands = new ConcurrentLinkedQueue<>();

    /** How many events that can lead to a command have been sent to the manager. */
    private final AtomicLong sent = new AtomicLong();

    /** How many of the events in {@link #sent} the manager has dealt with. */
    private volatile long handled;

    private volatile boolean rolling;
    private volatile @Nullable Thread managerThread;
    private volatile @Nullable Thread waiter;
    private volatile @Nullable HostControls controls;

    /** The number of the last event that calls for a reading. Only the engine's thread uses it. */
    private long lastReading;

    /** The time at which the commands that the manager is giving now will be due. */
    private long dueNanos;

    void serve(HostControls hostControls) {
        controls = hostControls;
    }

    void setRolling(boolean on) {
        rolling = on;
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        feed.accept(nanos, type, message);
        if (type == EventType.HEARD
                || type == EventType.CAPTURE_PEDAL
                || type == EventType.ACTION
                || type == EventType.PROGRAM_CHANGE
                || type == EventType.PARAMETER) {
            long number = sent.incrementAndGet();
            lastReading = delayNanos(type, message) == READING_NANOS ? number : lastReading;
        }
    }

    @Override
    public void submit(Consumer<Engine> command) {
        commands.add(new Timed(dueNanos, command));
    }

    @Override
    public boolean isEmpty() {
        return feed.isEmpty();
    }

    @Override
    public boolean deliver(ProgramManager manager) {
        managerThread = Thread.currentThread();
        HostControls host = requireNonNull(controls);
        long count = sent.get();
        boolean gap = feed.takeOverflow();
        try {
            feed.drain((nanos, type, message) -> {
                dueNanos = nanos + (rolling ? delayNanos(type, message) : 0);
                if (type != EventType.PARAMETER) {
                    manager.accept(nanos, type, message);
                } else if (message >> 16 == AFRESH) {
                    manager.startAfresh();
                } else {
                    host.set(HostParameter.ALL.get(message >> 16), message & 0xFFFF);
                }
            });
            host.observe();
        } finally {
            dueNanos = 0;
            handled = count;
            LockSupport.unpark(waiter);
        }
        return gap;
    }

    private static long delayNanos(EventType type, int message) {
        boolean reads = type == EventType.PROGRAM_CHANGE
                || (type == EventType.CAPTURE_PEDAL && message == EventType.HOLD_UP)
                || (type == EventType.ACTION && LOADING_ACTIONS.contains(Action.ALL.get(message >> 8)));
        return type == EventType.PARAMETER ? 0 : reads ? READING_NANOS : QUICK_NANOS;
    }

    /** Whether the manager may be about to give a command. */
    boolean isBusy() {
        return handled < sent.get();
    }

    /** Whether the manager has a pair or a preset to read, which takes too long to wait for. */
    boolean isReading() {
        return handled < lastReading;
    }

    /** Waits for the manager to deal with all that it has been sent. */
    void await(boolean offline) {
        if (!isBusy()) {
            return;
        }
        long start = System.nanoTime();
        waiter = Thread.currentThread();
        LockSupport.unpark(managerThread);
        while (isBusy() && (offline || System.nanoTime() - start < PATIENCE_NANOS)) {
            LockSupport.parkNanos(PATIENCE_NANOS / 10);
        }
        waiter = null;
    }

    /** Returns when the next command is due, or {@code Long.MAX_VALUE} if there is none. */
    long dueNanos() {
        Timed next = commands.peek();
        return next == null ? Long.MAX_VALUE : next.dueNanos;
    }

    /** Removes and returns the command that is due at {@link #dueNanos}. */
    Consumer<Engine> take() {
        return commands.remove().command;
    }
}
