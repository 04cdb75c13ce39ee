package likewise.harmony;

/** The latest note in a series of notes, and how the series moved to it. It is updated at each note. */
final class LatestNote {
    int pitch;

    /** The semitones from the previous note, negative if the series fell. */
    int interval;

    /** Whether the note was struck with the one before, in a chord. */
    boolean struckTogether;

    double seconds = Double.NEGATIVE_INFINITY;

    /**
     * Returns whether a further note counts as struck together with the latest. A note within a semitone may belong to
     * a fast run, so it must come sooner than others, unless the latest note was itself part of a chord.
     */
    boolean isTogether(double nextSeconds, int nextPitch) {
        boolean mayRun = Math.abs(nextPitch - pitch) <= 1 && !(struckTogether && Math.abs(interval) > 1);
        return nextSeconds - seconds
                < (mayRun ? ScaleFollowingTuning.SEMITONE_TOGETHER_SECONDS : ScaleFollowingTuning.TOGETHER_SECONDS);
    }

    /** Makes a further note the latest. */
    void moveTo(double nextSeconds, int nextPitch) {
        struckTogether = isTogether(nextSeconds, nextPitch);
        interval = nextPitch - pitch;
        pitch = nextPitch;
        seconds = nextSeconds;
    }
}
