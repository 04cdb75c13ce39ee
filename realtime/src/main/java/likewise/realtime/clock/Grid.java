package likewise.realtime.clock;

/**
 * Musical time as a straight line through real time. The click, MIDI clock and delayed controllers fall on its slots,
 * each a twelfth of a sixteenth step.
 */
public final class Grid {
    public static final int SLOTS_PER_STEP = 12;
    public static final int SLOTS_PER_BEAT = 4 * SLOTS_PER_STEP;

    public static final int SLOTS_PER_PULSE = 2;
    public static final int MIN_BPM = 20;
    public static final int MAX_BPM = 400;

    private long anchorNanos;
    private double anchorSlot;
    private double nanosPerBeat = nanosPerBeat(120);

    public static double nanosPerBeat(double bpm) {
        return 60e9 / bpm;
    }

    public double nanosPerBeat() {
        return nanosPerBeat;
    }

    public void set(long nanos, double slot, double beatNanos) {
        anchorNanos = nanos;
        anchorSlot = slot;
        nanosPerBeat = beatNanos;
    }

    public double slotAt(long nanos) {
        return anchorSlot + (double) (nanos - anchorNanos) * SLOTS_PER_BEAT / nanosPerBeat;
    }

    /** A nanosecond early at most, so that an event on a slot is never taken to precede it through rounding. */
    public long nanosAt(long slot) {
        return nanosAt((double) slot);
    }

    /** The same between slots. */
    public long nanosAt(double slot) {
        return anchorNanos + (long) Math.ceil((slot - anchorSlot) * (nanosPerBeat * (1.0 / SLOTS_PER_BEAT)) - 1.01);
    }
}
