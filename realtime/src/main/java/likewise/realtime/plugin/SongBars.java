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
    private static final double SLACK = 2 * HostPosition.TICK_QUARTERS;

    private final double[] starts = new double[REMEMBERED];
    private final int[] counts = new int[REMEMBERED];
    private final int[] units = new int[REMEMBERED];
    private int heard;

    /** The index of the present metre. */
    private int now;

    private boolean believed = true;
    private double statedBar = Double.NaN;

    SongBars() {
        take(0, Metre.COMMON.count(), Metre.COMMON.unit());
    }

    int count() {
        return counts[now];
    }

    int unit() {
        return units[now];
    }

    /** Returns the position of the bar line at which the present metre began. */
    double origin() {
        return starts[now];
    }

    /**
     * Takes up the metre that is remembered for a position, such as a loop's start, about which the host has said
     * nothing yet.
     */
    void recall(double quarters) {
        now = 0;
        for (int i = 1; i < heard; i++) {
            now = starts[i] <= quarters + SLACK && starts[i] > starts[now] ? i : now;
        }
        statedBar = Double.NaN;
    }

    /** Takes a position that the song has jumped to, or is standing at. */
    void jump(double quarters, HostPosition at) {
        recall(quarters);
        boolean usable = weigh(quarters, at);
        if (!hasMetre(at)) {
            take(origin(), at.count, at.unit);
        }
        if (usable && !isBarLine(at.bar)) {
            take(at.bar, at.count, at.unit);
        }
    }

    /**
     * Takes the song's rolling on from one position to another. Returns whether its bars have started afresh on the
     * way, at the new {@link #origin}.
     */
    boolean roll(double from, double to, HostPosition at) {
        boolean crossed = at.bar != statedBar && Double.isFinite(at.bar + statedBar);
        believed &= !crossed || at.bar >= from - SLACK;
        boolean usable = weigh(to, at);
        if (!crossed && hasMetre(at)) {
            return false;
        }
        double length = length(count(), unit());
        double own = origin() + length * Math.floor((to + SLACK - origin()) / length);
        double line = usable ? at.bar : own >= from - SLACK || !crossed ? own : HostPosition.stepAtOrBefore(to);
        boolean afresh = !hasMetre(at) || !isBarLine(line);
        if (afresh) {
            take(line, at.count, at.unit);
        }
        return afresh;
    }

    /** Checks the start of the bar that the host states against the position, and returns whether it can be used. */
    private boolean weigh(double quarters, HostPosition at) {
        statedBar = at.bar;
        double into = quarters - at.bar;
        believed &= !(into < -SLACK || into > length(at.count, at.unit) + SLACK);
        return believed && Double.isFinite(at.bar);
    }

    private boolean hasMetre(HostPosition at) {
        return at.count == count() && at.unit == unit();
    }

    private boolean isBarLine(double quarters) {
        return Math.abs(Math.IEEEremainder(quarters - origin(), length(count(), unit()))) < SLACK;
    }

    private static double length(int count, int unit) {
        return 4.0 * count / unit;
    }

    /**
     * Remembers a metre that begins at a position, and makes it the present one. The first entry is always the one for
     * the song's start. When there is no more room, the last entry is used again.
     */
    private void take(double start, int count, int unit) {
        now = 0;
        while (now < heard && Math.abs(starts[now] - start) > SLACK) {
            now++;
        }
        now = Math.min(now, REMEMBERED - 1);
        heard = Math.max(heard, now + 1);
        starts[now] = start;
        counts[now] = count;
        units[now] = unit;
    }
}
