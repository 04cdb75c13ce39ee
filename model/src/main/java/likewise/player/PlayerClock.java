package likewise.player;

import likewise.pattern.Pattern;

/** What a {@link PatternPlayer} knows of the time. Whoever drives the player keeps these fields up to date. */
public final class PlayerClock {
    public final BarLines bars;

    /** The present, in sixteenth steps of the song. */
    public double nowSteps;

    /** The length of a step at the present tempo, which is 125 ms at 120 BPM. */
    public double stepMillis = 125;

    /** Whether figures keep to the song's steps, and do not start with their keys. */
    public boolean onGrid;

    /** Whether a song is playing, so that the player knows where its bars are. */
    public boolean inSong;

    /** Whether the notes come from a score, where nothing is legato, late or in doubt. */
    boolean isScore;

    public PlayerClock(BarLines bars) {
        this.bars = bars;
    }

    /** Returns how many steps some milliseconds last at the present tempo. */
    double stepsIn(double millis) {
        return millis / stepMillis;
    }

    long nearestStep() {
        return (long) Math.floor(nowSteps + 0.5 + Pattern.INSTANT / 2);
    }
}
