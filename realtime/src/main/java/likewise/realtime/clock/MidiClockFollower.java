package likewise.realtime.clock;

import likewise.midi.Midi;

/** Follows one source's MIDI clock, start, stop, continue and song position, and drives a transport while it leads. */
public final class MidiClockFollower {
    private static final int PULSES_PER_BEAT = 24;
    private static final int PULSES_PER_SONG_POSITION = 6;

    /** Longer than two pulses at the slowest tempo. */
    private static final long SILENCE_NANOS = 300_000_000;

    /** A pulse that is this many periods late may have been held up, if by no more than so long. */
    private static final double LATE = 0.75;

    private static final long MAX_HOLD_UP_NANOS = 1_000_000_000;

    private final Transport transport;
    private final PulseFit fit = new PulseFit();

    /** Late pulses wait here until the next ones tell a burst that catches up from a clock that has slowed. */
    private final long[] late = new long[160];

    private int lateCount;
    private long lastPulseNanos;
    private long nextPulse;

    /** A clock that is joined in mid-song never sends a start. */
    private boolean running = true;

    /** Some clocks restart their pulses at a start, out of step with those before. */
    private boolean restarted;

    public MidiClockFollower(Transport transport) {
        this.transport = transport;
    }

    public void receive(long nanos, int message, boolean leads) {
        int status = Midi.status(message);
        if (status == Midi.CLOCK) {
            pulse(nanos, leads);
            return;
        }
        countLate(false);
        if (status == Midi.SONG_POSITION) {
            nextPulse = (long) Midi.wide(message) * PULSES_PER_SONG_POSITION;
        } else if (status == Midi.STOP) {
            running = false;
            if (leads) {
                transport.stop();
            }
        } else if (status == Midi.START || status == Midi.CONTINUE) {
            nextPulse = status == Midi.START ? 0 : nextPulse;
            running = true;
            restarted = true;
            // At once, since the song's first note may come before its first pulse.
            if (leads) {
                transport.locate(nanos, (double) nextPulse / PULSES_PER_BEAT, nanosPerBeat());
            }
        }
    }

    private void pulse(long nanos, boolean leads) {
        double period = fit.periodNanos();
        long expected = fit.lastNanos() + Math.round((lateCount + 1) * period);
        boolean isLate = fit.isReady() && !restarted && nanos - expected > LATE * period;
        if (isLate
                && lateCount < late.length
                && (lateCount == 0 ? nanos - expected < MAX_HOLD_UP_NANOS : nanos - late[lateCount - 1] < period / 2)) {
            late[lateCount++] = nanos;
            return;
        }
        boolean caughtUp = lateCount > 0 && !isLate;
        countLate(caughtUp);
        count(caughtUp ? Math.min(nanos, expected) : nanos);
        if (leads && running) {
            transport.locate(fit.lastNanos(), (nextPulse - 1.0) / PULSES_PER_BEAT, nanosPerBeat());
        } else if (leads) {
            transport.setTempo(nanosPerBeat());
        }
    }

    /** Counts the late pulses at the times when they were due, or when they came. */
    private void countLate(boolean asDue) {
        long from = fit.lastNanos();
        double period = fit.periodNanos();
        for (int i = 0; i < lateCount; i++) {
            count(asDue ? from + Math.round((i + 1) * period) : late[i]);
        }
        lateCount = 0;
    }

    private void count(long nanos) {
        double gap = (double) (nanos - lastPulseNanos);
        if (gap > SILENCE_NANOS || (restarted && Math.abs(gap / fit.periodNanos() - 1) > 0.25)) {
            fit.reset();
        }
        restarted = false;
        lastPulseNanos = nanos;
        fit.add(nanos);
        nextPulse += running ? 1 : 0;
    }

    private double nanosPerBeat() {
        double beat = fit.periodNanos() * PULSES_PER_BEAT;
        return fit.isReady() && beat > 0.95 * Grid.nanosPerBeat(Grid.MAX_BPM) ? beat : transport.nanosPerBeat();
    }
}
