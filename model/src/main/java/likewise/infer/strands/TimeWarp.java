package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Maps times in phrase A to times in phrase B. Between two landmarks the map is a straight line, and before the first
 * and after the last it goes on at the mean pace.
 */
final class TimeWarp {
    private final double[] chordOnsets;

    /** The onsets in phrase A of the chords that have a landmark. */
    private final double[] knownInA;

    /** The landmarks of the chords in {@link #knownInA}. */
    private final double[] knownInB;

    private final double pace;

    /**
     * Makes the map from each chord's onset and landmark. A landmark that is NaN, or is not after the one before, is
     * ignored.
     */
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

    /** Returns how many times as long phrase B takes as A, from the first landmark to the last. */
    double pace() {
        return pace;
    }

    /** Returns the onset of a numbered chord in phrase A. */
    double onsetInA(int chord) {
        return chordOnsets[chord];
    }

    /** Returns the time in phrase B that stands for a time in A. */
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

    /** Returns how many times slower than its mean pace phrase B is, from a chord to the next. */
    double stretch(int chord) {
        double slope =
                chord + 1 < chordOnsets.length ? gapInB(chord) / (chordOnsets[chord + 1] - chordOnsets[chord]) : pace;
        return Math.max(1 / LayoutTuning.MAX_STRETCH, Math.min(LayoutTuning.MAX_STRETCH, slope / pace));
    }

    private double gapInB(int chord) {
        return timeInB(chordOnsets[chord + 1]) - timeInB(chordOnsets[chord]);
    }

    /** Returns the mean time between chords in phrase B if they come steadily, and otherwise 0. */
    double steadyGap() {
        DoubleSummaryStatistics gaps = IntStream.range(0, chordOnsets.length - 1)
                .mapToDouble(this::gapInB)
                .summaryStatistics();
        return gaps.getMax() < LayoutTuning.STEADY_GAP_FACTOR * gaps.getMin() ? gaps.getAverage() : 0;
    }
}
