package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Puts a cycle of gaps on the clock. A gap that is near a multiple of the pulse is made one, and a swing is kept as it was.
 *
 * @param stepMillis how long a step is in B
 * @param locked whether the pulse was near enough to a note value to have been meant as one
 * @param onsets in steps, with the period last
 */
record ClockedCycle(double stepMillis, double pulseMillis, boolean locked, List<Double> onsets) {
    private static final double[] NOTE_VALUES = {
        1, 2, 4, 0.5, 8, 16, 4 / 3.0, 2 / 3.0, 8 / 3.0, 3, 1.5, 6, 16 / 3.0, 1 / 3.0, 12
    };

    static ClockedCycle of(HitCounting counting, double clockStepMillis) {
        List<Double> gaps = counting.gaps().values();
        double[] times = new double[gaps.size() + 1];
        for (int i = 0; i < gaps.size(); i++) {
            times[i + 1] = times[i] + gaps.get(i);
        }
        double period = counting.period();
        double shortest = Collections.min(gaps);
        DoubleUnaryOperator slack = gap -> Math.max(
                StepTuning.SNAP_MILLIS,
                StepTuning.SNAP_ERRORS * counting.gaps().error() * (gap + StepTuning.GAP_FLOOR_MILLIS));
        double found = IntStream.rangeClosed(gaps.size(), (int)
                        Math.ceil(period / Math.min(shortest, 2 * StepTuning.STROKE_MILLIS)))
                .filter(count -> gaps.stream()
                                .mapToDouble(gap -> Math.max(1, Math.rint(gap * count / period)))
                                .sum()
                        == count)
                .mapToDouble(count -> period / count)
                .filter(unit -> gaps.stream()
                        .allMatch(gap -> Math.abs(Math.IEEEremainder(gap, unit)) <= slack.applyAsDouble(gap)))
                .findFirst()
                .orElse(0);
        // Swung notes go in pairs, and some pulse that is no note value may fit them by chance.
        double pair = period / Math.max(1, Math.rint(period / clockStepMillis / 2));
        boolean swung = found == 0
                || (found < 0.9 * shortest
                        && valueOf(found, clockStepMillis).isEmpty()
                        && valueOf(pair, clockStepMillis).isPresent());
        double pulse = swung ? 0 : found;
        double unit = swung ? pair : found;
        OptionalDouble value = valueOf(unit, clockStepMillis);
        double stepMillis = value.isPresent() ? unit / value.getAsDouble() : clockStepMillis;
        List<Double> onsets = new ArrayList<>(List.of(0.0));
        double units = 0;
        for (int i = 1; i < times.length; i++) {
            units = pulse > 0 ? units + Math.rint(gaps.get(i - 1) / pulse) : times[i] / unit;
            double near =
                    Math.abs(units - Math.rint(units)) * unit <= StepTuning.SNAP_MILLIS ? Math.rint(units) : units;
            onsets.add(near * value.orElse(unit / stepMillis));
        }
        return new ClockedCycle(stepMillis, unit, value.isPresent(), onsets);
    }

    private static OptionalDouble valueOf(double millis, double stepMillis) {
        return Arrays.stream(NOTE_VALUES)
                .filter(steps -> Math.abs(millis / steps / stepMillis - 1) <= StepTuning.LOCK_SHARE)
                .findFirst();
    }

    double time(int hit) {
        int size = onsets.size() - 1;
        return Math.floorDiv(hit, size) * onsets.get(size) + onsets.get(hit % size);
    }
}
