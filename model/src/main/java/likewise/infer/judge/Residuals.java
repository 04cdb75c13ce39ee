package likewise.infer.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** What a reading leaves of one aspect of B's notes, and the best of the patterns that were tried on it. */
final class Residuals {
    private record Found(String words, double gain) {}

    private final List<Match> notes;
    private final double[] values;
    private final double[] least;
    private final DifferenceTuning.Hearing hearing;
    /** Where all the notes are audibly out together, something was meant, and so a pattern costs less. */
    private final double suspicion;

    private final List<Found> found = new ArrayList<>();
    private boolean isOffset;

    /** {@code least} is how far each note must be out, whatever the others are. */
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

    /** Tries one residual for all, before any other pattern. The words are for one above 0, and for one below. */
    Residuals constant(String more, String less) {
        keep(Regression.constant(values), 1, DifferenceTuning.CONSTANT_COST, more, less);
        isOffset = !found.isEmpty();
        return this;
    }

    /** Tries a line. The words are for one that rises, and for one that falls. */
    Residuals line(ToDoubleFunction<Match> cause, double cost, String rises, String falls) {
        return offer(line(cause), 1, cost, rises, falls);
    }

    /** Tries a line on what the residuals were measured from. A's looseness is in both, and alone gives such a line. */
    Residuals lineOnReading(ToDoubleFunction<Match> cause, double cost, String rises, String falls) {
        Regression line = line(cause);
        // Of notes that are all cut short, it says more that they are short than that they are alike.
        return isOffset ? this : offer(line, line.slope() < 0 ? Math.sqrt(0.5) : 1, cost, rises, falls);
    }

    private Regression line(ToDoubleFunction<Match> cause) {
        return Regression.line(values, notes.stream().mapToDouble(cause).toArray());
    }

    /** Tries the residuals that one number accounts for. */
    Residuals given(ToDoubleFunction<Match> fitted, double cost, String words) {
        return offer(new Regression(values, notes.stream().mapToDouble(fitted).toArray(), 1, 0), 1, cost, words, words);
    }

    /** Tries a residual for each place. */
    Residuals table(ToIntFunction<Match> place, double cost, String words) {
        return offer(Regression.table(values, notes.stream().mapToInt(place).toArray()), 1, cost, words, words);
    }

    /** Tries the places in a figure: after each key, after each chord, and in cycles that run on. */
    Residuals figures(NotePositions places, String words) {
        table(places::afterKey, DifferenceTuning.RARE_COST, words);
        table(places::afterChord, DifferenceTuning.RARE_COST, words);
        for (int cycle = 2; cycle <= Math.min(DifferenceTuning.LONGEST_CYCLE, places.onsets() / 2); cycle++) {
            int length = cycle;
            table(note -> places.onset(note) % length, DifferenceTuning.CYCLE_COST, words);
        }
        return this;
    }

    /** How many notes are out by so many times what can be heard. */
    long outBy(double timesTheLeast) {
        return IntStream.range(0, values.length)
                .filter(i -> Math.abs(values[i]) > timesTheLeast * Math.max(least[i], hearing.offset()))
                .count();
    }

    /** Whether so many notes are so far out that it is no hand's looseness, though it may have no pattern. */
    boolean isWild(double timesTheLeast) {
        return outBy(timesTheLeast)
                >= Math.max(DifferenceTuning.WILD_NOTES, DifferenceTuning.WILD_SHARE * values.length);
    }

    /** A cause that is the same for every note explains nothing. */
    private Residuals offer(Regression fit, double chance, double cost, String rises, String falls) {
        return fit.isConstant() ? this : keep(fit, chance, cost - suspicion, rises, falls);
    }

    private Residuals keep(Regression fit, double chance, double cost, String rises, String falls) {
        double gain = fit.gain(hearing, chance) - hearing.cost() - cost;
        if (gain > 0 && fit.isAudible(hearing, least)) {
            found.add(new Found(fit.slope() > 0 ? rises : falls, gain));
        }
        return this;
    }

    /** The words for the audible pattern that gains most, if any gains more than it costs. */
    Optional<String> best() {
        return found.stream()
                .reduce((best, other) -> other.gain > best.gain ? other : best)
                .map(Found::words);
    }
}
