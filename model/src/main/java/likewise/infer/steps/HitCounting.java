package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.infer.judge.Statistics;
import likewise.pattern.StepRhythm;
import org.jspecify.annotations.Nullable;

/**
 * A numbering of phrase B's strokes as the hits of one rhythm, with that rhythm's cycle of gaps. If the rhythm starts
 * afresh with each chord, each chord's first stroke is hit 0. If it runs on, the numbers run on too, and start again
 * only with each pair.
 *
 * @param start where the hits are counted from
 * @param firstHits the number of each chord's first hit
 * @param gaps the cycle of milliseconds from each hit to the next
 */
record HitCounting(StepRhythm.Start start, List<ChordPassage> passages, List<Integer> firstHits, CycleFitter.Fit gaps) {
    /** A stroke of phrase B, with its chord and its number as a hit. */
    record Hit(ChordPassage passage, Stroke stroke, int number) {
        /** Returns the time since the first stroke of this hit's chord. */
        double elapsedMillis() {
            return stroke.onsetMillis() - passage.strokes().get(0).onsetMillis();
        }
    }

    /**
     * Returns the counting with the cheapest cycle of gaps, or nothing if phrase B cannot be counted in the way that is
     * asked for.
     *
     * @param runsOn whether the rhythm runs on across the chords. If it does not, every chord must begin with a stroke.
     */
    static Optional<HitCounting> of(List<ChordPassage> passages, boolean runsOn) {
        if (!runsOn && !passages.stream().allMatch(ChordPassage::beginsWithStroke)) {
            return Optional.empty();
        }
        int strokes =
                passages.stream().mapToInt(passage -> passage.strokes().size()).sum();
        int longest = runsOn
                ? strokes
                : passages.stream()
                        .mapToInt(passage -> passage.strokes().size())
                        .max()
                        .orElseThrow();
        int maxSize = Math.min(longest, CycleFitter.maxSize(strokes));
        HitCounting best = null;
        for (int size = 1; size <= maxSize && (best == null || size * StepTuning.NUMBER_COST < best.cost()); size++) {
            HitCounting counting = runsOn ? runningOn(passages, size) : restarting(passages, size);
            if (counting != null
                    && counting.gaps.values().stream().allMatch(gap -> gap > 0)
                    && (best == null || counting.cost() < best.cost())) {
                best = counting;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Counts from each chord, with a cycle of some size. The time from a chord's last stroke to its end is usually a
     * gap that was cut short. So it is used only if that gap is seen nowhere else, or is seen to be clearly shorter. At
     * the end of a pair it is used only if the gap is unseen and there is no other chord.
     */
    private static HitCounting restarting(List<ChordPassage> passages, int size) {
        List<CycleFitter.Sample> samples = new ArrayList<>();
        passages.forEach(passage -> addGaps(passage.strokes(), 0, samples));
        CycleFitter.Fit within = CycleFitter.ofGaps(samples, size);
        for (ChordPassage passage : passages) {
            int last = passage.strokes().size() - 1;
            double untilChordEnds =
                    passage.endMillis() - passage.strokes().get(last).onsetMillis();
            boolean unseen = Double.isNaN(within.at(last));
            if (passage.endsPair()
                    ? unseen && passages.size() == 1
                    : unseen || untilChordEnds > within.at(last) + 2 * StepTuning.ON_CHORD_MILLIS) {
                samples.add(new CycleFitter.Sample(last, untilChordEnds));
            }
        }
        return new HitCounting(
                StepRhythm.Start.CHORD,
                passages,
                Collections.nCopies(passages.size(), 0),
                CycleFitter.ofGaps(samples, size));
    }

    /**
     * Counts on across the chords, with a cycle of some size. Hits that would have fallen in a rest are counted too,
     * and if there are any, the rhythm has kept time through the rest and is tied to the bar. Returns null if such a
     * hit's gap has not been seen before the rest.
     */
    private static @Nullable HitCounting runningOn(List<ChordPassage> passages, int size) {
        List<CycleFitter.Sample> samples = new ArrayList<>();
        List<Integer> firstHits = new ArrayList<>();
        Stroke last = null;
        int next = 0;
        boolean isAfterRest = false;
        boolean countsThroughRest = false;
        for (ChordPassage passage : passages) {
            next = passage.beginsPair() ? 0 : next;
            last = passage.beginsPair() ? null : last;
            isAfterRest |= passage.afterRest();
            if (last != null && !passage.strokes().isEmpty()) {
                double gap = passage.strokes().get(0).onsetMillis() - last.onsetMillis();
                CycleFitter.Fit known = isAfterRest ? CycleFitter.ofGaps(samples, size) : null;
                while (known != null && gap - known.at(next - 1) > known.at(next) / 2) {
                    if (!(known.at(next - 1) > 0)) {
                        return null;
                    }
                    gap -= known.at(next++ - 1);
                    countsThroughRest = true;
                }
                samples.add(new CycleFitter.Sample(next - 1, gap));
            }
            firstHits.add(next);
            addGaps(passage.strokes(), next, samples);
            next += passage.strokes().size();
            if (!passage.strokes().isEmpty()) {
                last = passage.strokes().get(passage.strokes().size() - 1);
                isAfterRest = false;
            }
        }
        return new HitCounting(
                countsThroughRest ? StepRhythm.Start.BAR : StepRhythm.Start.FIRST_CHORD,
                passages,
                firstHits,
                CycleFitter.ofGaps(samples, size));
    }

    /** Adds the gaps between some strokes as samples, given the number of the first stroke's hit. */
    private static void addGaps(List<Stroke> strokes, int first, List<CycleFitter.Sample> samples) {
        for (int i = 1; i < strokes.size(); i++) {
            samples.add(new CycleFitter.Sample(
                    first + i - 1,
                    strokes.get(i).onsetMillis() - strokes.get(i - 1).onsetMillis()));
        }
    }

    /** Whether every chord's first hit is the first of a round, in a cycle of so many hits. */
    boolean everyChordBeginsRound(int size) {
        return firstHits.stream().allMatch(first -> first % size == 0);
    }

    List<Hit> hits() {
        return passages.stream()
                .flatMap(passage -> IntStream.range(0, passage.strokes().size())
                        .mapToObj(i -> new Hit(passage, passage.strokes().get(i), firstHits.get(passage.chord()) + i)))
                .toList();
    }

    /**
     * Returns the cost of the gaps, with a penalty for an uneven rhythm that the chords cut off. Such a rhythm is
     * likelier to go round a whole number of times in each chord, or to last a whole number of chords.
     */
    double cost() {
        double chordMillis = Statistics.median(IntStream.range(1, passages.size())
                .mapToDouble(
                        i -> passages.get(i).startMillis() - passages.get(i - 1).startMillis()));
        double ratio = Math.max(chordMillis, periodMillis()) / Math.min(chordMillis, periodMillis());
        boolean hasWholeRounds = periodMillis() > StepTuning.LONG_CYCLE_CHORDS * chordMillis
                || passages.stream()
                                        .filter(passage -> passage.strokes().size() % gaps.size() == 0)
                                        .count()
                                * 2
                        >= passages.size();
        boolean fills = chordMillis == 0
                || gaps.size() == 1
                || (hasWholeRounds && Math.abs(ratio / Math.rint(ratio) - 1) < StepTuning.FILL_SHARE);
        return gaps.cost() + (fills ? 0 : StepTuning.CUT_OFF_COST);
    }

    /** Returns how long one round of the gaps takes. */
    double periodMillis() {
        return gaps.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
