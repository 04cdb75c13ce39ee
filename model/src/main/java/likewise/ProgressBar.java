package likewise;

import java.io.PrintWriter;

/** A bar for a job that turns out to take a while: one line redrawn on a terminal, else a new line now and then. */
public final class ProgressBar {
    private static final int WIDTH = 20;
    private static final long INTERVAL_NANOS = 2_000_000_000;

    /** The launcher knows; Java has no way to ask that works in every version. */
    private final boolean onTerminal = Boolean.getBoolean("likewise.terminal");

    private final PrintWriter out;
    private long nextNanos = System.nanoTime() + INTERVAL_NANOS;
    private boolean shown;

    public ProgressBar(PrintWriter out) {
        this.out = out;
    }

    public boolean isDue() {
        return System.nanoTime() - nextNanos >= 0;
    }

    public boolean wasShown() {
        return shown;
    }

    /** A share of 1 ends the line. */
    public void show(double share, String text) {
        shown = true;
        nextNanos = System.nanoTime() + (onTerminal ? INTERVAL_NANOS / 10 : INTERVAL_NANOS);
        int filled = (int) (WIDTH * share);
        out.print("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text
                + (onTerminal && share < 1 ? "\r" : System.lineSeparator()));
        out.flush();
    }
}
