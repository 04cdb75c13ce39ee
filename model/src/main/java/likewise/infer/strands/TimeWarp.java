package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** From A's time to B's: straight lines between the landmarks, and the mean pace beyond them. */
final class TimeWarp {
    private final double[] chordOnsets;
    private final double[] knownInA;
    private final double[] knownInB;
    private final double pace;

    /** A landmark that is NaN, or does not lie after the one before, is passed over. */
    TimeWarp(double[] chordOnsets, double[] landmarks) {
        this.chordOnsets = chordOnsets;
        List<Integer> known = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (int chord = 0; chord < chordOnsets.length; chord++) {
            if (landmarks[chord] > last + 1) {
                known.add(chord);
                last = landmarks[chord];
            }
        }
        knownInA = known.stream().mapToDouble(chord -> chordOnsets[chord]).toArray();
        knownInB = known.stream().mapToDouble(chord -> landmarks[chord]).toArray();
        pace = knownInA.length < 2 ? 1 : (last - knownInB[0]) / (knownInA[knownInA.length - 1] - knownInA[0]);
    }

    double pace() {
        return pace;
    }

    /** A chord's onset in A. */
    double onsetInA(int chord) {
        return chordOnsets[chord];
    }

    double timeInB(double millis) {
        int found = Arrays.binarySearch(knownInA, millis);
        int before = found >= 0 ? found : -found - 2;
        if (before < 0 || before == knownInA.length - 1) {
            return knownInB[Math.max(0, before)] + pace * (millis - knownInA[Math.max(0, before)]);
        }
        return knownInB[before]
                + (millis - knownInA[before])
                        * (knownInB[before + 1] - knownInB[before])
                        / (knownInA[before + 1] - knownInA[before]);
    }

    /** How much slower than its mean B is after a chord. */
    double stretch(int chord) {
        double slope =
                chord + 1 < chordOnsets.length ? gapInB(chord) / (chordOnsets[chord + 1] - chordOnsets[chord]) : pace;
        return Math.max(1 / LayoutTuning.MAX_STRETCH, Math.min(LayoutTuning.MAX_STRETCH, slope / pace));
    }

    private double gapInB(int chord) {
        return timeInB(chordOnsets[chord + 1]) - timeInB(chordOnsets[chord]);
    }

    /** The mean time between chords in B if they come steadily, and otherwise 0. */
    double steadyGap() {
        DoubleSummaryStatistics gaps = IntStream.range(0, chordOnsets.length - 1)
                .mapToDouble(this::gapInB)
                .summaryStatistics();
        return gaps.getMax() < LayoutTuning.STEADY_GAP_FACTOR * gaps.getMin() ? gaps.getAverage() : 0;
    }
}
