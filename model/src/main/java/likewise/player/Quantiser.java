package likewise.player;

/** Finds the step of the song that a note was meant for. */
final class Quantiser {
    static final double BEAT_STEPS = 4;

    /** A note this near a step is on it. Otherwise a beat draws it from further off than the steps between do. */
    private static final double ON_STEP_STEPS = 0.2;

    private static final double NEAR_BEAT_STEPS = 0.7;

    private Quantiser() {}

    /** For a figure of a pulse. Triplets begin on a triplet, and eighths and slower on an eighth if in doubt. */
    static double intendedStep(Bars bars, double onset, double pulse) {
        double bar = (double) bars.beatOrigin(Math.round(onset));
        double position = onset - bar;
        boolean triplet = isMultiple(pulse, 2.0 / 3) && !isMultiple(pulse, 1);
        double step = nearest(position, !triplet ? 1 : pulse < 1 ? 2.0 / 3 : 4.0 / 3);
        if (Math.abs(position - step) < ON_STEP_STEPS) {
            return bar + step;
        }
        double beat = nearest(position, BEAT_STEPS);
        return bar
                + (Math.abs(position - beat) < NEAR_BEAT_STEPS
                        ? beat
                        : isMultiple(pulse, 2) ? nearest(position, 2) : step);
    }

    static double nearest(double steps, double unit) {
        return unit * Math.rint(steps / unit);
    }

    static boolean isMultiple(double steps, double unit) {
        return Math.abs(steps - nearest(steps, unit)) < 1e-3;
    }
}
