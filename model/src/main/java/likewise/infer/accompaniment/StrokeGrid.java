package likewise.infer.accompaniment;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import likewise.infer.pulse.Pulse;
import likewise.infer.pulse.PulseFitter;
import likewise.infer.steps.Stroke;
import likewise.music.NoteValue;

/**
 * One way to put phrase B's strokes on a pulse, and that pulse on the clock.
 *
 * @param pulseSteps the length of the pulse in steps of the clock
 * @param locked whether the pulse was near enough to a note value to have been meant as one
 * @param pulseNumbers for each stroke, the number of the pulse that it falls on
 * @param cost how unlikely the strokes are on this grid, in nats
 */
record StrokeGrid(Pulse pulse, double pulseSteps, boolean locked, List<Integer> pulseNumbers, double cost) {
    /** Returns the cheapest few grids that differ. */
    static List<StrokeGrid> of(List<Stroke> strokes, double stepMillis) {
        Set<List<Object>> seen = new HashSet<>();
        return PulseFitter.ofStrokes(
                        strokes.stream().mapToDouble(Stroke::onsetMillis).toArray())
                .stream()
                .map(numbering -> onTheClock(numbering, stepMillis))
                .sorted(Comparator.comparingDouble(StrokeGrid::cost))
                .filter(grid -> seen.add(List.of(grid.pulseNumbers, grid.locked)))
                .limit(AccompanimentTuning.GRIDS)
                .toList();
    }

    /** Rounds a pulse to a note value of the clock if it is near one, which also makes the grid cheaper. */
    private static StrokeGrid onTheClock(PulseFitter.Numbering numbering, double stepMillis) {
        Pulse pulse = numbering.pulse();
        NoteValue value =
                pulse.noteValue(NoteValue.Use.ACCOMPANIMENT, stepMillis).orElse(null);
        if (value == null) {
            return new StrokeGrid(pulse, pulse.millis() / stepMillis, false, numbering.numbers(), numbering.cost());
        }
        boolean isUsual = value.isPlain() && value.steps() >= NoteValue.SIXTEENTH.steps();
        double gain = AccompanimentTuning.LOCK_GAIN / (isUsual ? 1 : 2);
        return new StrokeGrid(pulse, value.steps(), true, numbering.numbers(), numbering.cost() - gain);
    }

    /** Returns this grid, to be played so many times as slowly. */
    StrokeGrid stretched(double factor) {
        return new StrokeGrid(pulse, factor * pulseSteps, locked, pulseNumbers, cost);
    }

    /** Returns the time of a numbered pulse, in steps. */
    double timeOfPulse(int number) {
        return pulseSteps * pulse.position(number);
    }

    /** Returns how long a step is in phrase B. */
    double stepMillis() {
        return pulse.millis() / pulseSteps;
    }

    /**
     * Returns the index of the first stroke on a numbered pulse or after it, or the number of strokes if there is none.
     */
    int firstStrokeFrom(int number) {
        int found = Collections.binarySearch(pulseNumbers, number);
        int first = found < 0 ? -found - 1 : found;
        while (first > 0 && pulseNumbers.get(first - 1) == number) {
            first--;
        }
        return first;
    }
}
