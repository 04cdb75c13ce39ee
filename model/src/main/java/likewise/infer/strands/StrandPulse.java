package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.Statistics;
import likewise.pattern.Strand;

/**
 * The unit that a figure's times are multiples of. Rounding to it takes out the hand's unevenness. A coarse unit says
 * less and so is likelier, unless it moves the notes further than the hand strayed.
 *
 * @param millis the unit, or 0 for strands that have no times
 * @param count how many units the longest time has
 */
record StrandPulse(double millis, int count) {

    private static final double[] PLAIN_STEPS = {0.5, 1, 2, 4, 8, 16};
    private static final double[] DOTTED_AND_TRIPLET_STEPS = {
        0.25, 1 / 3.0, 2 / 3.0, 4 / 3.0, 1.5, 8 / 3.0, 3, 5, 16 / 3.0, 6, 7, 12
    };

    /** A time that was measured over so many of itself. */
    private record Time(double millis, double reach) {}

    static StrandPulse of(List<Strand> strands, Explanation explanation) {
        Layout layout = explanation.layout();
        List<Time> times = new ArrayList<>();
        for (int i = 0; i < strands.size(); i++) {
            Strand strand = strands.get(i);
            int turns = explanation.parts().get(i).hits().stream()
                    .mapToInt(hit -> hit.impulse().turn())
                    .max()
                    .orElse(0);
            times.add(new Time(strand.delay(), 1));
            // A period that shows only from chord to chord was measured over all the chords.
            times.add(new Time(strand.period(), turns > 0 ? turns : layout.chords()));
        }
        times.removeIf(time -> time.millis() <= 0);
        if (times.isEmpty()) {
            return new StrandPulse(0, 0);
        }
        if (explanation.beat() > 0) {
            times.add(new Time(explanation.beat(), 3));
        }
        double strayed = Statistics.median(explanation
                .hits()
                .filter(hit -> hit.impulse().millis() > hit.source().onset())
                .mapToDouble(hit -> Math.abs(explanation.lateness(hit))));
        return best(strands, times, Math.max(MeasureTuning.MIN_DEVIATION, MeasureTuning.STRAY_FACTOR * strayed));
    }

    private static StrandPulse best(List<Strand> strands, List<Time> times, double deviation) {
        double longest = times.stream().mapToDouble(Time::millis).max().orElseThrow();
        double[] sorted = times.stream().mapToDouble(Time::millis).sorted().toArray();
        long freedoms = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] - sorted[i - 1]
                        > Math.max(JudgeTuning.TOGETHER_MILLIS, MeasureTuning.SAME_TIME * sorted[i]))
                .count();
        StrandPulse best = new StrandPulse(longest, 1);
        double leastCost = Double.MAX_VALUE;
        for (int count = 1;
                count <= MeasureTuning.MAX_COUNT && longest / count >= MeasureTuning.MIN_PULSE_MILLIS;
                count++) {
            StrandPulse guess = new StrandPulse(longest / count, count);
            double products = 0;
            double squares = 0;
            for (Time time : times) {
                double units = guess.units(time.millis()) * time.reach();
                products += units * time.millis() * time.reach();
                squares += units * units;
            }
            StrandPulse pulse = new StrandPulse(products / squares, count);
            double variance = deviation * deviation
                    + Math.pow(MeasureTuning.PULSE_SHARE * Math.min(pulse.millis, MeasureTuning.LONG_PULSE_MILLIS), 2);
            // Even notes are what a hand aims at most often, and leans on most.
            variance = pulse.isFilledBy(strands)
                    ? MeasureTuning.EVEN_VARIANCE * variance
                    : Math.min(variance, MeasureTuning.MAX_DEVIATION * MeasureTuning.MAX_DEVIATION);
            double cost = freedoms * Math.log(count)
                    + (MeasureTuning.MAX_COUNT % count == 0 ? 0 : MeasureTuning.ODD_COUNT_COST);
            for (Time time : times) {
                cost += Math.pow(time.reach() * (time.millis() - pulse.round(time.millis())), 2) / variance / 2;
            }
            if (cost < leastCost) {
                leastCost = cost;
                best = pulse;
            }
        }
        return best;
    }

    /** Whether a note falls on every unit. */
    private boolean isFilledBy(List<Strand> strands) {
        return count > 1
                && IntStream.range(0, count)
                        .allMatch(unit -> strands.stream().anyMatch(strand -> {
                            long after = unit - Math.round(strand.delay() / millis);
                            return after == 0 || (after > 0 && strand.repeats() && after % units(strand.period()) == 0);
                        }));
    }

    private long units(double time) {
        return Math.max(1, Math.round(time / millis));
    }

    double round(double time) {
        return time == 0 || millis == 0 ? time : millis * units(time);
    }

    /**
     * Steps to a millisecond, if the unit is near enough to a note value to have been meant as one. Any speed is near
     * some dotted or triplet value, so those count only where the chords are on the clock's beats too.
     */
    OptionalDouble lockedRate(double stepMillis, boolean repeats, Layout layout) {
        return DoubleStream.concat(Arrays.stream(PLAIN_STEPS), Arrays.stream(DOTTED_AND_TRIPLET_STEPS))
                .filter(steps -> {
                    double off = Math.abs(millis - steps * stepMillis);
                    boolean plain = Arrays.binarySearch(PLAIN_STEPS, steps) >= 0;
                    return (!repeats && count * off <= MeasureTuning.LOCK_MILLIS)
                            || (off <= MeasureTuning.LOCK_TOLERANCE * steps * stepMillis
                                    && (plain || chordsFit(millis / steps, layout)));
                })
                .map(steps -> steps / millis)
                .findFirst();
    }

    private static boolean chordsFit(double stepMillis, Layout layout) {
        List<SourceNote> sources = layout.sources();
        double[] offBeat = IntStream.range(1, sources.size())
                .filter(i -> sources.get(i).chord() > sources.get(i - 1).chord())
                .mapToDouble(i -> (sources.get(i).onset() - sources.get(i - 1).onset()) / stepMillis)
                .map(steps -> Math.abs(Math.IEEEremainder(steps, steps < 3 ? 2 : 4)))
                .toArray();
        return Statistics.distance(offBeat, 0) < MeasureTuning.ON_BEAT_STEPS;
    }
}
