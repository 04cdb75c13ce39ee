package likewise.player;

/** Finds the step of the song that a note was meant for. */
final class Quantiser {
    static final double BEAT_STEPS = 4;

    /** A note this near a step is on it. Otherwise a beat draws it from further off than the steps between do. */
    private static final double ON_STEP = 0.2;

    private static final double NEAR_BEAT = 0.7;

    private Quantiser() {}

    /** For a figure of a pulse. Triplets begin on a triplet, and eighths and slower on an eighth if in doubt. */
    static double intendedStep(Bars bars, double onset, double pulse) {
        double bar = (double) bars.beatOrigin(Math.round(onset));
        double place = onset - bar;
        boolean triplet = isMultiple(pulse, 2.0 / 3) && !isMultiple(pulse, 1);
        double step = nearest(place, !triplet ? 1 : pulse < 1 ? 2.0 / 3 : 4.0 / 3);
        if (Math.abs(place - step) < ON_STEP) {
            return bar + step;
        }
        double beat = nearest(place, BEAT_STEPS);
        return bar + (Math.abs(place - beat) < NEAR_BEAT ? beat : isMultiple(pulse, 2) ? nearest(place, 2) : step);
    }

    static double nearest(double steps, double unit) {
        return unit * Math.rint(steps / unit);
    }

    static boolean isMultiple(double steps, double unit) {
        return Math.abs(steps - nearest(steps, unit)) < 1e-3;
    }
}
