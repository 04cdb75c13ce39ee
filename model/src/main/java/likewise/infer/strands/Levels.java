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
    private record Fit(Level level, int numbers, double cost, double limit) {}

    private static final int RAMP_NOTES = 12;
    private static final int RAMP_ENDS = 12;

    private final List<Sample> samples;

    private Levels(List<Sample> samples) {
        this.samples = samples;
    }

    /**
     * The usual level stays unless it is plainly wrong and another is right.
     *
     * @param alone whether nothing else changes, so that the velocities are what was meant
     */
    public static Level refine(List<Sample> samples, Level usual, boolean alone) {
        if (samples.size() < 3
                || samples.stream().anyMatch(it -> it.in == Note.NO_VELOCITY || it.out == Note.NO_VELOCITY)) {
            return usual;
        }
        Levels levels = new Levels(samples);
        return samples.stream().filter(sample -> isOff(usual, sample)).count()
                        < MeasureTuning.OFF_SHARE * samples.size()
                ? usual
                : levels.fits().stream()
                        .filter(fit -> levels.misfit(fit.level) <= fit.limit
                                && levels.evidence(fit)
                                        >= (alone ? MeasureTuning.CURVE_ALONE : MeasureTuning.CURVE_EVIDENCE))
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
        double slope = (velocity(level, sample.in + 5, sample.elapsed) - velocity(level, sample.in - 5, sample.elapsed))
                / 10.0;
        return Math.hypot(
                MeasureTuning.VELOCITY_NOISE, MeasureTuning.VELOCITY_SHARE * Math.hypot(sample.out, slope * sample.in));
    }

    /** How much likelier the velocities are by a fit than by chance, in nats, from hands as steady as these seem. */
    private double evidence(Fit fit) {
        double misfit = misfit(fit.level) * samples.size() / (samples.size() - fit.numbers);
        double steadiness = Math.sqrt(Math.max(MeasureTuning.STEADIEST, misfit));
        double each = sum(sample -> Math.log(MeasureTuning.CHANCE_SPAN
                        / Math.sqrt(2 * Math.PI * Math.E)
                        / steadiness
                        / deviation(fit.level, sample)))
                / samples.size();
        return each * (samples.size() - fit.numbers);
    }

    private List<Fit> fits() {
        double limit = MeasureTuning.CURVE_MISFIT;
        List<Fit> fits = new ArrayList<>();
        fits.add(new Fit(new Level.Factor(median(sample -> (double) sample.out / sample.in)), 1, 0, limit));
        IntSummaryStatistics in = samples.stream().mapToInt(Sample::in).summaryStatistics();
        if (samples.size() > 3 && in.getMax() >= MeasureTuning.VELOCITY_SPAN * in.getMin()) {
            fits.add(new Fit(new Level.Curve(median(Sample::out), 0, 1), 1, 1, limit));
            fits.add(new Fit(new Level.Curve(median(sample -> sample.out - sample.in), 1, 1), 1, 2, limit));
            double power = sum(it -> Math.log(it.in / 127.0) * Math.log(it.out / 127.0))
                    / sum(it -> Math.pow(Math.log(it.in / 127.0), 2));
            fits.add(new Fit(new Level.Curve(0, 1, power), 1, 2, limit));
            double[] line = line(Sample::in, Sample::out);
            fits.add(new Fit(new Level.Curve(line[0], line[1], 1), 2, 4, limit));
        }
        double longest = samples.stream().mapToDouble(Sample::elapsed).max().orElseThrow();
        for (int end = 1; end <= RAMP_ENDS && longest > 0 && samples.size() >= RAMP_NOTES; end++) {
            double time = longest * end / RAMP_ENDS;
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
