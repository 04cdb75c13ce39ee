package likewise.infer.judge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import likewise.music.Note;

/**
 * Compares the notes that a reading gives for phrase A with phrase B, in pitch, onset, length and velocity. The
 * proposals of all the readers are judged here, so their costs can be compared.
 */
public final class Judge {
    private final List<ExpectedNote> expected;
    private final List<Note> b;
    private final ExpectedScore score = new ExpectedScore();

    private Judge(List<ExpectedNote> expected, List<Note> b) {
        this.expected = expected;
        this.b = b;
    }

    /**
     * Matches a reading's notes with phrase B, and returns the verdict.
     *
     * @param paceDeviation how far B's tempo may be from that of the expected notes, as a standard deviation; 0.1 is
     *     10%
     */
    public static Verdict of(List<ExpectedNote> expected, List<Note> b, double paceDeviation) {
        return new Judge(ExpectedNote.asPlayedByHand(expected), b).verdict(paceDeviation);
    }

    /** Presents the expected notes to the score follower. */
    private final class ExpectedScore implements ScoreFollower.Score {
        @Override
        public int size() {
            return expected.size();
        }

        @Override
        public double millis(int index) {
            return expected.get(index).onsetMillis();
        }

        /**
         * A match has a negative cost, because the verdict first charges for every note of B as if it were an extra
         * note.
         */
        @Override
        public double matchCost(int index, int played) {
            return b.get(played).pitch() == expected.get(index).pitch()
                    ? -JudgeTuning.SLIP_COST
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public double skipCost(int index) {
            return expected.get(index).isRequired() ? JudgeTuning.SLIP_COST : JudgeTuning.OPTIONAL_NOTE_COST;
        }

        @Override
        public double timingCost(double deviations) {
            return Math.min(JudgeTuning.MAX_TIMING_COST, ScoreFollower.deviationCost(deviations));
        }
    }

    private Verdict verdict(double paceDeviation) {
        ScoreFollower.Path last = new ScoreFollower(b).follow(score, 1, paceDeviation);
        List<ScoreFollower.Path> matches = new ArrayList<>();
        BitSet extra = new BitSet();
        BitSet missing = new BitSet();
        extra.set(0, b.size());
        missing.set(0, expected.size());
        for (ScoreFollower.Path path = last; path != null && path.expectedIndex() >= 0; path = path.previous()) {
            matches.add(path);
            extra.clear(path.playedIndex());
            missing.clear(path.expectedIndex());
        }
        // All of B may be a little louder or softer at no cost, or by any amount if its notes plainly agree on it.
        double[] lengths = matches.stream().mapToDouble(this::logLengthRatio).toArray();
        double[] levels = matches.stream().mapToDouble(this::logLevelRatio).toArray();
        double unevenness = Nuance.unevenness(expected.stream().map(ExpectedNote::source));
        double sharedLevel = Nuance.sharedLevel(levels, unevenness, JudgeTuning.SURE_LEVEL_STANDARD_ERRORS);
        boolean levelIsPlain = Math.abs(sharedLevel) >= JudgeTuning.PLAIN_LEVEL;
        double level = levelIsPlain ? sharedLevel : clamp(Statistics.median(levels), JudgeTuning.PLAIN_LEVEL);
        double cost = last.cost()
                + JudgeTuning.SLIP_COST * b.size()
                + steadinessAdjustment(matches)
                + JudgeTuning.LENGTH_WEIGHT * lengthCost(lengths)
                + scatterCost(
                        levels, level, Math.max(JudgeTuning.LEVEL_DEVIATION, JudgeTuning.SCATTER_FACTOR * unevenness));
        return new Verdict(
                b,
                matches.stream()
                        .sorted(Comparator.comparingInt(ScoreFollower.Path::expectedIndex))
                        .map(match -> new Match(
                                expected.get(match.expectedIndex()), b.get(match.playedIndex()), match.playedIndex()))
                        .toList(),
                missing.stream()
                        .mapToObj(expected::get)
                        .filter(ExpectedNote::isRequired)
                        .toList(),
                extra.stream().boxed().toList(),
                matches.stream()
                        .filter(match -> match.estimate().isOutOfTime())
                        .map(ScoreFollower.Path::playedIndex)
                        .toList(),
                levelIsPlain ? Math.exp(sharedLevel) : 1,
                cost,
                null);
    }

    /**
     * Returns how the cost of the timing changes when it is judged by this player's own steadiness, which is 0 or less.
     * From steady hands, a small deviation that comes every time was meant.
     */
    private double steadinessAdjustment(List<ScoreFollower.Path> matches) {
        double[] deviations = matches.stream()
                .filter(match -> {
                    int before = requireNonNull(match.previous()).expectedIndex();
                    return before >= 0
                            && score.millis(match.expectedIndex()) - score.millis(before) > JudgeTuning.TOGETHER_MILLIS;
                })
                .mapToDouble(match -> match.estimate().deviations())
                .toArray();
        DoubleUnaryOperator cost = scale -> Arrays.stream(deviations)
                .map(each -> score.timingCost(each / scale) + Math.log(scale))
                .sum();
        return Statistics.minimum(JudgeTuning.STEADINESS_FACTORS, cost::applyAsDouble, 0) - cost.applyAsDouble(1);
    }

    /** Returns the logarithm of a matched note's length in B over its expected length. */
    private double logLengthRatio(ScoreFollower.Path match) {
        double millis = b.get(match.playedIndex()).lengthMillis();
        return Nuance.logLengthRatio(millis, expected.get(match.expectedIndex()).lengthMillis());
    }

    /** Returns the logarithm of a matched note's velocity in B over its expected velocity. */
    private double logLevelRatio(ScoreFollower.Path match) {
        ExpectedNote note = expected.get(match.expectedIndex());
        return Nuance.logLevelRatio(note.source(), b.get(match.playedIndex())) - Math.log(note.level());
    }

    /** Returns the cost of the notes' lengths, allowing for the player's overall touch and steadiness. */
    private static double lengthCost(double[] ratios) {
        double usual = clamp(Statistics.median(ratios), JudgeTuning.FREE_LENGTH_RATIO);
        ToDoubleFunction<Double> cost = scale ->
                scatterCost(ratios, usual, scale * JudgeTuning.LENGTH_DEVIATION) + ratios.length * Math.log(scale);
        return Statistics.minimum(JudgeTuning.STEADINESS_FACTORS, cost, 0);
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    /**
     * Returns the cost of some logarithms of ratios, which should scatter around {@code usual} with a standard
     * deviation.
     */
    private static double scatterCost(double[] ratios, double usual, double deviation) {
        double sum = 0;
        for (double ratio : ratios) {
            sum += ScoreFollower.deviationCost((ratio - usual) / deviation);
        }
        return sum;
    }
}
