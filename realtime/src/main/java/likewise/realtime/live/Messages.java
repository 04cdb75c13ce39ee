package likewise.realtime.live;

import java.io.PrintWriter;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** What the instrument tells the player. A terminal that has stopped reading never holds up whoever speaks. */
public final class Messages implements Consumer<String> {
    private final BlockingQueue<String> unprinted = new ArrayBlockingQueue<>(1024);
    private final PrintWriter out;
    private final AtomicLong count = new AtomicLong();
    private final AtomicLong printed = new AtomicLong();
    private volatile String latest = "";

    public Messages(PrintWriter out) {
        this.out = out;
        Thread printer = new Thread(this::print, "likewise-messages");
        printer.setDaemon(true);
        printer.start();
    }

    @Override
    public void accept(String message) {
        latest = message;
        if (unprinted.offer(message)) {
            count.incrementAndGet();
        }
    }

    public String latest() {
        return latest;
    }

    private void print() {
        try {
            while (true) {
                out.println(unprinted.take());
                out.flush();
                printed.incrementAndGet();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Gives what is left a moment to be printed. */
    public void flush() {
        for (int waited = 0; printed.get() < count.get() && waited < 200; waited++) {
            LockSupport.parkNanos(1_000_000);
        }
    }
}
