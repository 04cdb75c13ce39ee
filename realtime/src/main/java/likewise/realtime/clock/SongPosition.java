package likewise.realtime.clock;

/**
 * Counts a MIDI clock's pulses from the start of the song.
 *
 * <p>The standard gives a Song Position in sixteenths, but Ardour 7 gives it in pulses, always on a beat. Ardour is
 * recognised by holding its position and its Continue back until the song's next beat. From then on positions are read
 * as pulses, unless any position has ever been no multiple of a beat's 24 pulses.
 */
final class SongPosition {
    static final int PULSES_PER_BEAT = 24;
    static final int PULSES_PER_STEP = 6;

    /**
     * The longest audio period that is allowed for. Ardour's position comes at the start of the period that has its
     * Continue.
     */
    private static final long LONGEST_PERIOD_NANOS = 100_000_000;

    /** The last Song Position, in the sender's unit. */
    private int statedPosition;

    private long statedNanos;

    /** The pulses that have come since the last Song Position or Start. */
    private long pulsesSinceStated;

    /** How many pulses the last Song Position moved the song forward, supposing that its unit is pulses. */
    private long pulsesSkipped;

    /**
     * Whether the last Song Position, read as pulses, was up to a beat past the one before. That happens when a loop
     * that was played from its start goes round.
     */
    private boolean returnedToLoopStart;

    private boolean inPulses;
    private boolean surelyInSteps;

    long nextPulse() {
        return (long) statedPosition * (inPulses ? 1 : PULSES_PER_STEP) + pulsesSinceStated;
    }

    void count() {
        pulsesSinceStated++;
    }

    void start() {
        statedPosition = 0;
        pulsesSinceStated = 0;
    }

    void set(long nanos, int position) {
        pulsesSkipped = position - (statedPosition + pulsesSinceStated);
        returnedToLoopStart = isUpToABeat(position - statedPosition);
        statedPosition = position;
        statedNanos = nanos;
        pulsesSinceStated = 0;
        surelyInSteps |= position % PULSES_PER_BEAT != 0;
        inPulses &= !surelyInSteps;
    }

    /**
     * Takes a Continue, which came after the clock had been stopped and silent for the time of {@code silentPulses}.
     */
    void resume(long nanos, double silentPulses) {
        boolean announced = statedPosition > 0
                && (nanos > statedNanos || returnedToLoopStart)
                && nanos - statedNanos < LONGEST_PERIOD_NANOS;
        boolean looped = isUpToABeat(silentPulses - PULSES_PER_STEP);
        boolean wentOn = silentPulses > PULSES_PER_STEP && isUpToABeat((double) pulsesSkipped);
        inPulses |= !surelyInSteps && announced && (looped || wentOn);
    }

    private static boolean isUpToABeat(double pulses) {
        return pulses > 0 && pulses <= PULSES_PER_BEAT;
    }
}
