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
 * The timing half of a candidate: which notes of phrase A it answers, and when. It turns A into impulses, each a moment
 * at which a note of B is expected. With a delay of 250 ms and a period of 500 ms, a key that is held for 1,500 ms
 * gives impulses 250, 750 and 1,250 ms after its onset. It plays the role of a gated autoencoder's filter in time.
 *
 * @param delay the milliseconds from a key's onset to its first answer
 * @param period the milliseconds between repeats while the key is held, or 0 if it is answered once
 */
public record TimeFilter(Selector selector, Origin origin, double delay, double period) {

    /** The most impulses that one key can give, since phrase B has no more notes than this. */
    private static final int MAX_TURNS = Phrase.MAX_NOTES;

    /**
     * When a delay and a period are measured, the guessed times of turns 0 and 1 each count as this share of a note.
     */
    private static final double GUESS_WEIGHT = 0.1;

    /**
     * A moment at which phrase B is expected to have an answer to one note of A.
     *
     * @param turn how many repeats for the same note come before this one
     * @param millis the expected time in B
     * @param isDue whether B must have a note here. A repeat near the key's release may be left out.
     * @param slack how far from the expected time the note may well be, as a standard deviation in milliseconds
     * @param firstNote the index of the first note of B that is near enough in time to be the answer
     * @param endNote the index after the last such note
     */
    public record Impulse(
            SourceNote source, int turn, double millis, boolean isDue, double slack, int firstNote, int endNote) {

        /** Returns 1 for a note that is exactly on time, and less the further off it is: exp(-d^2 / (2 * slack^2)). */
        double nearness(Note note) {
            double deviations = (note.onsetMillis() - millis) / slack;
            return Math.exp(-deviations * deviations / 2);
        }
    }

    TimeFilter withTimes(double newDelay, double newPeriod) {
        return new TimeFilter(selector, origin, newDelay, newPeriod);
    }

    /** Whether two filters' delays and periods are so close that a hand could not play them differently. */
    boolean hasSameTimesAs(TimeFilter other) {
        return Math.abs(delay - other.delay) < JudgeTuning.TOGETHER_MILLIS
                && Math.abs(period - other.period) <= SearchTuning.DRIFT_SHARE * period;
    }

    /** Returns the impulses for all the notes of phrase A that this filter takes, note by note. */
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

    /** Returns the impulse for one turn of one note, or null if that turn would come after the key is up. */
    private @Nullable Impulse impulse(Layout layout, SourceNote source, int turn) {
        double after = source.stretch() * (delay + turn * period);
        double millis = source.onset() + after;
        if (period > 0 && after > 0 && millis >= source.allowedUntil()) {
            return null;
        }
        double usualSlack = layout.measures().slackMillis();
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
                follower.firstNoteFrom(millis - reach),
                follower.firstNoteFrom(millis + reach));
    }

    /**
     * Returns this filter with its delay and period fitted to all the notes of phrase B that it meets. The fit is
     * renewed after each turn, so that the period is well known before its error has added up.
     *
     * @param isAnswer tells whether a note of B has the right pitch to be the answer to a note of A
     */
    TimeFilter measured(Layout layout, BiPredicate<SourceNote, Note> isAnswer) {
        TimeFilter best = this;
        // These are the sums for a least-squares line through the points (turn, time after the onset). Its intercept is
        // the delay and its slope the period. The guess is entered first, as two light points.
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
        // A delay that is too short to be meant is taken for none, and so is any delay if the guess had next to none.
        return withTimes(Math.min(best.delay, 3 * delay) < JudgeTuning.TOGETHER_MILLIS ? 0 : best.delay, best.period);
    }

    /**
     * Returns the note of phrase B with a right pitch that is nearest in time to an impulse, or null if none is in
     * reach.
     */
    static @Nullable Note nearestAnswer(Layout layout, Impulse impulse, BiPredicate<SourceNote, Note> isAnswer) {
        Note nearest = null;
        for (int i = impulse.firstNote(); i < impulse.endNote(); i++) {
            Note note = layout.b().get(i);
            if (isAnswer.test(impulse.source(), note)
                    && (nearest == null || impulse.nearness(note) > impulse.nearness(nearest))) {
                nearest = note;
            }
        }
        return nearest;
    }
}
