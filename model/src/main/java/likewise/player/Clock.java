package likewise.player;

import likewise.pattern.Pattern;

/** What a player knows of the time. Whoever drives it keeps this up to date. */
public final class Clock {
    public final Bars bars;

    /** The present, in sixteenth steps of the song. */
    public double steps;

    public double stepMillis = 125;

    public Clock(Bars bars) {
        this.bars = bars;
    }

    long nearestStep() {
        return (long) Math.floor(steps + 0.5 + Pattern.INSTANT / 2);
    }
}
