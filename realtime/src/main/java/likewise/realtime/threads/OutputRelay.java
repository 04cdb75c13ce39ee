package likewise.realtime.threads;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import likewise.midi.Midi;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;

/**
 * Moves an output's writes onto a thread of their own when they could hold up the engine. That is so for a SysEx and
 * whatever queues up behind it, and for every message while JACK's process callback runs the engine. Other messages are
 * written directly.
 */
public final class OutputRelay implements MessageSink {
    private static final long POLL_NANOS = 250_000;
    private static final long IDLE_POLL_NANOS = 3_000_000;

    private final MessageSink output;
    private final BooleanSupplier mustRelayAll;
    private final EventQueue queue = new EventQueue(1 << 14);
    private final WorkLoop loop;
    private volatile boolean writing;
    private volatile boolean closing;

    /**
     * Starts the relay's thread.
     *
     * @param mustRelayAll says whether no message may be written on the caller's thread just now
     * @param onLoss runs if a message had to be dropped, or its write threw
     */
    public OutputRelay(MessageSink output, BooleanSupplier mustRelayAll, Runnable onLoss, Consumer<String> say) {
        this.output = output;
        this.mustRelayAll = mustRelayAll;
        EventSink sink = (nanos, type, message) -> {
            output.send(nanos, message);
            // Leave a millisecond after MIDI Start, as the first clock pulse may be waiting just behind it.
            if (Midi.status(message) == Midi.START) {
                LockSupport.parkNanos(1_000_000);
            }
        };
        loop = new WorkLoop("relay", say, () -> {
                    // The writing flag is still set if a write threw in the last round.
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
        // The queue is checked before the writing flag, so that no message overtakes one that the thread has just
        // taken.
        if (Midi.status(message) == Midi.SYSTEM || mustRelayAll.getAsBoolean() || !queue.isEmpty() || writing) {
            queue.accept(nanos, EventType.COUNTERPART, message);
        } else {
            output.send(nanos, message);
        }
    }

    /** Ends the relay's thread once it has sent what is waiting, and waits half a second at most for that. */
    public void close() {
        closing = true;
        loop.join(500);
    }
}
