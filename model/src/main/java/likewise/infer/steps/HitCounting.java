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
 * B's strokes as the hits of one cycle of gaps.
 *
 * @param firsts by chord, the number of its first hit
 * @param gaps from each hit to the next
 */
record HitCounting(StepRhythm.Start start, List<ChordPassage> passages, List<Integer> firsts, Cycles.Fit gaps) {
    /** A stroke, with its chord and its number. */
    record Hit(ChordPassage passage, Stroke stroke, int number) {
        double elapsed() {
            return stroke.millis() - passage.strokes().get(0).millis();
        }
    }

    /** The cheapest, if B can be counted from that start at all. Rests that it keeps time through tie it to the bar. */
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
        int most = Math.min(longest, Cycles.longest(strokes));
        HitCounting best = null;
        for (int size = 1; size <= most && (best == null || size * StepTuning.NUMBER_COST < best.cost()); size++) {
            HitCounting counting = runsOn ? runningOn(passages, size) : restarting(passages, size);
            if (counting != null
                    && counting.gaps.values().stream().allMatch(gap -> gap > 0)
                    && (best == null || counting.cost() < best.cost())) {
                best = counting;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The time from a chord's last stroke to its end is a gap only if no chord shows a longer one. */
    private static HitCounting restarting(List<ChordPassage> passages, int size) {
        List<Cycles.Sample> samples = new ArrayList<>();
        passages.forEach(passage -> addGaps(passage.strokes(), 0, samples));
        Cycles.Fit within = Cycles.ofGaps(samples, size);
        for (ChordPassage passage : passages) {
            int last = passage.strokes().size() - 1;
            double rest = passage.until() - passage.strokes().get(last).millis();
            boolean unseen = Double.isNaN(within.at(last));
            if (passage.isLast()
                    ? unseen && passages.size() == 1
                    : unseen || rest > within.at(last) + 2 * StepTuning.ON_CHORD_MILLIS) {
                samples.add(new Cycles.Sample(last, rest));
            }
        }
        return new HitCounting(
                StepRhythm.Start.CHORD,
                passages,
                Collections.nCopies(passages.size(), 0),
                Cycles.ofGaps(samples, size));
    }

    private static @Nullable HitCounting runningOn(List<ChordPassage> passages, int size) {
        List<Cycles.Sample> samples = new ArrayList<>();
        List<Integer> firsts = new ArrayList<>();
        Stroke last = null;
        int next = 0;
        boolean rested = false;
        boolean rests = false;
        for (ChordPassage passage : passages) {
            next = passage.isFirst() ? 0 : next;
            last = passage.isFirst() ? null : last;
            rested |= passage.afterRest();
            if (last != null && !passage.strokes().isEmpty()) {
                double gap = passage.strokes().get(0).millis() - last.millis();
                Cycles.Fit known = rested ? Cycles.ofGaps(samples, size) : null;
                while (known != null && gap - known.at(next - 1) > known.at(next) / 2) {
                    if (!(known.at(next - 1) > 0)) {
                        return null;
                    }
                    gap -= known.at(next++ - 1);
                    rests = true;
                }
                samples.add(new Cycles.Sample(next - 1, gap));
            }
            firsts.add(next);
            addGaps(passage.strokes(), next, samples);
            next += passage.strokes().size();
            if (!passage.strokes().isEmpty()) {
                last = passage.strokes().get(passage.strokes().size() - 1);
                rested = false;
            }
        }
        return new HitCounting(
                rests ? StepRhythm.Start.BAR : StepRhythm.Start.FIRST_CHORD,
                passages,
                firsts,
                Cycles.ofGaps(samples, size));
    }

    private static void addGaps(List<Stroke> strokes, int first, List<Cycles.Sample> samples) {
        for (int i = 1; i < strokes.size(); i++) {
            samples.add(new Cycles.Sample(
                    first + i - 1, strokes.get(i).millis() - strokes.get(i - 1).millis()));
        }
    }

    /** Whether every chord begins a cycle of so many hits. */
    boolean beginsRounds(int size) {
        return firsts.stream().allMatch(first -> first % size == 0);
    }

    List<Hit> hits() {
        return passages.stream()
                .flatMap(passage -> IntStream.range(0, passage.strokes().size())
                        .mapToObj(i -> new Hit(passage, passage.strokes().get(i), firsts.get(passage.chord()) + i)))
                .toList();
    }

    /** An uneven rhythm is likelier to fill its chords, or to be filled by them, than to be cut off. */
    double cost() {
        double chord = Statistics.median(IntStream.range(1, passages.size())
                .mapToDouble(i -> passages.get(i).start() - passages.get(i - 1).start()));
        double times = Math.max(chord, period()) / Math.min(chord, period());
        boolean whole = period() > 1.5 * chord
                || passages.stream()
                                        .filter(passage -> passage.strokes().size() % gaps.size() == 0)
                                        .count()
                                * 2
                        >= passages.size();
        boolean fills = chord == 0
                || gaps.size() == 1
                || (whole && Math.abs(times / Math.rint(times) - 1) < StepTuning.FILL_SHARE);
        return gaps.cost() + (fills ? 0 : StepTuning.CUT_OFF_COST);
    }

    double period() {
        return gaps.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
