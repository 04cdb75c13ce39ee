package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.Statistics;
import likewise.music.Note;
import likewise.pattern.Level;
import likewise.pattern.NoteContext;

/**
 * Finds the rule that some answers' velocities follow: a factor, a curve over the key's velocity, or a ramp over time.
 * It finds one only if the hand was steady, since any curve fits a few notes roughly.
 */
public final class LevelFitter {
    /**
     * One key and its answer.
     *
     * @param keyVelocity the velocity of the key
     * @param answerVelocity the velocity of the answer
     * @param elapsedMillis how many milliseconds into its chord's figure the answer came
     */
    public record Sample(int keyVelocity, int answerVelocity, double elapsedMillis) {}

    /**
     * One rule that was fitted to the samples.
     *
     * @param parameters how many numbers were fitted
     * @param cost how unlikely this kind of rule is, in nats
     * @param maxMisfit the greatest mean square error, in deviations, with which it may be chosen
     */
    private record Fit(Level level, int parameters, double cost, double maxMisfit) {}

    /** A factor is refitted from this many samples, and a curve needs one more. */
    private static final int MIN_NOTES = 3;

    /** A ramp needs at least this many samples. */
    private static final int MIN_RAMP_NOTES = 12;

    /** This many lengths are tried for a ramp, evenly spaced up to the time of the latest sample. */
    private static final int RAMP_LENGTHS = 12;

    /** A curve's slope is measured from this many units of velocity below a key's to as many above. */
    private static final int SLOPE_REACH = 5;

    private static final double MAX_VELOCITY = 127;

    private final List<Sample> samples;

    private LevelFitter(List<Sample> samples) {
        this.samples = samples;
    }

    /**
     * Returns a level that fits some samples well, if the usual level is plainly wrong for them. Otherwise returns the
     * usual level.
     *
     * @param isOnlyChange whether the pair changes nothing else, so that its velocities must be what was meant and need
     *     less evidence
     */
    public static Level refine(List<Sample> samples, Level usual, boolean isOnlyChange) {
        if (samples.size() < MIN_NOTES
                || samples.stream()
                        .anyMatch(it -> it.keyVelocity == Note.NO_VELOCITY || it.answerVelocity == Note.NO_VELOCITY)) {
            return usual;
        }
        LevelFitter levels = new LevelFitter(samples);
        return samples.stream().filter(sample -> isOff(usual, sample)).count()
                        < MeasureTuning.OFF_SHARE * samples.size()
                ? usual
                : levels.fits().stream()
                        .filter(fit -> levels.misfit(fit.level) <= fit.maxMisfit
                                && levels.evidence(fit)
                                        >= (isOnlyChange
                                                ? MeasureTuning.CURVE_EVIDENCE_ALONE
                                                : MeasureTuning.CURVE_EVIDENCE))
                        .min(Comparator.comparingDouble(
                                fit -> fit.cost + samples.size() * levels.misfit(fit.level) / 2))
                        .map(Fit::level)
                        .orElse(usual);
    }

    /** Whether a level is plainly wrong for a sample, both in units of velocity and as a ratio. */
    private static boolean isOff(Level level, Sample sample) {
        int given = velocity(level, sample.keyVelocity, sample.elapsedMillis);
        return Math.abs(given - sample.answerVelocity) >= MeasureTuning.OFF_UNITS
                && Math.abs(Math.log((double) given / sample.answerVelocity)) >= JudgeTuning.PLAIN_LEVEL;
    }

    /** Returns the velocity that a level gives to a key of velocity {@code in}, at some time into a figure. */
    public static int velocity(Level level, int in, double elapsed) {
        NoteContext note = new NoteContext();
        note.velocity = Level.rounded(in);
        note.elapsedSteps = elapsed;
        return level.velocity(note);
    }

    /** Returns the mean square of the samples' errors under a level, each measured in its own deviation. */
    private double misfit(Level level) {
        return sum(sample -> Math.pow(
                        (sample.answerVelocity - velocity(level, sample.keyVelocity, sample.elapsedMillis))
                                / deviation(level, sample),
                        2))
                / samples.size();
    }

    /**
     * Returns how far a hand may well be from a sample's velocity. The hand was uneven in phrase A too, and the steeper
     * the level's curve, the more that adds.
     */
    private static double deviation(Level level, Sample sample) {
        double slope = (velocity(level, sample.keyVelocity + SLOPE_REACH, sample.elapsedMillis)
                        - velocity(level, sample.keyVelocity - SLOPE_REACH, sample.elapsedMillis))
                / (2.0 * SLOPE_REACH);
        return Math.hypot(
                MeasureTuning.VELOCITY_NOISE,
                MeasureTuning.VELOCITY_SHARE * Math.hypot(sample.answerVelocity, slope * sample.keyVelocity));
    }

    /**
     * Returns how much likelier the velocities are by a fit than by chance, in nats, for hands as steady as these seem.
     */
    private double evidence(Fit fit) {
        double misfit = misfit(fit.level) * samples.size() / (samples.size() - fit.parameters);
        double steadiness = Math.sqrt(Math.max(MeasureTuning.MIN_MISFIT, misfit));
        double each = sum(sample -> Math.log(MeasureTuning.CHANCE_SPAN
                        / Math.sqrt(2 * Math.PI * Math.E)
                        / steadiness
                        / deviation(fit.level, sample)))
                / samples.size();
        return each * (samples.size() - fit.parameters);
    }

    /**
     * Fits a factor. If the keys' velocities differ enough, it also fits a fixed velocity, an offset, a power curve and
     * a straight line. If a figure has enough notes, it fits ramps of several lengths.
     */
    private List<Fit> fits() {
        double maxMisfit = MeasureTuning.CURVE_MISFIT;
        List<Fit> fits = new ArrayList<>();
        fits.add(new Fit(
                new Level.Factor(median(sample -> (double) sample.answerVelocity / sample.keyVelocity)),
                1,
                0,
                maxMisfit));
        IntSummaryStatistics in = samples.stream().mapToInt(Sample::keyVelocity).summaryStatistics();
        if (samples.size() > MIN_NOTES && in.getMax() >= MeasureTuning.MIN_VELOCITY_RATIO * in.getMin()) {
            fits.add(new Fit(new Level.Curve(median(Sample::answerVelocity), 0, 1), 1, 1, maxMisfit));
            fits.add(new Fit(
                    new Level.Curve(median(sample -> sample.answerVelocity - sample.keyVelocity), 1, 1),
                    1,
                    2,
                    maxMisfit));
            double power =
                    sum(it -> Math.log(it.keyVelocity / MAX_VELOCITY) * Math.log(it.answerVelocity / MAX_VELOCITY))
                            / sum(it -> Math.pow(Math.log(it.keyVelocity / MAX_VELOCITY), 2));
            fits.add(new Fit(new Level.Curve(0, 1, power), 1, 2, maxMisfit));
            double[] line = line(Sample::keyVelocity, Sample::answerVelocity);
            fits.add(new Fit(new Level.Curve(line[0], line[1], 1), 2, 4, maxMisfit));
        }
        double longest =
                samples.stream().mapToDouble(Sample::elapsedMillis).max().orElseThrow();
        for (int end = 1; end <= RAMP_LENGTHS && longest > 0 && samples.size() >= MIN_RAMP_NOTES; end++) {
            double time = longest * end / RAMP_LENGTHS;
            double[] line = line(
                    sample -> Math.min(1, sample.elapsedMillis / time),
                    sample -> (double) sample.answerVelocity / sample.keyVelocity);
            if (line[0] > 0) {
                fits.add(new Fit(
                        new Level.Ramp(new Level.Factor(line[0]), Math.max(0, 1 + line[1] / line[0]), time),
                        3,
                        5,
                        MeasureTuning.RAMP_MISFIT));
            }
        }
        return fits;
    }

    private double[] line(ToDoubleFunction<Sample> x, ToDoubleFunction<Sample> y) {
        return Statistics.fitLine(
                samples.stream().mapToDouble(x).toArray(),
                samples.stream().mapToDouble(y).toArray());
    }

    private double sum(ToDoubleFunction<Sample> value) {
        return samples.stream().mapToDouble(value).sum();
    }

    private double median(ToDoubleFunction<Sample> value) {
        return Statistics.median(samples.stream().mapToDouble(value));
    }
}
