package likewise.pattern;

/**
 * Part of a retrograde, half time, double time or echo: some places in a window, answered in one sweep. Places are
 * fractions of the window from its start, so one map serves the grid, a bar and a phrase.
 *
 * @param slope how much longer a note is in the answer, and negative if it runs backward
 * @param echo 0 for the answer, and then each of its repeats. Where maps of one echo touch, a held note is tied over.
 */
public record WindowMap(double from, double to, double answerAtFrom, double slope, int echo) implements Timing {
    /** A place outside it has the answer of its nearer end. */
    public double answer(double position) {
        return answerAtFrom + slope * (Math.max(from, Math.min(to, position)) - from);
    }

    public boolean holds(double position) {
        return position >= from && position < to;
    }

    @Override
    public WindowMap map() {
        return this;
    }
}
