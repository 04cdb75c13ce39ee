package likewise.player;

/** Finds the step of the song that a key was meant for. */
final class Quantiser {
    static final double BEAT_STEPS = 4;

    /** A key that is this near to a step was meant for that step. */
    private static final double ON_STEP_STEPS = 0.2;

    /**
     * A key that is on no step was meant for a beat that is this near. So a beat draws keys from further off than other
     * steps do.
     */
    private static final double NEAR_BEAT_STEPS = 0.7;

    private Quantiser() {}

    /**
     * Returns the step at which a figure should begin, given the onset of its key and its pulse in steps. A figure in
     * triplets begins on a triplet. One in eighths or slower begins on an eighth if there is any doubt.
     */
    static double intendedStep(BarLines bars, double onset, double pulse) {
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

    /** Returns the multiple of a unit that is nearest to some steps. */
    static double nearest(double steps, double unit) {
        return unit * Math.rint(steps / unit);
    }

    static boolean isMultiple(double steps, double unit) {
        return Math.abs(steps - nearest(steps, unit)) < 1e-3;
    }
}
