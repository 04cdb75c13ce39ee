package likewise.realtime.clock;

/**
 * Fits a line through the times of recent clock pulses. It takes the longest stretch that agrees with all the shorter
 * ones, given the jitter that it measures: eight beats while the tempo is steady, and less once it moves.
 */
final class PulseFit {
    private static final int[] STRETCHES = {6, 12, 18, 24, 32, 40, 48, 64, 96, 144, 192};
    private static final int MEMORY = 192;
    /** How many standard errors two stretches may be apart. */
    private static final double AGREEMENT = 3.5;

    private static final double MIN_JITTER_NANOS = 20_000;
    /** The mean size of the second difference of white noise, in standard deviations. */
    private static final double BEND_PER_SIGMA = Math.sqrt(6 * 2 / Math.PI);

    private final long[] times = new long[MEMORY];
    private long count;
    private double jitterNanos;
    private double periodNanos;
    private long lastNanos;

    void reset() {
        count = 0;
    }

    void add(long nanos) {
        times[(int) (count++ % MEMORY)] = nanos;
        lastNanos = nanos;
        if (count >= 3) {
            double bend = (double) Math.abs(ago(0) - 2 * ago(1) + ago(2)) / BEND_PER_SIGMA;
            jitterNanos += (bend - jitterNanos) / (double) Math.min(count - 2, MEMORY / 2);
        }
        if (isReady()) {
            fit();
        }
    }

    boolean isReady() {
        return count >= STRETCHES[0];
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
        double sum = 0;
        double weightedSum = 0;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        int available = (int) Math.min(count, MEMORY);
        int next = 0;
        for (int n = 1; n <= available; n++) {
            double age = (double) (ago(0) - ago(n - 1));
            sum += age;
            weightedSum += (n - 1) * age;
            if (n != STRETCHES[next] && n != available) {
                continue;
            }
            next = Math.min(next + 1, STRETCHES.length - 1);
            // least squares: age = offset + slope * pulses ago
            double spread = n * ((double) n * n - 1) / 12;
            double slope = (weightedSum - sum * (n - 1) / 2) / spread;
            double margin = AGREEMENT * Math.max(jitterNanos, MIN_JITTER_NANOS) / Math.sqrt(spread);
            low = Math.max(low, slope - margin);
            high = Math.min(high, slope + margin);
            if (low > high) {
                return;
            }
            // A stretch whose own slope has left the range that the shorter ones allow reaches into another tempo.
            if (slope >= low && slope <= high) {
                periodNanos = slope;
                lastNanos = ago(0) - Math.round(sum / n - slope * (n - 1) / 2);
            }
        }
    }
}
