package likewise;

import java.io.PrintWriter;

/**
 * Shows the progress of a job that turns out to take a while. On a terminal one line is redrawn. Elsewhere, a new line
 * is printed now and then.
 */
public final class ProgressBar {
    private static final int WIDTH = 20;

    /** The time before the bar is first due, and between its lines. A terminal is redrawn ten times as often. */
    private static final long INTERVAL_NANOS = 2_000_000_000;

    /**
     * Whether the output is a terminal. The launcher says so, as Java has no way to ask that works in every version.
     */
    private final boolean onTerminal = Boolean.getBoolean("likewise.terminal");

    private final PrintWriter out;
    private long nextNanos = System.nanoTime() + INTERVAL_NANOS;
    private boolean shown;

    public ProgressBar(PrintWriter out) {
        this.out = out;
    }

    /** Returns whether it is time to call {@link #show}. */
    public boolean isDue() {
        return System.nanoTime() - nextNanos >= 0;
    }

    public boolean wasShown() {
        return shown;
    }

    /** Prints the bar with some text after it. {@code share} is from 0 to 1, and 1 ends the line. */
    public void show(double share, String text) {
        shown = true;
        nextNanos = System.nanoTime() + (onTerminal ? INTERVAL_NANOS / 10 : INTERVAL_NANOS);
        int filled = (int) (WIDTH * share);
        out.print("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text
                + (onTerminal && share < 1 ? "\r" : System.lineSeparator()));
        out.flush();
    }
}
