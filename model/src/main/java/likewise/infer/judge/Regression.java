package likewise.infer.judge;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A least-squares fit of some notes' {@link Residuals} to one thing that is known about each note, such as its pitch.
 * The fitted values are a pattern that the player may have meant. The scatter that remains is the player's looseness.
 */
final class Regression {
    /** The indices of the notes that take part in the fit. */
    private final int[] noteIndices;

    private final double[] residuals;
    private final double[] fitted;

    /** How many numbers were fitted. */
    private final int parameters;

    private final double slope;

    /** Takes each note's residual and fitted value. A note whose fitted value is NaN is left out. */
    Regression(double[] residuals, double[] fitted, int parameters, double slope) {
        noteIndices = IntStream.range(0, fitted.length)
                .filter(i -> !Double.isNaN(fitted[i]))
                .toArray();
        this.residuals =
                Arrays.stream(noteIndices).mapToDouble(i -> residuals[i]).toArray();
        this.fitted = Arrays.stream(noteIndices).mapToDouble(i -> fitted[i]).toArray();
        this.parameters = parameters;
        this.slope = slope;
    }

    /** Fits one value, the mean, to all the notes. {@link #slope} returns that mean. */
    static Regression constant(double[] residuals) {
        double[] fitted = new double[residuals.length];
        Arrays.fill(fitted, Statistics.mean(residuals));
        return new Regression(residuals, fitted, 1, Statistics.mean(residuals));
    }

    /** Fits a straight line over x, which has one value for each note. */
    static Regression line(double[] residuals, double[] x) {
        double[] line = Statistics.fitLine(x, residuals);
        return new Regression(
                residuals, Arrays.stream(x).map(it -> line[0] + line[1] * it).toArray(), 2, line[1]);
    }

    /**
     * Fits a mean to each group of notes. A group of one note shows nothing that recurs, so that note is left out.
     *
     * @param groups the number of each note's group
     */
    static Regression groupMeans(double[] residuals, int[] groups) {
        Map<Integer, DoubleSummaryStatistics> byGroup = new HashMap<>();
        for (int i = 0; i < groups.length; i++) {
            byGroup.computeIfAbsent(groups[i], group -> new DoubleSummaryStatistics())
                    .accept(residuals[i]);
        }
        byGroup.values().removeIf(group -> group.getCount() < 2);
        double[] fitted = Arrays.stream(groups)
                .mapToObj(byGroup::get)
                .mapToDouble(group -> group == null ? Double.NaN : group.getAverage())
                .toArray();
        return new Regression(residuals, fitted, byGroup.size(), 0);
    }

    double slope() {
        return slope;
    }

    /**
     * Returns the nats that the fit gains by explaining the residuals, less the cost of the numbers that it fitted.
     *
     * <pre>
     * before = min(chance * scatter of the residuals, maxScatter * n^power)
     * after  = sqrt(looseness^2 + minScatter^2)
     * gain   = (n - parameters) * log(before / after) - parameter cost * parameters
     * </pre>
     *
     * <p>The limit on {@code before} keeps a few wild notes, which lie near some line by chance, from gaining much. A
     * constant fit has no such limit, and its {@code before} is the residuals' distance from 0.
     *
     * @param chance the share of the scatter that such a fit leaves when nothing was meant
     */
    double gain(DifferenceTuning.Thresholds thresholds, double chance) {
        int n = residuals.length;
        if (n < parameters + 2) {
            return Double.NEGATIVE_INFINITY;
        }
        double scatter = Statistics.standardDeviation(residuals);
        double before = isConstant()
                ? Math.hypot(scatter, fitted[0])
                : Math.min(chance * scatter, thresholds.maxScatter() * Math.pow(n, DifferenceTuning.SCATTER_POWER));
        double after = Math.hypot(looseness(), thresholds.minScatter());
        return (n - parameters) * Math.log(before / after) - DifferenceTuning.PARAMETER_COST * parameters;
    }

    boolean isConstant() {
        return Arrays.stream(fitted).allMatch(it -> it == fitted[0]);
    }

    /** Returns the standard deviation of what the fit leaves unexplained. */
    private double looseness() {
        double squares = IntStream.range(0, fitted.length)
                .mapToDouble(i -> Math.pow(residuals[i] - fitted[i], 2))
                .sum();
        return Math.sqrt(squares / Math.max(1, fitted.length - parameters));
    }

    /**
     * Returns whether the pattern moves enough notes far enough to be heard, either away from the reading's notes or
     * away from one another. The looser the playing, the further they must move.
     *
     * @param minAudible for each note, a further minimum for how far it must move
     */
    boolean isAudible(DifferenceTuning.Thresholds thresholds, double[] minAudible) {
        double mean = Statistics.mean(fitted);
        double masked = DifferenceTuning.MASKING * looseness();
        double contrast = thresholds.audibleContrast() + masked;
        double offset = Math.max(contrast, thresholds.audibleOffset() + (isConstant() ? 0 : masked));
        long heard = IntStream.range(0, fitted.length)
                .filter(i -> Math.abs(fitted[i]) > Math.max(minAudible[noteIndices[i]], offset)
                        || Math.abs(fitted[i] - mean) > Math.max(minAudible[noteIndices[i]], contrast))
                .count();
        return heard > DifferenceTuning.AUDIBLE_SHARE * minAudible.length;
    }
}
