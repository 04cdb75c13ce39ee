package likewise.infer.accompaniment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import likewise.infer.judge.ScoreFollower;
import likewise.infer.steps.Stroke;

/**
 * One way to put B's strokes on a pulse.
 *
 * @param steps the pulse's length on the clock
 * @param locked whether that is a note value
 * @param swing how late every second pulse is, as a share of one
 * @param counts by stroke, the number of its pulse
 */
record StrokeGrid(double millis, double steps, boolean locked, double swing, List<Integer> counts, double cost) {
    private static final List<Double> USUAL_VALUES = List.of(1.0, 2.0, 4.0, 8.0);
    private static final List<Double> RARE_VALUES = List.of(0.5, 2 / 3.0, 4 / 3.0, 8 / 3.0);

    /** The cheapest few that differ. */
    static List<StrokeGrid> of(List<Stroke> strokes, double stepMillis) {
        double[] times = strokes.stream().mapToDouble(Stroke::millis).toArray();
        List<StrokeGrid> all = new ArrayList<>();
        for (double millis = AccompanimentTuning.SHORTEST_PULSE_MILLIS;
                millis < AccompanimentTuning.LONGEST_PULSE_MILLIS;
                millis *= AccompanimentTuning.PULSE_STEP) {
            for (double swing : AccompanimentTuning.SWINGS) {
                all.add(fit(times, millis, swing, stepMillis));
            }
        }
        Set<List<Object>> seen = new HashSet<>();
        return all.stream()
                .sorted(Comparator.comparingDouble(StrokeGrid::cost))
                .filter(each -> seen.add(List.of(each.counts, each.locked)))
                .limit(AccompanimentTuning.PULSES)
                .toList();
    }

    /** A finer pulse fits any times, so each stroke pays for the places that it might have had. */
    private static StrokeGrid fit(double[] times, double millis, double swing, double stepMillis) {
        List<Integer> counts = new ArrayList<>(List.of(0));
        double[] costs = new double[AccompanimentTuning.NOISE_MILLIS.size()];
        double beat = times[0];
        for (int i = 1; i < times.length; i++) {
            int last = counts.get(i - 1);
            double place = place(last, swing) + (times[i] - beat) / millis;
            int below = Math.max(
                    times[i] - times[i - 1] < AccompanimentTuning.SHARED_MILLIS ? last : last + 1, (int) place);
            int count = place < (place(below, swing) + place(below + 1, swing)) / 2 ? below : below + 1;
            double late = millis * (place - place(count, swing));
            for (int hand = 0; hand < costs.length; hand++) {
                double noise = AccompanimentTuning.NOISE_MILLIS.get(hand)
                        + AccompanimentTuning.NOISE_SHARE * (times[i] - times[i - 1]);
                costs[hand] += count == last
                        ? AccompanimentTuning.SHARED_COST
                        : ScoreFollower.surprise(late / noise) + Math.log(noise / millis);
            }
            beat = count == last
                    ? beat
                    : times[i]
                            - (1 - AccompanimentTuning.FOLLOW_SHARE)
                                    * Math.max(-millis / 2, Math.min(millis / 2, late));
            counts.add(count);
        }
        double value = Stream.concat(USUAL_VALUES.stream(), RARE_VALUES.stream())
                .filter(steps -> Math.abs(millis / steps / stepMillis - 1) <= AccompanimentTuning.LOCK_SHARE)
                .findFirst()
                .orElse(0.0);
        double gain = value == 0 ? 0 : AccompanimentTuning.LOCK_GAIN / (USUAL_VALUES.contains(value) ? 1 : 2);
        return new StrokeGrid(
                millis,
                value == 0 ? millis / stepMillis : value,
                value > 0,
                swing,
                counts,
                Arrays.stream(costs).min().orElseThrow() + (swing > 0 ? AccompanimentTuning.SWING_COST : 0) - gain);
    }

    private static double place(int count, double swing) {
        return count + count % 2 * swing;
    }

    /** For playing it so many times as slowly. */
    StrokeGrid stretched(double factor) {
        return new StrokeGrid(millis, factor * steps, locked, swing, counts, cost);
    }

    /** In steps. */
    double time(int count) {
        return steps * place(count, swing);
    }

    /** How long a step is in B. */
    double stepMillis() {
        return millis / steps;
    }

    /** The first stroke on a pulse or after it. */
    int firstFrom(int count) {
        int found = Collections.binarySearch(counts, count);
        int first = found < 0 ? -found - 1 : found;
        while (first > 0 && counts.get(first - 1) == count) {
            first--;
        }
        return first;
    }
}
