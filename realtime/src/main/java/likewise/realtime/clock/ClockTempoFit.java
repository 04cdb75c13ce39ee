package likewise.realtime.clock;

/**
 * Finds a MIDI clock's tempo by fitting a straight line through the times of its pulses. The line uses the pulses since
 * the tempo last changed, up to eight beats of them.
 *
 * <p>The tempo is taken to have changed when two things hold. The slope of a recent stretch of pulses differs from the
 * line's by more than the measured jitter explains, and the newest pulses keep falling on one side of the line. So one
 * late pulse changes nothing.
 */
final class ClockTempoFit {
    /** How many pulses are remembered: eight beats, at 24 pulses to the beat. */
    private static final int REMEMBERED_PULSES = 192;

    /** How many pulses must have come before the fit is trusted. */
    private static final int FEWEST_PULSES = 6;

    /** The lengths, in pulses, of the recent stretches that are tested for a change of tempo. */
    private static final int[] STRETCHES = {6, 9, 12, 18, 24, 32, 48, 64, 96};
    /** By how many standard errors a stretch's slope must differ from the line's to count as a change of tempo. */
    private static final double SIGNIFICANCE = 5.5;

    /** How many pulses in a row must all be late, or all early, before a change of tempo is looked for. */
    private static final int PULSES_ASTRAY = 3;

    /** A steadier clock is still taken to have this much jitter, so that a tiny error is no change of tempo. */
    private static final double MIN_JITTER_NANOS = 20_000;
    /**
     * The mean size of the second difference of white noise, in standard deviations. The second difference of the
     * pulses' times measures their jitter whatever the tempo is.
     */
    private static final double SECOND_DIFFERENCE_PER_SIGMA = Math.sqrt(6 * 2 / Math.PI);

    private final long[] times = new long[REMEMBERED_PULSES];
    /** At index n, the sum of the ages of the newest n pulses. An age is the nanoseconds before the newest pulse. */
    private final double[] sums = new double[REMEMBERED_PULSES + 1];

    /** At index n, the sum over the newest n pulses of each one's age times how many pulses ago it came. */
    private final double[] weightedSums = new double[REMEMBERED_PULSES + 1];

    private long count;
    /** How many of the newest pulses are of the present tempo. */
    private int steadyPulses;
    /** How many pulses in a row came late (above 0) or early (below). */
    private int pulsesAstray;

    private double jitterNanos;
    private double periodNanos;
    private long lastNanos;

    void reset() {
        count = 0;
        steadyPulses = 0;
        pulsesAstray = 0;
    }

    void add(long nanos) {
        double error = (double) (nanos - lastNanos) - periodNanos;
        int side = !isReady() || Math.abs(error) < Math.max(jitterNanos, MIN_JITTER_NANOS) ? 0 : error > 0 ? 1 : -1;
        pulsesAstray = side * pulsesAstray > 0 ? pulsesAstray + side : side;
        times[(int) (count++ % REMEMBERED_PULSES)] = nanos;
        steadyPulses = Math.min(steadyPulses + 1, REMEMBERED_PULSES);
        lastNanos = nanos;
        if (count >= 3) {
            double secondDifference =
                    (double) Math.abs(nanosOfPulseAgo(0) - 2 * nanosOfPulseAgo(1) + nanosOfPulseAgo(2))
                            / SECOND_DIFFERENCE_PER_SIGMA;
            jitterNanos += (secondDifference - jitterNanos) / (double) Math.min(count - 2, REMEMBERED_PULSES);
        }
        if (isReady()) {
            fit();
        }
    }

    boolean isReady() {
        return count >= FEWEST_PULSES;
    }

    double periodNanos() {
        return periodNanos;
    }

    /** Returns the time at which the last pulse would have come if the clock had no jitter. */
    long lastNanos() {
        return lastNanos;
    }

    private long nanosOfPulseAgo(int pulses) {
        return times[(int) ((count - 1 - pulses) % REMEMBERED_PULSES)];
    }

    private void fit() {
        for (int i = 0; i < steadyPulses; i++) {
            double age = (double) (nanosOfPulseAgo(0) - nanosOfPulseAgo(i));
            sums[i + 1] = sums[i] + age;
            weightedSums[i + 1] = weightedSums[i] + i * age;
        }
        for (int i = 0;
                Math.abs(pulsesAstray) >= PULSES_ASTRAY && i < STRETCHES.length && STRETCHES[i] < steadyPulses;
                i++) {
            int n = STRETCHES[i];
            double standardError = Math.max(jitterNanos, MIN_JITTER_NANOS) / Math.sqrt(spread(n));
            if (Math.abs(slope(n) - slope(steadyPulses)) > SIGNIFICANCE * standardError) {
                // The change lies somewhere within the stretch, so only its newer half is trusted.
                steadyPulses = Math.max(n / 2, PULSES_ASTRAY + 1);
                pulsesAstray = 0;
            }
        }
        periodNanos = slope(steadyPulses);
        lastNanos = nanosOfPulseAgo(0)
                - Math.round(sums[steadyPulses] / steadyPulses - periodNanos * (steadyPulses - 1) / 2);
    }

    /**
     * Returns the nanoseconds per pulse of the least-squares line through the newest n pulses: age = offset + slope *
     * pulses ago.
     */
    private double slope(int n) {
        return (weightedSums[n] - sums[n] * (n - 1) / 2) / spread(n);
    }

    /** Returns the sum of the squared distances of the numbers 0 to n - 1 from their mean. */
    private static double spread(int n) {
        return n * ((double) n * n - 1) / 12;
    }
}
