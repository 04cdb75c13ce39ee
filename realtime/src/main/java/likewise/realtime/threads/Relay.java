package likewise.realtime.threads;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import likewise.midi.Midi;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;

/**
 * Takes an output's writes onto a thread of their own where they could hold up the engine: SysEx and what follows it,
 * and all of them while JACK's process callback runs the engine.
 */
public final class Relay implements MessageSink {
    private static final long POLL_NANOS = 250_000;
    private static final long IDLE_POLL_NANOS = 3_000_000;

    private final MessageSink output;
    private final BooleanSupplier mustRelayAll;
    private final EventQueue queue = new EventQueue(1 << 14);
    private final WorkLoop loop;
    private volatile boolean writing;
    private volatile boolean closing;

    /** {@code onLoss} runs if a message had to be dropped, or its write failed. */
    public Relay(MessageSink output, BooleanSupplier mustRelayAll, Runnable onLoss, Consumer<String> say) {
        this.output = output;
        this.mustRelayAll = mustRelayAll;
        EventSink sink = (nanos, type, message) -> {
            output.send(nanos, message);
            // The first pulse may be waiting just behind it.
            if (Midi.status(message) == Midi.START) {
                LockSupport.parkNanos(1_000_000);
            }
        };
        loop = new WorkLoop("relay", say, () -> {
                    // Still set if the last round failed in a write.
                    if (queue.takeOverflow() || writing) {
                        onLoss.run();
                    }
                    writing = !queue.isEmpty();
                    if (writing) {
                        queue.drain(sink);
                    }
                    writing = false;
                    return closing && queue.isEmpty()
                            ? WorkLoop.DONE
                            : mustRelayAll.getAsBoolean() ? POLL_NANOS : IDLE_POLL_NANOS;
                })
                .start();
    }

    @Override
    public void send(long nanos, int message) {
        // In this order, so that no message overtakes one that the thread has just taken.
        if (Midi.status(message) == Midi.SYSTEM || mustRelayAll.getAsBoolean() || !queue.isEmpty() || writing) {
            queue.accept(nanos, EventType.COUNTERPART, message);
        } else {
            output.send(nanos, message);
        }
    }

    /** Sends what is waiting first, if that takes no more than a moment. */
    public void close() {
        closing = true;
        loop.join(500);
    }
}
