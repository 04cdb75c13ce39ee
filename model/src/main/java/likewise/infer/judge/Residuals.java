package likewise.infer.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * How far each note of phrase B is from the reading's note in one aspect, such as velocity. Callers try patterns on
 * these residuals in a chain of calls, and then ask for the {@link #bestWords}. Each pattern comes with the words that
 * describe it, and most with a further cost in nats.
 */
final class Residuals {
    /** A pattern that is audible, with the nats that it gains beyond its cost. */
    private record FoundPattern(String words, double gain) {}

    private final List<Match> notes;
    private final double[] values;
    private final double[] minAudible;
    private final DifferenceTuning.Thresholds thresholds;

    /**
     * The nats taken off a pattern's cost when all the notes are audibly out together, which shows that something was
     * meant.
     */
    private final double offsetDiscount;

    private final List<FoundPattern> found = new ArrayList<>();

    /** Whether {@link #tryConstant} found all the notes to be out by one amount. */
    private boolean isOffset;

    /**
     * Measures the residuals of some notes.
     *
     * @param minAudible gives how far a note must be out to be heard, in addition to meeting the aspect's thresholds
     */
    Residuals(
            List<Match> notes,
            ToDoubleFunction<Match> residual,
            ToDoubleFunction<Match> minAudible,
            DifferenceTuning.Thresholds thresholds) {
        this.notes = notes;
        this.thresholds = thresholds;
        this.minAudible = notes.stream().mapToDouble(minAudible).toArray();
        values = notes.stream().mapToDouble(residual).toArray();
        Regression offset = Regression.constant(values);
        offsetDiscount = Math.abs(offset.slope()) > thresholds.audibleOffset()
                ? Math.max(0, Math.min(DifferenceTuning.MAX_OFFSET_DISCOUNT, offset.gain(thresholds, 1)))
                : 0;
    }

    /**
     * Tries one residual for all the notes. Call it before any other pattern.
     *
     * @param more the words for a residual above 0
     * @param less the words for a residual below 0
     */
    Residuals tryConstant(String more, String less) {
        keepIfWorthwhile(Regression.constant(values), 1, DifferenceTuning.CONSTANT_COST, more, less);
        isOffset = !found.isEmpty();
        return this;
    }

    /**
     * Tries a straight line over some property of the notes. The words are for a line that rises, and for one that
     * falls.
     */
    Residuals tryLine(ToDoubleFunction<Match> cause, double cost, String rises, String falls) {
        return offer(fitLine(cause), 1, cost, rises, falls);
    }

    /**
     * Tries a straight line over the very quantity that the residuals were measured from. Phrase A's looseness is then
     * part of both, and alone makes a falling line, so a falling line must explain more than others.
     */
    Residuals tryLineOverExpected(ToDoubleFunction<Match> cause, double cost, String rises, String falls) {
        Regression line = fitLine(cause);
        // If all the notes are cut short, "shorter" describes them better than "evened out" does.
        return isOffset ? this : offer(line, line.slope() < 0 ? Math.sqrt(0.5) : 1, cost, rises, falls);
    }

    private Regression fitLine(ToDoubleFunction<Match> cause) {
        return Regression.line(values, notes.stream().mapToDouble(cause).toArray());
    }

    /** Tries a pattern whose values the caller has worked out from one fitted number. */
    Residuals tryFitted(ToDoubleFunction<Match> fitted, double cost, String words) {
        return offer(new Regression(values, notes.stream().mapToDouble(fitted).toArray(), 1, 0), 1, cost, words, words);
    }

    /** Tries one residual for each group of notes, such as each voice of the chords. */
    Residuals tryGroups(ToIntFunction<Match> group, double cost, String words) {
        return offer(
                Regression.groupMeans(values, notes.stream().mapToInt(group).toArray()), 1, cost, words, words);
    }

    /**
     * Tries patterns that repeat as a figure does: from each key, from each chord, and in cycles that run through the
     * phrase.
     */
    Residuals tryFigures(NotePositions positions, String words) {
        tryGroups(positions::notesAfterKey, DifferenceTuning.RARE_COST, words);
        tryGroups(positions::strokesAfterChord, DifferenceTuning.RARE_COST, words);
        for (int cycle = 2; cycle <= Math.min(DifferenceTuning.LONGEST_CYCLE, positions.strokeCount() / 2); cycle++) {
            int length = cycle;
            tryGroups(note -> positions.strokeIndex(note) % length, DifferenceTuning.CYCLE_COST, words);
        }
        return this;
    }

    /** Counts the notes that are out by more than some multiple of what can be heard. */
    long countOutBy(double timesAudible) {
        return IntStream.range(0, values.length)
                .filter(i -> Math.abs(values[i]) > timesAudible * Math.max(minAudible[i], thresholds.audibleOffset()))
                .count();
    }

    /**
     * Returns whether so many notes are so far out that looseness cannot explain them, even if they have no pattern.
     */
    boolean isWild(double timesAudible) {
        return countOutBy(timesAudible)
                >= Math.max(DifferenceTuning.WILD_NOTES, DifferenceTuning.WILD_SHARE * values.length);
    }

    /** Considers a fit, unless it gives every note the same value and so explains nothing. */
    private Residuals offer(Regression fit, double chance, double cost, String rises, String falls) {
        return fit.isConstant() ? this : keepIfWorthwhile(fit, chance, cost - offsetDiscount, rises, falls);
    }

    /** Keeps a fit if it is audible and gains more than it costs. */
    private Residuals keepIfWorthwhile(Regression fit, double chance, double cost, String rises, String falls) {
        double gain = fit.gain(thresholds, chance) - thresholds.patternCost() - cost;
        if (gain > 0 && fit.isAudible(thresholds, minAudible)) {
            found.add(new FoundPattern(fit.slope() > 0 ? rises : falls, gain));
        }
        return this;
    }

    /** Returns the words for the audible pattern that gains most, or nothing if no pattern gains more than it costs. */
    Optional<String> bestWords() {
        return found.stream()
                .reduce((best, other) -> other.gain > best.gain ? other : best)
                .map(FoundPattern::words);
    }
}
