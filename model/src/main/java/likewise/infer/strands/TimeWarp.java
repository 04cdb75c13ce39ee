package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** From A's time to B's: straight lines between the landmarks, and the mean pace beyond them. */
final class TimeWarp {
    private final double[] onsets;
    private final double[] from;
    private final double[] to;
    private final double pace;

    /** A landmark that is NaN, or does not lie after the one before, is passed over. */
    TimeWarp(double[] onsets, double[] landmarks) {
        this.onsets = onsets;
        List<Integer> known = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (int chord = 0; chord < onsets.length; chord++) {
            if (landmarks[chord] > last + 1) {
                known.add(chord);
                last = landmarks[chord];
            }
        }
        from = known.stream().mapToDouble(chord -> onsets[chord]).toArray();
        to = known.stream().mapToDouble(chord -> landmarks[chord]).toArray();
        pace = from.length < 2 ? 1 : (last - to[0]) / (from[from.length - 1] - from[0]);
    }

    double pace() {
        return pace;
    }

    /** A chord's onset in A. */
    double from(int chord) {
        return onsets[chord];
    }

    double to(double millis) {
        int found = Arrays.binarySearch(from, millis);
        int before = found >= 0 ? found : -found - 2;
        if (before < 0 || before == from.length - 1) {
            return to[Math.max(0, before)] + pace * (millis - from[Math.max(0, before)]);
        }
        return to[before] + (millis - from[before]) * (to[before + 1] - to[before]) / (from[before + 1] - from[before]);
    }

    /** How much slower than its mean B is after a chord. */
    double stretch(int chord) {
        double slope = chord + 1 < onsets.length ? gap(chord) / (onsets[chord + 1] - onsets[chord]) : pace;
        return Math.max(1 / LayoutTuning.MAX_STRETCH, Math.min(LayoutTuning.MAX_STRETCH, slope / pace));
    }

    private double gap(int chord) {
        return to(onsets[chord + 1]) - to(onsets[chord]);
    }

    /** The mean time between chords in B if they come steadily, and otherwise 0. */
    double steadyGap() {
        DoubleSummaryStatistics gaps =
                IntStream.range(0, onsets.length - 1).mapToDouble(this::gap).summaryStatistics();
        return gaps.getMax() < LayoutTuning.STEADY * gaps.getMin() ? gaps.getAverage() : 0;
    }
}
