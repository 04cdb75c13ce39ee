package likewise.infer.strands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.ScoreFollower;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.pattern.Origin;
import likewise.pattern.Selector;
import org.jspecify.annotations.Nullable;

/**
 * The part of a strand that lies in time. It turns A into impulses, each a moment at which a note is expected.
 *
 * @param period 0 for none
 */
public record Filter(Selector selector, Origin origin, double delay, double period) {

    private static final int MAX_TURNS = Phrase.MAX_NOTES;

    private static final double GUESS_WEIGHT = 0.1;

    /**
     * A moment at which a source's answer is expected.
     *
     * @param turn how many repeats come before it
     * @param isDue whether B is wrong without it
     * @param slack how far from it the note may well be
     * @param first the first note of B that is near it
     * @param end the one after the last
     */
    public record Impulse(SourceNote source, int turn, double millis, boolean isDue, double slack, int first, int end) {

        /** The filter in time, exp(-d^2 / (2 * slack^2)). */
        double nearness(Note note) {
            double deviations = (note.onsetMillis() - millis) / slack;
            return Math.exp(-deviations * deviations / 2);
        }
    }

    Filter withTimes(double newDelay, double newPeriod) {
        return new Filter(selector, origin, newDelay, newPeriod);
    }

    /** Whether a hand could not tell their times apart. */
    boolean hasSameTimesAs(Filter other) {
        return Math.abs(delay - other.delay) < JudgeTuning.TOGETHER_MILLIS
                && Math.abs(period - other.period) <= SearchTuning.DRIFT_SHARE * period;
    }

    public List<Impulse> impulses(Layout layout) {
        List<Impulse> impulses = new ArrayList<>();
        for (SourceNote source : layout.sources(selector, origin)) {
            for (int turn = 0; turn < (period > 0 ? MAX_TURNS : 1); turn++) {
                Impulse impulse = impulse(layout, source, turn);
                if (impulse == null) {
                    break;
                }
                impulses.add(impulse);
            }
        }
        return impulses;
    }

    /** Null once the key is up. */
    private @Nullable Impulse impulse(Layout layout, SourceNote source, int turn) {
        double after = source.stretch() * (delay + turn * period);
        double millis = source.onset() + after;
        if (period > 0 && after > 0 && millis >= source.mayUntil()) {
            return null;
        }
        double usualSlack = layout.measures().slack();
        double slack = Math.sqrt(usualSlack * usualSlack + Math.pow(SearchTuning.DRIFT_SHARE * after, 2));
        double reach = period > 0
                ? Math.min(SearchTuning.REACH_SLACKS * slack, period / 2)
                : SearchTuning.REACH_SLACKS * slack;
        boolean isDue = period == 0 || after == 0 || millis < source.dueUntil();
        ScoreFollower follower = layout.follower();
        return new Impulse(
                source,
                turn,
                millis,
                isDue,
                slack,
                follower.firstFrom(millis - reach),
                follower.firstFrom(millis + reach));
    }

    /**
     * Measures the delay and the period over all the notes that the filter meets. It goes turn by turn, so that the
     * period is known well before its error has added up.
     */
    Filter measured(Layout layout, BiPredicate<SourceNote, Note> isAnswer) {
        Filter best = this;
        // The sums of a straight line through (turn, time after the onset). The guess counts as two light points.
        double weight = 2 * GUESS_WEIGHT;
        double sumOfTurns = GUESS_WEIGHT;
        double sumOfSquaredTurns = GUESS_WEIGHT;
        double sumOfTimes = 2 * GUESS_WEIGHT * delay + GUESS_WEIGHT * period;
        double sumOfProducts = GUESS_WEIGHT * (delay + period);
        boolean isAnyKeyHeld = true;
        for (int turn = 0; isAnyKeyHeld && turn < (period > 0 ? MAX_TURNS : 1); turn++) {
            isAnyKeyHeld = false;
            for (SourceNote source : layout.sources(selector, origin)) {
                Impulse impulse = best.impulse(layout, source, turn);
                Note answer = impulse == null ? null : nearestAnswer(layout, impulse, isAnswer);
                isAnyKeyHeld |= impulse != null;
                if (answer != null) {
                    double after = source.sinceOnset(answer.onsetMillis());
                    weight++;
                    sumOfTurns += turn;
                    sumOfSquaredTurns += turn * turn;
                    sumOfTimes += after;
                    sumOfProducts += turn * after;
                }
            }
            double slope = turn == 0
                    ? period
                    : (weight * sumOfProducts - sumOfTurns * sumOfTimes)
                            / (weight * sumOfSquaredTurns - sumOfTurns * sumOfTurns);
            slope = Math.max(
                    period / SearchTuning.SAME_FIGURE_FACTOR,
                    Math.min(SearchTuning.SAME_FIGURE_FACTOR * period, slope));
            best = withTimes((sumOfTimes - slope * sumOfTurns) / weight, slope);
        }
        return withTimes(Math.min(best.delay, 3 * delay) < JudgeTuning.TOGETHER_MILLIS ? 0 : best.delay, best.period);
    }

    static @Nullable Note nearestAnswer(Layout layout, Impulse impulse, BiPredicate<SourceNote, Note> isAnswer) {
        Note nearest = null;
        for (int i = impulse.first(); i < impulse.end(); i++) {
            Note note = layout.b().get(i);
            if (isAnswer.test(impulse.source(), note)
                    && (nearest == null || impulse.nearness(note) > impulse.nearness(nearest))) {
                nearest = note;
            }
        }
        return nearest;
    }
}
