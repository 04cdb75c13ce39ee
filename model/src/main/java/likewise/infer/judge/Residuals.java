package likewise.infer.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * How far each note of phrase B is from the reading's note in one aspect, such as velocity. Callers try patterns on
 * these residuals in a chain of calls, and then ask for the {@link #best}. Each pattern comes with the words that
 * describe it, and most with a further cost in nats.
 */
final class Residuals {
    /** A pattern that is audible, with the nats that it gains beyond its cost. */
    private record Found(String words, double gain) {}

    private final List<Match> notes;
    private final double[] values;
    private final double[] least;
    private final DifferenceTuning.Hearing hearing;

    /**
     * The nats taken off a pattern's cost when all the notes are audibly out together, which shows that something was
     * meant.
     */
    private final double suspicion;

    private final List<Found> found = new ArrayList<>();

    /** Whether {@link #constant} found all the notes to be out by one amount. */
    private boolean isOffset;

    /**
     * Measures the residuals of some notes.
     *
     * @param least gives how far a note must be out to be heard, in addition to meeting the aspect's thresholds
     */
    Residuals(
            List<Match> notes,
            ToDoubleFunction<Match> residual,
            ToDoubleFunction<Match> least,
            DifferenceTuning.Hearing hearing) {
        this.notes = notes;
        this.hearing = hearing;
        this.least = notes.stream().mapToDouble(least).toArray();
        values = notes.stream().mapToDouble(residual).toArray();
        Regression offset = Regression.constant(values);
        suspicion = Math.abs(offset.slope()) > hearing.offset()
                ? Math.max(0, Math.min(DifferenceTuning.MOST_SUSPICION, offset.gain(hearing, 1)))
                : 0;
    }

    /**
     * Tries one residual for all the notes. Call it before any other pattern.
     *
     * @param more the words for a residual above 0
     * @param less the words for a residual below 0
     */
    Residuals constant(String more, String less) {
        keep(Regression.constant(values), 1, DifferenceTuning.CONSTANT_COST, more, less);
        isOffset = !found.isEmpty();
        return this;
    }

    /**
     * Tries a straight line over some property of the notes. The words are for a line that rises, and for one that
     * falls.
     */
    Residuals line(ToDoubleFunction<Match> cause, double cost, String rises, String falls) {
        return offer(line(cause), 1, cost, rises, falls);
    }

    /**
     * Tries a straight line over the very quantity that the residuals were measured from. Phrase A's looseness is then
     * part of both, and alone makes a falling line, so a falling line must explain more than others.
     */
    Residuals lineOnReading(ToDoubleFunction<Match> cause, double cost, String rises, String falls) {
        Regression line = line(cause);
        // If all the notes are cut short, "shorter" describes them better than "evened out" does.
        return isOffset ? this : offer(line, line.slope() < 0 ? Math.sqrt(0.5) : 1, cost, rises, falls);
    }

    private Regression line(ToDoubleFunction<Match> cause) {
        return Regression.line(values, notes.stream().mapToDouble(cause).toArray());
    }

    /** Tries a pattern whose values the caller has worked out from one fitted number. */
    Residuals given(ToDoubleFunction<Match> fitted, double cost, String words) {
        return offer(new Regression(values, notes.stream().mapToDouble(fitted).toArray(), 1, 0), 1, cost, words, words);
    }

    /** Tries one residual for each group of notes, such as each voice of the chords. */
    Residuals table(ToIntFunction<Match> place, double cost, String words) {
        return offer(Regression.table(values, notes.stream().mapToInt(place).toArray()), 1, cost, words, words);
    }

    /**
     * Tries patterns that repeat as a figure does: from each key, from each chord, and in cycles that run through the
     * phrase.
     */
    Residuals figures(NotePositions places, String words) {
        table(places::afterKey, DifferenceTuning.RARE_COST, words);
        table(places::afterChord, DifferenceTuning.RARE_COST, words);
        for (int cycle = 2; cycle <= Math.min(DifferenceTuning.LONGEST_CYCLE, places.onsets() / 2); cycle++) {
            int length = cycle;
            table(note -> places.onset(note) % length, DifferenceTuning.CYCLE_COST, words);
        }
        return this;
    }

    /** Counts the notes that are out by more than some multiple of what can be heard. */
    long outBy(double timesTheLeast) {
        return IntStream.range(0, values.length)
                .filter(i -> Math.abs(values[i]) > timesTheLeast * Math.max(least[i], hearing.offset()))
                .count();
    }

    /**
     * Returns whether so many notes are so far out that looseness cannot explain them, even if they have no pattern.
     */
    boolean isWild(double timesTheLeast) {
        return outBy(timesTheLeast)
                >= Math.max(DifferenceTuning.WILD_NOTES, DifferenceTuning.WILD_SHARE * values.length);
    }

    /** Considers a fit, unless it gives every note the same value and so explains nothing. */
    private Residuals offer(Regression fit, double chance, double cost, String rises, String falls) {
        return fit.isConstant() ? this : keep(fit, chance, cost - suspicion, rises, falls);
    }

    /** Keeps a fit if it is audible and gains more than it costs. */
    private Residuals keep(Regression fit, double chance, double cost, String rises, String falls) {
        double gain = fit.gain(hearing, chance) - hearing.cost() - cost;
        if (gain > 0 && fit.isAudible(hearing, least)) {
            found.add(new Found(fit.slope() > 0 ? rises : falls, gain));
        }
        return this;
    }

    /** Returns the words for the audible pattern that gains most, or nothing if no pattern gains more than it costs. */
    Optional<String> best() {
        return found.stream()
                .reduce((best, other) -> other.gain > best.gain ? other : best)
                .map(Found::words);
    }
}
