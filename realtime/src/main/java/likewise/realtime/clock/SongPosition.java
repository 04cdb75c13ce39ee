package likewise.realtime.clock;

/**
 * Counts a MIDI clock's pulses from the song's start. A song position is in sixteenths, but Ardour 7 gives it in pulses,
 * always on a beat. Positions are read its way once it has shown itself, unless one has ever been off that beat. It shows
 * itself by keeping position and Continue back until the song's next beat.
 */
final class SongPosition {
    static final int PULSES_PER_BEAT = 24;
    static final int PULSES_PER_STEP = 6;

    /** Ardour's position comes at the start of the audio period that has its Continue. */
    private static final long LONGEST_PERIOD_NANOS = 100_000_000;

    private int stated;
    private long statedNanos;
    private long counted;

    /** How far the last position moved the song, if it was in pulses. */
    private long skipped;

    /** Whether it was then up to a beat past the one before, as when a loop has been played from its start. */
    private boolean returned;

    private boolean inPulses;
    private boolean surelyInSteps;

    long nextPulse() {
        return (long) stated * (inPulses ? 1 : PULSES_PER_STEP) + counted;
    }

    void count() {
        counted++;
    }

    void start() {
        stated = 0;
        counted = 0;
    }

    void set(long nanos, int position) {
        skipped = position - (stated + counted);
        returned = isUpToABeat(position - stated);
        stated = position;
        statedNanos = nanos;
        counted = 0;
        surelyInSteps |= position % PULSES_PER_BEAT != 0;
        inPulses &= !surelyInSteps;
    }

    /** The song continues, after its clock has been stopped and silent for so many pulses. */
    void resume(long nanos, double silentPulses) {
        boolean announced =
                stated > 0 && (nanos > statedNanos || returned) && nanos - statedNanos < LONGEST_PERIOD_NANOS;
        boolean looped = isUpToABeat(silentPulses - PULSES_PER_STEP);
        boolean wentOn = silentPulses > PULSES_PER_STEP && isUpToABeat((double) skipped);
        inPulses |= !surelyInSteps && announced && (looped || wentOn);
    }

    private static boolean isUpToABeat(double pulses) {
        return pulses > 0 && pulses <= PULSES_PER_BEAT;
    }
}
