package likewise.realtime.plugin;

import likewise.music.Metre;

/**
 * Works out where a host's bar lines lie, in quarter notes from the start of the song.
 *
 * <p>Ardour counts four quarter notes to every bar, so the start of a bar that a host states is believed only until it
 * has once been wrong. After that, a change in the stated start still shows that a bar line has been crossed. Changes
 * of metre that have been heard are remembered, in case the song jumps to a position after one.
 */
final class SongBars {
    /** How many changes of metre are remembered. */
    private static final int REMEMBERED = 64;

    /** Positions that differ by less than this many quarter notes count as the same. */
    private static final double SLACK_QUARTERS = 2 * HostPosition.TICK_QUARTERS;

    private final double[] starts = new double[REMEMBERED];
    private final int[] counts = new int[REMEMBERED];
    private final int[] units = new int[REMEMBERED];
    private int metreCount;

    /** The index of the present metre. */
    private int present;

    private boolean believesStatedBars = true;
    private double statedBar = Double.NaN;

    SongBars() {
        rememberMetre(0, Metre.COMMON.count(), Metre.COMMON.unit());
    }

    int count() {
        return counts[present];
    }

    int unit() {
        return units[present];
    }

    /** Returns the position of the bar line at which the present metre began. */
    double origin() {
        return starts[present];
    }

    /**
     * Takes up the metre that is remembered for a position, such as a loop's start, about which the host has said
     * nothing yet.
     */
    void recall(double quarters) {
        present = 0;
        for (int i = 1; i < metreCount; i++) {
            present = starts[i] <= quarters + SLACK_QUARTERS && starts[i] > starts[present] ? i : present;
        }
        statedBar = Double.NaN;
    }

    /** Takes a position that the song has jumped to, or is standing at. */
    void jump(double quarters, HostPosition host) {
        recall(quarters);
        boolean usable = checkStatedBar(quarters, host);
        if (!hasMetre(host)) {
            rememberMetre(origin(), host.count, host.unit);
        }
        if (usable && !isBarLine(host.barStart)) {
            rememberMetre(host.barStart, host.count, host.unit);
        }
    }

    /**
     * Takes the song's rolling on from one position to another. Returns whether its bars have started afresh on the
     * way, at the new {@link #origin}.
     */
    boolean roll(double from, double to, HostPosition host) {
        boolean crossed = host.barStart != statedBar && Double.isFinite(host.barStart + statedBar);
        believesStatedBars &= !crossed || host.barStart >= from - SLACK_QUARTERS;
        boolean usable = checkStatedBar(to, host);
        if (!crossed && hasMetre(host)) {
            return false;
        }
        double length = length(count(), unit());
        double own = origin() + length * Math.floor((to + SLACK_QUARTERS - origin()) / length);
        double line = usable
                ? host.barStart
                : own >= from - SLACK_QUARTERS || !crossed ? own : HostPosition.stepAtOrBefore(to);
        boolean afresh = !hasMetre(host) || !isBarLine(line);
        if (afresh) {
            rememberMetre(line, host.count, host.unit);
        }
        return afresh;
    }

    /** Checks the start of the bar that the host states against the position, and returns whether it can be used. */
    private boolean checkStatedBar(double quarters, HostPosition host) {
        statedBar = host.barStart;
        double into = quarters - host.barStart;
        believesStatedBars &= !(into < -SLACK_QUARTERS || into > length(host.count, host.unit) + SLACK_QUARTERS);
        return believesStatedBars && Double.isFinite(host.barStart);
    }

    private boolean hasMetre(HostPosition host) {
        return host.count == count() && host.unit == unit();
    }

    private boolean isBarLine(double quarters) {
        return Math.abs(Math.IEEEremainder(quarters - origin(), length(count(), unit()))) < SLACK_QUARTERS;
    }

    private static double length(int count, int unit) {
        return 4.0 * count / unit;
    }

    /**
     * Remembers a metre that begins at a position, and makes it the present one. The first entry is always the one for
     * the song's start. When there is no more room, the last entry is used again.
     */
    private void rememberMetre(double start, int count, int unit) {
        present = 0;
        while (present < metreCount && Math.abs(starts[present] - start) > SLACK_QUARTERS) {
            present++;
        }
        present = Math.min(present, REMEMBERED - 1);
        metreCount = Math.max(metreCount, present + 1);
        starts[present] = start;
        counts[present] = count;
        units[present] = unit;
    }
}
