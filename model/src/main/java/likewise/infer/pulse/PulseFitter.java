package likewise.infer.pulse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.ScoreFollower;
import likewise.infer.judge.Statistics;

/**
 * Fits a pulse to times that a hand played. There is a method for each kind of evidence that a search can have. All follow one
 * principle: a finer pulse fits any times at all, so the coarsest pulse that the hand's unevenness allows is the one that was meant.
 */
public final class PulseFitter {
    /**
     * A pulse, with each of some onsets numbered by the pulse that it falls on. The first is on pulse 0.
     *
     * @param cost how unlikely the onsets are on this pulse, in nats, or 0 where there is no other pulse to compare it with
     */
    public record Numbering(Pulse pulse, List<Integer> numbers, double cost) {}

    /**
     * A delay or a period that was measured.
     *
     * @param repeats how many times it was seen end to end. Its error is that many times smaller.
     */
    public record MeasuredTime(double millis, double repeats) {}

    /** A pulse, and the count of pulses that it divides the longest of some times into. */
    public record Division(Pulse pulse, int count) {
        public static final Division NONE = new Division(Pulse.NONE, 0);
    }

    private PulseFitter() {}

    /** Takes the shortest gaps between at least two onsets as the pulse. */
    public static Numbering ofShortestGaps(double[] onsets) {
        double[] gaps = IntStream.range(1, onsets.length)
                .mapToDouble(i -> onsets[i] - onsets[i - 1])
                .toArray();
        double shortest = Arrays.stream(gaps).min().orElseThrow();
        Pulse rough = new Pulse(
                Statistics.median(Arrays.stream(gaps).filter(gap -> gap < PulseTuning.ONE_PULSE_FACTOR * shortest)));
        List<Integer> numbers = new ArrayList<>(List.of(0));
        for (int i = 0; i < gaps.length; i++) {
            numbers.add(numbers.get(i) + (int) rough.countIn(gaps[i]));
        }
        return new Numbering(new Pulse((onsets[gaps.length] - onsets[0]) / numbers.get(gaps.length)), numbers, 0);
    }

    /**
     * Finds the likeliest unit of some delays and periods, by dividing the longest of them into more and more pulses.
     *
     * @param deviationMillis how far the hand was seen to stray
     * @param isEven tells whether a note falls on every pulse of a division
     */
    public static Division ofMeasuredTimes(
            List<MeasuredTime> times, double deviationMillis, Predicate<Division> isEven) {
        double[] sorted =
                times.stream().mapToDouble(MeasuredTime::millis).sorted().toArray();
        double longest = sorted[sorted.length - 1];
        long otherTimes = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] - sorted[i - 1]
                        > Math.max(JudgeTuning.TOGETHER_MILLIS, PulseTuning.SAME_TIME_SHARE * sorted[i]))
                .count();
        Division best = new Division(new Pulse(longest), 1);
        double leastCost = Double.MAX_VALUE;
        for (int count = 1;
                count <= PulseTuning.MAX_COUNT && longest / count >= PulseTuning.MIN_PULSE_MILLIS;
                count++) {
            Division division = new Division(refined(new Pulse(longest / count), times), count);
            Pulse pulse = division.pulse;
            double variance = deviationMillis * deviationMillis
                    + Math.pow(PulseTuning.STRAY_SHARE * Math.min(pulse.millis(), PulseTuning.LONG_PULSE_MILLIS), 2);
            variance = isEven.test(division)
                    ? PulseTuning.EVEN_VARIANCE_FACTOR * variance
                    : Math.min(variance, PulseTuning.MAX_DEVIATION_MILLIS * PulseTuning.MAX_DEVIATION_MILLIS);
            // Each time but the longest could have fallen on any of the pulses.
            double cost = otherTimes * Math.log(count)
                    + (PulseTuning.MAX_COUNT % count == 0 ? 0 : PulseTuning.ODD_COUNT_COST);
            for (MeasuredTime time : times) {
                cost += Math.pow(time.repeats * (time.millis - pulse.round(time.millis)), 2) / variance / 2;
            }
            if (cost < leastCost) {
                leastCost = cost;
                best = division;
            }
        }
        return best;
    }

    /** Counts each time in a rough pulse, and returns the pulse that fits those counts by least squares. */
    private static Pulse refined(Pulse rough, List<MeasuredTime> times) {
        double products = 0;
        double squares = 0;
        for (MeasuredTime time : times) {
            double pulses = rough.countIn(time.millis) * time.repeats;
            products += pulses * time.millis * time.repeats;
            squares += pulses * pulses;
        }
        return new Pulse(products / squares);
    }

    /**
     * Finds the coarsest pulse that divides a cycle of gaps evenly, and that every gap is nearly a multiple of.
     *
     * @param periodMillis the sum of the gaps
     * @param finestMillis about the shortest pulse to try
     * @param slack gives, for a gap, how far from a multiple of the pulse it may be
     */
    public static Optional<Pulse> ofCycle(
            List<Double> gaps, double periodMillis, double finestMillis, DoubleUnaryOperator slack) {
        return IntStream.rangeClosed(gaps.size(), (int) Math.ceil(periodMillis / finestMillis))
                .filter(count -> gaps.stream()
                                .mapToDouble(gap -> Math.max(1, Math.rint(gap * count / periodMillis)))
                                .sum()
                        == count)
                .mapToObj(count -> new Pulse(periodMillis / count))
                .filter(pulse -> gaps.stream()
                        .allMatch(gap -> Math.abs(Math.IEEEremainder(gap, pulse.millis())) <= slack.applyAsDouble(gap)))
                .findFirst();
    }

    /** Follows a row of strokes, whose tempo may drift, with every plausible pulse and swing. The shortest pulse comes first. */
    public static List<Numbering> ofStrokes(double[] onsets) {
        List<Numbering> all = new ArrayList<>();
        for (double millis = PulseTuning.SHORTEST_STROKE_PULSE_MILLIS;
                millis < PulseTuning.LONGEST_STROKE_PULSE_MILLIS;
                millis *= PulseTuning.PULSE_FACTOR) {
            for (double swing : PulseTuning.SWINGS) {
                all.add(follow(onsets, new Pulse(millis, swing)));
            }
        }
        return all;
    }

    private static Numbering follow(double[] onsets, Pulse pulse) {
        double millis = pulse.millis();
        List<Integer> numbers = new ArrayList<>(List.of(0));
        double[] costByHand = new double[PulseTuning.NOISE_MILLIS.size()];
        double lastPulseAt = onsets[0];
        for (int i = 1; i < onsets.length; i++) {
            int last = numbers.get(i - 1);
            double gap = onsets[i] - onsets[i - 1];
            double position = pulse.position(last) + (onsets[i] - lastPulseAt) / millis;
            int below = Math.max(gap < PulseTuning.SHARED_MILLIS ? last : last + 1, (int) position);
            int number = position < (pulse.position(below) + pulse.position(below + 1)) / 2 ? below : below + 1;
            double late = millis * (position - pulse.position(number));
            for (int hand = 0; hand < costByHand.length; hand++) {
                double noise = PulseTuning.NOISE_MILLIS.get(hand) + PulseTuning.NOISE_SHARE * gap;
                // The logarithm charges a fine pulse for the many other positions that would have fitted too.
                costByHand[hand] += number == last
                        ? PulseTuning.SHARED_COST
                        : ScoreFollower.deviationCost(late / noise) + Math.log(noise / millis);
            }
            if (number != last) {
                lastPulseAt =
                        onsets[i] - (1 - PulseTuning.FOLLOW_SHARE) * Math.max(-millis / 2, Math.min(millis / 2, late));
            }
            numbers.add(number);
        }
        return new Numbering(
                pulse,
                numbers,
                Arrays.stream(costByHand).min().orElseThrow() + (pulse.swing() > 0 ? PulseTuning.SWING_COST : 0));
    }
}
