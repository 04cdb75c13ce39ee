package likewise.realtime.clock;

import likewise.midi.Midi;

/** Drives a transport from MIDI clock, start, stop, continue and song position. */
public final class MidiClockFollower {
    private static final int PULSES_PER_BEAT = 24;
    private static final int PULSES_PER_SONG_POSITION = 6;
    /** Longer than two pulses at the slowest tempo. */
    private static final long SILENCE_NANOS = 300_000_000;

    private final Transport transport;
    private final PulseFit fit = new PulseFit();
    private long lastPulseNanos;
    private long nextPulse;
    /** A clock that is joined in mid-song never sends a start. */
    private boolean running = true;
    /** Some clocks restart their pulses at a start, out of step with those before. */
    private boolean restarted;

    public MidiClockFollower(Transport transport) {
        this.transport = transport;
    }

    public void receive(long nanos, int message) {
        switch (Midi.status(message)) {
            case Midi.CLOCK -> pulse(nanos);
            case Midi.START -> {
                nextPulse = 0;
                resume(nanos);
            }
            case Midi.CONTINUE -> resume(nanos);
            case Midi.STOP -> {
                running = false;
                transport.stop();
            }
            case Midi.SONG_POSITION -> nextPulse = (long) Midi.wide(message) * PULSES_PER_SONG_POSITION;
            default -> {}
        }
    }

    /** Locates at once, since the song's first note may come before its first pulse. */
    private void resume(long nanos) {
        running = true;
        restarted = true;
        transport.locate(nanos, (double) nextPulse / PULSES_PER_BEAT, transport.nanosPerBeat());
    }

    private void pulse(long nanos) {
        double gap = (double) (nanos - lastPulseNanos);
        if (gap > SILENCE_NANOS || (restarted && Math.abs(gap / fit.periodNanos() - 1) > 0.25)) {
            fit.reset();
        }
        restarted = false;
        lastPulseNanos = nanos;
        fit.add(nanos);
        double beat = fit.periodNanos() * PULSES_PER_BEAT;
        boolean usable = fit.isReady() && beat > 0.95 * Grid.nanosPerBeat(Grid.MAX_BPM);
        double nanosPerBeat = usable ? beat : transport.nanosPerBeat();
        if (running) {
            transport.locate(fit.lastNanos(), (double) nextPulse++ / PULSES_PER_BEAT, nanosPerBeat);
        } else {
            transport.setTempo(nanosPerBeat);
        }
    }
}
