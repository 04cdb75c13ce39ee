package likewise.realtime.clock;

import static likewise.realtime.clock.SongPosition.PULSES_PER_BEAT;
import static likewise.realtime.clock.SongPosition.PULSES_PER_STEP;

import likewise.midi.Midi;

/**
 * Follows one source's MIDI clock, with its Start, Stop, Continue and Song Position messages. While that source is the
 * leading clock, the follower drives a transport.
 */
public final class MidiClockFollower {
    /** A gap this long means that the clock has paused, since it is longer than two pulses at the slowest tempo. */
    private static final long SILENCE_NANOS = 300_000_000;

    /** A pulse that is late by more than this share of a period may have been held up on its way. */
    private static final double LATE_PERIODS = 0.75;

    /** A pulse that is later than this was not merely held up. */
    private static final long MAX_HOLD_UP_NANOS = 1_000_000_000;

    /** A clock that is sent ahead of its song runs on past the end of a loop, but for no longer than this. */
    private static final long MAX_OVERRUN_NANOS = 100_000_000;

    private final Transport transport;
    private final SongPosition position = new SongPosition();
    private final ClockTempoFit fit = new ClockTempoFit();

    /**
     * The times of late pulses that are not counted yet. They wait until the next pulses show whether they were a burst
     * that caught up after a hold-up, or the clock has really slowed.
     */
    private final long[] latePulseNanos = new long[160];

    private int lateCount;
    private long lastPulseNanos;

    /** Whether a Stop has come since the last pulse. */
    private boolean stoppedSinceLastPulse;

    /**
     * Whether the song is running. This starts as true, because a clock that is joined in mid-song never sends a Start.
     */
    private boolean running = true;

    /**
     * Whether a Start or Continue has come since the last pulse. Some clocks then send their pulses out of step with
     * the earlier ones.
     */
    private boolean restarted;

    public MidiClockFollower(Transport transport) {
        this.transport = transport;
    }

    /** Takes a timing message. The transport is moved only if {@code leads} is true. */
    public void receive(long nanos, int message, boolean leads) {
        int status = Midi.status(message);
        if (status == Midi.CLOCK) {
            pulse(nanos, leads);
            return;
        }
        countLate(false);
        if (status == Midi.SONG_POSITION) {
            position.set(nanos, Midi.value14(message));
        } else if (status == Midi.STOP) {
            if (leads) {
                transport.stop(running && mayEndLoop(nanos) ? 1 : 0);
            }
            running = false;
            stoppedSinceLastPulse = true;
        } else if (status == Midi.START || status == Midi.CONTINUE) {
            if (status == Midi.START) {
                position.start();
            } else {
                position.resume(nanos, stoppedSinceLastPulse ? pulsesSinceLast(nanos) : 0);
            }
            running = true;
            restarted = true;
            // The transport starts at once, since the song's first note may come before its first pulse.
            if (leads) {
                transport.start(nanos, (double) position.nextPulse() / PULSES_PER_BEAT, nanosPerBeat());
            }
        }
    }

    /**
     * Returns whether a Stop at this time may be only the end of a loop. Ardour stops its clock there, and continues at
     * the song's next beat. Loops are taken to end on an eighth note.
     */
    private boolean mayEndLoop(long nanos) {
        double past = (position.nextPulse() - 0.5 + pulsesSinceLast(nanos)) % (2 * PULSES_PER_STEP);
        return past < PULSES_PER_STEP && past * nanosPerBeat() / PULSES_PER_BEAT < MAX_OVERRUN_NANOS;
    }

    private double pulsesSinceLast(long nanos) {
        return (nanos - lastPulseNanos) * PULSES_PER_BEAT / nanosPerBeat();
    }

    private void pulse(long nanos, boolean leads) {
        if (stoppedSinceLastPulse && !running && leads) {
            // A clock that pulses on is not waiting for a beat.
            transport.stop(0);
        }
        stoppedSinceLastPulse = false;
        double period = fit.periodNanos();
        long expected = fit.lastNanos() + Math.round((lateCount + 1) * period);
        boolean isLate = fit.isReady() && !restarted && nanos - expected > LATE_PERIODS * period;
        if (isLate
                && lateCount < latePulseNanos.length
                && (lateCount == 0
                        ? nanos - expected < MAX_HOLD_UP_NANOS
                        : nanos - latePulseNanos[lateCount - 1] < period / 2)) {
            latePulseNanos[lateCount++] = nanos;
            return;
        }
        boolean caughtUp = lateCount > 0 && !isLate;
        countLate(caughtUp);
        countPulse(caughtUp ? Math.min(nanos, expected) : nanos);
        if (leads && running) {
            transport.locate(fit.lastNanos(), (position.nextPulse() - 1.0) / PULSES_PER_BEAT, nanosPerBeat());
        } else if (leads) {
            transport.setTempo(nanosPerBeat());
        }
    }

    /**
     * Counts the waiting late pulses: at the times when they were due if {@code asDue}, and otherwise when they came.
     */
    private void countLate(boolean asDue) {
        long from = fit.lastNanos();
        double period = fit.periodNanos();
        for (int i = 0; i < lateCount; i++) {
            countPulse(asDue ? from + Math.round((i + 1) * period) : latePulseNanos[i]);
        }
        lateCount = 0;
    }

    private void countPulse(long nanos) {
        double gap = (double) (nanos - lastPulseNanos);
        if (gap > SILENCE_NANOS || (restarted && Math.abs(gap / fit.periodNanos() - 1) > 0.25)) {
            fit.reset();
        }
        restarted = false;
        lastPulseNanos = nanos;
        fit.add(nanos);
        if (running) {
            position.count();
        }
    }

    private double nanosPerBeat() {
        double beat = fit.periodNanos() * PULSES_PER_BEAT;
        return fit.isReady() && beat > 0.95 * Grid.nanosPerBeat(Grid.MAX_BPM) ? beat : transport.nanosPerBeat();
    }
}
