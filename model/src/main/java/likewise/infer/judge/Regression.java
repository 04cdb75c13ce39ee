package likewise.infer.judge;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A least-squares fit of residuals to one thing that is known of each note. What it leaves is the player's looseness. */
final class Regression {
    private final int[] notes;
    private final double[] residuals;
    private final double[] fitted;
    private final int freedoms;
    private final double slope;

    /** A note whose fitted value is NaN is left out. */
    Regression(double[] residuals, double[] fitted, int freedoms, double slope) {
        notes = IntStream.range(0, fitted.length)
                .filter(i -> !Double.isNaN(fitted[i]))
                .toArray();
        this.residuals = Arrays.stream(notes).mapToDouble(i -> residuals[i]).toArray();
        this.fitted = Arrays.stream(notes).mapToDouble(i -> fitted[i]).toArray();
        this.freedoms = freedoms;
        this.slope = slope;
    }

    /** All alike. Its slope is their mean. */
    static Regression constant(double[] residuals) {
        double[] fitted = new double[residuals.length];
        Arrays.fill(fitted, Statistics.mean(residuals));
        return new Regression(residuals, fitted, 1, Statistics.mean(residuals));
    }

    static Regression line(double[] residuals, double[] x) {
        double[] line = Statistics.line(x, residuals);
        return new Regression(
                residuals, Arrays.stream(x).map(it -> line[0] + line[1] * it).toArray(), 2, line[1]);
    }

    /** One value for each place. A place that comes once shows nothing that recurs, and its note is left out. */
    static Regression table(double[] residuals, int[] places) {
        Map<Integer, DoubleSummaryStatistics> table = new HashMap<>();
        for (int i = 0; i < places.length; i++) {
            table.computeIfAbsent(places[i], place -> new DoubleSummaryStatistics())
                    .accept(residuals[i]);
        }
        table.values().removeIf(place -> place.getCount() < 2);
        double[] fitted = Arrays.stream(places)
                .mapToObj(table::get)
                .mapToDouble(place -> place == null ? Double.NaN : place.getAverage())
                .toArray();
        return new Regression(residuals, fitted, table.size(), 0);
    }

    double slope() {
        return slope;
    }

    /**
     * The nats that it gains, less what its numbers cost.
     *
     * <pre>
     * before = min(chance * scatter of the residuals, hearing.most * n^power)
     * after  = sqrt(looseness^2 + hearing.least^2)
     * gain   = (n - freedoms) * log(before / after) - cost * freedoms
     * </pre>
     *
     * The limit on {@code before} is for a few wild notes, which lie near some line by chance. A constant has none, and
     * is compared with 0.
     *
     * @param chance the share of the scatter that such a fit leaves where nothing was meant
     */
    double gain(DifferenceTuning.Hearing hearing, double chance) {
        int n = residuals.length;
        if (n < freedoms + 2) {
            return Double.NEGATIVE_INFINITY;
        }
        double scatter = Statistics.deviation(residuals);
        double before = isConstant()
                ? Math.hypot(scatter, fitted[0])
                : Math.min(chance * scatter, hearing.most() * Math.pow(n, DifferenceTuning.SCATTER_POWER));
        double after = Math.hypot(looseness(), hearing.least());
        return (n - freedoms) * Math.log(before / after) - DifferenceTuning.NUMBER_COST * freedoms;
    }

    boolean isConstant() {
        return Arrays.stream(fitted).allMatch(it -> it == fitted[0]);
    }

    private double looseness() {
        double squares = IntStream.range(0, fitted.length)
                .mapToDouble(i -> Math.pow(residuals[i] - fitted[i], 2))
                .sum();
        return Math.sqrt(squares / Math.max(1, fitted.length - freedoms));
    }

    /**
     * Whether it moves enough notes far enough to be heard: from the reading's, or from one another. The looser the
     * hand, the further that is.
     *
     * @param least for each note, what it must be moved by in any case
     */
    boolean isAudible(DifferenceTuning.Hearing hearing, double[] least) {
        double mean = Statistics.mean(fitted);
        double masked = DifferenceTuning.MASKING * looseness();
        double contrast = hearing.contrast() + masked;
        double offset = Math.max(contrast, hearing.offset() + (isConstant() ? 0 : masked));
        long heard = IntStream.range(0, fitted.length)
                .filter(i -> Math.abs(fitted[i]) > Math.max(least[notes[i]], offset)
                        || Math.abs(fitted[i] - mean) > Math.max(least[notes[i]], contrast))
                .count();
        return heard > DifferenceTuning.AUDIBLE_SHARE * least.length;
    }
}
