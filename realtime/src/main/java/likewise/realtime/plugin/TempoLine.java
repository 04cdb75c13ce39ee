package likewise.realtime.plugin;

/**
 * Takes the rounding out of a host's positions, which would shake the grid by several frames. The song's seconds are exact, so a
 * position lies on a straight line through a point that is known: the song's start, or the step at which the tempo changed.
 */
final class TempoLine {
    /** Half a tick, and a little for the host's own arithmetic. */
    private static final double ROUNDING = 0.55 * HostPosition.TICK_QUARTERS;

    private double knownSeconds;
    private double knownQuarters;
    private double bpm;

    /** Returns the host's position in quarter notes, with its rounding taken out where that can be done. */
    double quartersAt(HostPosition host) {
        double ticks = host.quarters / HostPosition.TICK_QUARTERS;
        boolean mayBeRounded = Math.abs(ticks - Math.rint(ticks)) < 1e-4;
        double step = HostPosition.stepAtOrBefore(host.quarters);
        double stepSeconds = knownSeconds + (step - knownQuarters) * 60 / bpm;
        boolean sameTempo = host.bpm == bpm;
        bpm = host.bpm;
        if (mayBeRounded
                && ((sameTempo && tryLine(knownSeconds, knownQuarters, host))
                        || tryLine(0, 0, host)
                        || (sameTempo ? narrow(host) : tryLine(stepSeconds, step, host)))) {
            return knownQuarters + (host.seconds - knownSeconds) * bpm / 60;
        }
        knownSeconds = host.seconds;
        knownQuarters = host.quarters;
        return host.quarters;
    }

    /**
     * Adopts the line through a point if that line passes near enough to the stated position, and returns whether it
     * did.
     */
    private boolean tryLine(double seconds, double quarters, HostPosition host) {
        boolean fits = Math.abs(quarters + (host.seconds - seconds) * bpm / 60 - host.quarters) <= ROUNDING;
        if (fits) {
            knownSeconds = seconds;
            knownQuarters = quarters;
        }
        return fits;
    }

    /**
     * Moves the line just far enough to agree with the stated position, and returns false if it is too far off for
     * that. A line through a point that was itself rounded thus closes in on the true one.
     */
    private boolean narrow(HostPosition host) {
        double ahead = knownQuarters + (host.seconds - knownSeconds) * bpm / 60 - host.quarters;
        boolean near = Math.abs(ahead) <= 2 * ROUNDING;
        knownQuarters -= near ? ahead - Math.copySign(HostPosition.TICK_QUARTERS / 2, ahead) : 0;
        return near;
    }
}
