package likewise.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a strand's notes sound: once, in turns while their note is held, on the hits of a gate, or through a map of the window. */
public sealed interface Timing permits Timing.Once, Timing.Repeat, Timing.StepRow, WindowMap {
    /** What it costs to say a delay or a period. */
    double TIME_COST = 1.5;

    static Timing of(double delay, double period) {
        return period > 0 ? new Repeat(delay, period) : new Once(delay);
    }

    /** From the note's onset to its first answer. */
    default double delay() {
        return 0;
    }

    /** The time that one round takes, or 0 if it does not go round. */
    default double period() {
        return 0;
    }

    /** For one that goes round: the first time after another, both from its start, at which it sounds. */
    default double nextTurn(double played) {
        return Double.POSITIVE_INFINITY;
    }

    /** One of its kind with these times. */
    default Timing at(double delay, double period) {
        return of(delay, period);
    }

    /** Whether its delay and period say all that there is to it. */
    default boolean isEven() {
        return equals(of(delay(), period()));
    }

    /** Null unless it goes through a map of the window. */
    default @Nullable WindowMap map() {
        return null;
    }

    /** Null unless it is a row of a step pattern. */
    default @Nullable StepRow stepRow() {
        return null;
    }

    /** What it costs to say, in nats. */
    default double cost() {
        return TIME_COST * (Math.signum(delay()) + Math.signum(period()));
    }

    /** Such as " after an eighth, every half note", or nothing. {@code exact} if its times are the clock's. */
    default String describe(boolean exact) {
        return delay() > 0 ? " after " + NoteValues.time(delay(), exact) : "";
    }

    /** One answer, which keeps the player's own timing. */
    record Once(double delay) implements Timing {}

    /** Again and again, from the note's onset until its release. */
    record Repeat(double delay, double period) implements Timing {
        @Override
        public double nextTurn(double played) {
            return delay + Math.max(0, Math.floor((played - delay) / period + Pattern.INSTANT) + 1) * period;
        }

        @Override
        public String describe(boolean exact) {
            return Timing.super.describe(exact) + NoteValues.every(period, exact);
        }
    }

    /**
     * A row of a step pattern. The gate's hits take the places of an order in turn, and it sounds at some of those.
     *
     * @param order how many places there are
     * @param lag how long after the hit, in a strum
     */
    record StepRow(StepRhythm rhythm, List<Integer> places, int order, double lag) implements Timing {
        @Override
        public double delay() {
            return rhythm.time(places.get(0)) + lag;
        }

        @Override
        public double period() {
            return rhythm.period;
        }

        @Override
        public boolean isEven() {
            return false;
        }

        @Override
        public StepRow stepRow() {
            return this;
        }
    }
}
