package likewise.realtime.ports.jack;

/**
 * Some timebase masters give their tempo in the metre's beats, and others, such as Ardour, in quarter notes. How fast
 * bar, beat and tick advance tells which.
 */
final class TempoUnit {
    private static final long LEAST_NANOS = 30_000_000;
    private static final int LEAST_TICKS = 12;
    private static final double TOLERANCE = 0.2;

    private boolean inQuarters;
    private long fromNanos;
    private double fromQuarters = Double.NaN;

    /**
     * @param quarters the song's position
     * @param stated the tempo as the master gives it
     * @param beat the metre's beat, in quarter notes
     * @param tick a tick, in the metre's beats
     */
    double quartersPerMinute(long nanos, boolean rolling, double quarters, double stated, double beat, double tick) {
        double advance = quarters - fromQuarters;
        boolean enough = nanos - fromNanos >= LEAST_NANOS && advance >= LEAST_TICKS * tick * beat;
        if (rolling && enough) {
            // A jump fits neither, and changes nothing.
            double measured = 60e9 * advance / (double) (nanos - fromNanos);
            boolean fitsQuarters = Math.abs(measured / stated - 1) < TOLERANCE;
            inQuarters =
                    fitsQuarters == (Math.abs(measured / stated / beat - 1) < TOLERANCE) ? inQuarters : fitsQuarters;
        }
        if (!rolling || enough || !(advance >= 0)) {
            fromNanos = nanos;
            fromQuarters = quarters;
        }
        return inQuarters ? stated : stated * beat;
    }
}
