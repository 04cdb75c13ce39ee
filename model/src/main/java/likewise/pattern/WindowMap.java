package likewise.pattern;

/**
 * One stretch of a retrograde, half time, double time or echo: the positions of a window from {@code from} to
 * {@code to}, answered in one sweep. Positions are fractions of the window from its start, so one map serves the grid,
 * a bar and a phrase.
 *
 * @param answerAtFrom where the position {@code from} is answered, which from 1 up is in a later window
 * @param slope how many times as long a note is in the answer, and negative if the answer runs backward
 * @param echo 0 for the answer itself, and then the number of each of its repeats. Where two maps of one echo touch, a
 *     held note is tied over.
 */
public record WindowMap(double from, double to, double answerAtFrom, double slope, int echo) implements Timing {
    /** Returns where a position is answered. A position outside this map has the answer of the map's nearer end. */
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
