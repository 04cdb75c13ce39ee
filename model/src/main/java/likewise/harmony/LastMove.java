package likewise.harmony;

/** The last move in a row of notes. */
final class LastMove {
    int pitch;
    int interval;

    /** Whether the note was struck with the one before, in a chord. */
    boolean together;

    double seconds = Double.NEGATIVE_INFINITY;

    boolean isTogether(double nextSeconds, int nextPitch) {
        boolean mayRun = Math.abs(nextPitch - pitch) <= 1 && !(together && Math.abs(interval) > 1);
        return nextSeconds - seconds
                < (mayRun ? ScaleFollowingTuning.SEMITONE_TOGETHER_SECONDS : ScaleFollowingTuning.TOGETHER_SECONDS);
    }

    void move(double nextSeconds, int nextPitch) {
        together = isTogether(nextSeconds, nextPitch);
        interval = nextPitch - pitch;
        pitch = nextPitch;
        seconds = nextSeconds;
    }
}
