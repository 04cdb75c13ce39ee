package likewise.realtime.clock;

/**
 * Fits a line through the times of the clock pulses since the tempo last changed, up to eight beats of them. A change
 * is a recent stretch whose slope differs by more than the measured jitter explains, while the newest pulses keep
 * falling on one side of the line; one late pulse does not.
 */
final class ClockTempoFit {
    private static final int MEMORY = 192;
    private static final int FEWEST = 6;
    private static final int[] STRETCHES = {6, 9, 12, 18, 24, 32, 48, 64, 96};
    /** How many standard errors a stretch must be out. */
    private static final double SIGNIFICANCE = 5.5;

    private static final int PULSES_ASTRAY = 3;
    private static final double MIN_JITTER_NANOS = 20_000;
    /** The mean size of the second difference of white noise, in standard deviations. */
    private static final double BEND_PER_SIGMA = Math.sqrt(6 * 2 / Math.PI);

    private final long[] times = new long[MEMORY];
    /** Over the newest n pulses, the sum of their ages, and of their ages times how many pulses ago they were. */
    private final double[] sums = new double[MEMORY + 1];

    private final double[] weightedSums = new double[MEMORY + 1];
    private long count;
    /** How many of the newest pulses are of the present tempo. */
    private int steady;
    /** How many pulses in a row came late (above 0) or early (below). */
    private int astray;

    private double jitterNanos;
    private double periodNanos;
    private long lastNanos;

    void reset() {
        count = 0;
        steady = 0;
        astray = 0;
    }

    void add(long nanos) {
        double error = (double) (nanos - lastNanos) - periodNanos;
        int side = !isReady() || Math.abs(error) < Math.max(jitterNanos, MIN_JITTER_NANOS) ? 0 : error > 0 ? 1 : -1;
        astray = side * astray > 0 ? astray + side : side;
        times[(int) (count++ % MEMORY)] = nanos;
        steady = Math.min(steady + 1, MEMORY);
        lastNanos = nanos;
        if (count >= 3) {
            double bend = (double) Math.abs(ago(0) - 2 * ago(1) + ago(2)) / BEND_PER_SIGMA;
            jitterNanos += (bend - jitterNanos) / (double) Math.min(count - 2, MEMORY);
        }
        if (isReady()) {
            fit();
        }
    }

    boolean isReady() {
        return count >= FEWEST;
    }

    double periodNanos() {
        return periodNanos;
    }

    /** When the last pulse would have come with no jitter. */
    long lastNanos() {
        return lastNanos;
    }

    private long ago(int pulses) {
        return times[(int) ((count - 1 - pulses) % MEMORY)];
    }

    private void fit() {
        for (int i = 0; i < steady; i++) {
            double age = (double) (ago(0) - ago(i));
            sums[i + 1] = sums[i] + age;
            weightedSums[i + 1] = weightedSums[i] + i * age;
        }
        for (int i = 0; Math.abs(astray) >= PULSES_ASTRAY && i < STRETCHES.length && STRETCHES[i] < steady; i++) {
            int n = STRETCHES[i];
            double standardError = Math.max(jitterNanos, MIN_JITTER_NANOS) / Math.sqrt(spread(n));
            if (Math.abs(slope(n) - slope(steady)) > SIGNIFICANCE * standardError) {
                // The change lies somewhere within the stretch, so only its newer half is trusted.
                steady = Math.max(n / 2, PULSES_ASTRAY + 1);
                astray = 0;
            }
        }
        periodNanos = slope(steady);
        lastNanos = ago(0) - Math.round(sums[steady] / steady - periodNanos * (steady - 1) / 2);
    }

    /** Least squares over the newest n pulses: age = offset + slope * pulses ago. */
    private double slope(int n) {
        return (weightedSums[n] - sums[n] * (n - 1) / 2) / spread(n);
    }

    private static double spread(int n) {
        return n * ((double) n * n - 1) / 12;
    }
}
