package likewise.realtime.ports;

import java.util.concurrent.locks.LockSupport;
import likewise.realtime.engine.EventQueue;
import likewise.realtime.engine.EventSink;
import likewise.realtime.engine.Lane;

/** Takes device writes, which can block, out of JACK's process callback and onto a thread of their own. */
final class Relay implements MessageSink {
    private static final long POLL_NANOS = 250_000;

    private final EventQueue queue = new EventQueue(1 << 13);
    private final Thread thread;
    private volatile boolean running = true;

    /** {@code onLoss} runs if a message had to be dropped. */
    Relay(MessageSink to, Runnable onLoss) {
        EventSink sink = (nanos, lane, message) -> to.send(nanos, message);
        thread = new Thread(
                () -> {
                    while (running || !queue.isEmpty()) {
                        queue.drain(sink);
                        if (queue.takeOverflow()) {
                            onLoss.run();
                        }
                        LockSupport.parkNanos(POLL_NANOS);
                    }
                },
                "likewise-relay");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void send(long nanos, int message) {
        queue.accept(nanos, Lane.COUNTERPART, message);
    }

    /** Sends what is waiting first. */
    void close() {
        running = false;
        try {
            thread.join(200);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
