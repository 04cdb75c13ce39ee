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

/** Finds the line, curve or ramp that some velocities follow. It takes a steady hand, since any curve fits a few notes roughly. */
public final class Levels {
    /** A key's velocity, its answer's, and how long after its chord that came. */
    public record Sample(int in, int out, double elapsed) {}

    /** With how many numbers it has, what it costs to say in nats, and the misfit that it may leave. */
    private record Fit(Level level, int parameters, double cost, double maxMisfit) {}

    private static final int MIN_NOTES = 3;

    private static final int MIN_RAMP_NOTES = 12;
    private static final int RAMP_LENGTHS = 12;

    private static final int SLOPE_REACH = 5;

    private static final double MAX_VELOCITY = 127;

    private final List<Sample> samples;

    private Levels(List<Sample> samples) {
        this.samples = samples;
    }

    /**
     * The usual level stays unless it is plainly wrong and another is right.
     *
     * @param alone whether nothing else changes, so that the velocities are what was meant
     */
    public static Level refine(List<Sample> samples, Level usual, boolean isOnlyChange) {
        if (samples.size() < MIN_NOTES
                || samples.stream().anyMatch(it -> it.in == Note.NO_VELOCITY || it.out == Note.NO_VELOCITY)) {
            return usual;
        }
        Levels levels = new Levels(samples);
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

    private static boolean isOff(Level level, Sample sample) {
        int given = velocity(level, sample.in, sample.elapsed);
        return Math.abs(given - sample.out) >= MeasureTuning.OFF_UNITS
                && Math.abs(Math.log((double) given / sample.out)) >= JudgeTuning.PLAIN_LEVEL;
    }

    public static int velocity(Level level, int in, double elapsed) {
        NoteContext note = new NoteContext();
        note.velocity = Level.rounded(in);
        note.elapsed = elapsed;
        return level.velocity(note);
    }

    private double misfit(Level level) {
        return sum(sample -> Math.pow(
                        (sample.out - velocity(level, sample.in, sample.elapsed)) / deviation(level, sample), 2))
                / samples.size();
    }

    private static double deviation(Level level, Sample sample) {
        double slope = (velocity(level, sample.in + SLOPE_REACH, sample.elapsed)
                        - velocity(level, sample.in - SLOPE_REACH, sample.elapsed))
                / (2.0 * SLOPE_REACH);
        return Math.hypot(
                MeasureTuning.VELOCITY_NOISE, MeasureTuning.VELOCITY_SHARE * Math.hypot(sample.out, slope * sample.in));
    }

    /** How much likelier the velocities are by a fit than by chance, in nats, from hands as steady as these seem. */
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

    private List<Fit> fits() {
        double maxMisfit = MeasureTuning.CURVE_MISFIT;
        List<Fit> fits = new ArrayList<>();
        fits.add(new Fit(new Level.Factor(median(sample -> (double) sample.out / sample.in)), 1, 0, maxMisfit));
        IntSummaryStatistics in = samples.stream().mapToInt(Sample::in).summaryStatistics();
        if (samples.size() > MIN_NOTES && in.getMax() >= MeasureTuning.MIN_VELOCITY_RATIO * in.getMin()) {
            fits.add(new Fit(new Level.Curve(median(Sample::out), 0, 1), 1, 1, maxMisfit));
            fits.add(new Fit(new Level.Curve(median(sample -> sample.out - sample.in), 1, 1), 1, 2, maxMisfit));
            double power = sum(it -> Math.log(it.in / MAX_VELOCITY) * Math.log(it.out / MAX_VELOCITY))
                    / sum(it -> Math.pow(Math.log(it.in / MAX_VELOCITY), 2));
            fits.add(new Fit(new Level.Curve(0, 1, power), 1, 2, maxMisfit));
            double[] line = line(Sample::in, Sample::out);
            fits.add(new Fit(new Level.Curve(line[0], line[1], 1), 2, 4, maxMisfit));
        }
        double longest = samples.stream().mapToDouble(Sample::elapsed).max().orElseThrow();
        for (int end = 1; end <= RAMP_LENGTHS && longest > 0 && samples.size() >= MIN_RAMP_NOTES; end++) {
            double time = longest * end / RAMP_LENGTHS;
            double[] line =
                    line(sample -> Math.min(1, sample.elapsed / time), sample -> (double) sample.out / sample.in);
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
        return Statistics.line(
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
