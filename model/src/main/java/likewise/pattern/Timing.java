package likewise.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a strand's notes sound: once, again and again while their key is held, on the hits of a step rhythm, or through
 * a map of the window. Times are steps.
 */
public sealed interface Timing permits Timing.Once, Timing.Repeat, Timing.StepRow, WindowMap {
    /** How unlikely a delay or a period is in a reading, in nats. */
    double TIME_COST_NATS = 1.5;

    /** Returns the timing that repeats with some period after a delay, or for a period of 0 sounds once. */
    static Timing of(double delay, double period) {
        return period > 0 ? new Repeat(delay, period) : new Once(delay);
    }

    /** Returns the steps from a key's onset to its first answer. */
    default double delay() {
        return 0;
    }

    /** Returns the steps that one round takes, or 0 if this timing does not go round. */
    default double period() {
        return 0;
    }

    /**
     * Returns the first time after {@code played} at which this timing sounds again, both counted from the figure's
     * start. The result is infinite unless it repeats by itself.
     */
    default double nextTurn(double played) {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns a timing of this kind with another delay and period. */
    default Timing at(double delay, double period) {
        return of(delay, period);
    }

    /** Whether the delay and the period say all that there is to this timing. */
    default boolean isRegular() {
        return equals(of(delay(), period()));
    }

    /** Returns this timing's map of the window, or null if it has none. */
    default @Nullable WindowMap map() {
        return null;
    }

    /** Returns this timing as a row of a step pattern, or null if it is not one. */
    default @Nullable StepRow stepRow() {
        return null;
    }

    /** Returns how unlikely this timing is in a reading, in nats. */
    default double cost() {
        return TIME_COST_NATS * (Math.signum(delay()) + Math.signum(period()));
    }

    /**
     * Returns words such as " after an eighth, every half note", or an empty string. The times are {@code exact} if
     * they were rounded to the clock.
     */
    default String describe(boolean exact) {
        return delay() > 0 ? " after " + TimeWords.time(delay(), exact) : "";
    }

    /** Sounds once after a delay, and so keeps the player's own timing. */
    record Once(double delay) implements Timing {}

    /** Sounds again and again, from a delay after the key's onset until its release. */
    record Repeat(double delay, double period) implements Timing {
        @Override
        public double nextTurn(double played) {
            return delay + Math.max(0, Math.floor((played - delay) / period + Pattern.INSTANT) + 1) * period;
        }

        @Override
        public String describe(boolean exact) {
            return Timing.super.describe(exact) + TimeWords.every(period, exact);
        }
    }

    /**
     * One row of a step pattern. The rhythm's hits go through a number of slots in turn, and the row sounds at some of
     * those slots. In the arpeggio low, middle, high, middle there are four slots, and the middle key's row has slots 1
     * and 3.
     *
     * @param slots the slots at which this row sounds
     * @param slotCount how many slots there are
     * @param lag how many steps after the hit this row sounds, in a strum
     */
    record StepRow(StepRhythm rhythm, List<Integer> slots, int slotCount, double lag) implements Timing {
        @Override
        public double delay() {
            return rhythm.timeOfHit(slots.get(0)) + lag;
        }

        @Override
        public double period() {
            return rhythm.period;
        }

        @Override
        public boolean isRegular() {
            return false;
        }

        @Override
        public StepRow stepRow() {
            return this;
        }
    }
}
