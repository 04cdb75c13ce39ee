package likewise.realtime.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** A bar for a job that turns out to take a while: one line redrawn on a terminal, else a new line now and then. */
final class Progress implements DoubleConsumer {
    private static final int WIDTH = 30;
    private static final long QUIET_NANOS = 2_000_000_000;

    private final PrintWriter out;
    private final LongSupplier clock;
    private final boolean terminal = Boolean.getBoolean("likewise.terminal");
    private long nextNanos;
    private boolean shown;

    Progress(PrintWriter out, LongSupplier clock) {
        this.out = out;
        this.clock = clock;
        nextNanos = clock.getAsLong() + QUIET_NANOS;
    }

    @Override
    public void accept(double share) {
        if (clock.getAsLong() - nextNanos >= 0) {
            nextNanos = clock.getAsLong() + (terminal ? QUIET_NANOS / 10 : QUIET_NANOS);
            show(Math.min(0.99, share), terminal ? "\r" : System.lineSeparator());
        }
    }

    void finish() {
        if (shown) {
            show(1, System.lineSeparator());
        }
    }

    private void show(double share, String end) {
        shown = true;
        int filled = (int) (WIDTH * share);
        out.print("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * share) + "%" + end);
        out.flush();
    }
}
