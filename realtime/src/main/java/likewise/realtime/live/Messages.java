package likewise.realtime.live;

import java.io.PrintWriter;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import likewise.realtime.threads.WorkLoop;

/**
 * Prints what the instrument tells the player, on a thread of its own, so that a terminal that has stopped reading
 * holds up no other thread.
 */
public final class Messages implements Consumer<String> {
    private final BlockingQueue<String> unprinted = new ArrayBlockingQueue<>(1024);
    private final WorkLoop printer;
    private volatile String latest = "";
    private volatile boolean closing;

    public Messages(PrintWriter out) {
        printer = new WorkLoop("messages", text -> latest = text, () -> {
                    boolean last = closing;
                    for (String line = unprinted.poll(); line != null; line = unprinted.poll()) {
                        out.println(line);
                    }
                    out.flush();
                    return last ? WorkLoop.DONE : 1_000_000_000;
                })
                .start();
    }

    @Override
    public void accept(String message) {
        latest = message;
        if (unprinted.offer(message)) {
            printer.wake();
        }
    }

    public String latest() {
        return latest;
    }

    /** Waits a moment for the remaining messages to be printed. */
    public void close() {
        closing = true;
        printer.wake();
        printer.join(200);
    }
}
