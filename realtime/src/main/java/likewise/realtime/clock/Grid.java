package likewise.realtime.clock;

/**
 * Converts between real time and musical time, at a steady tempo from one known point. Musical time is counted in
 * slots, each a twelfth of a step. The click, MIDI clock and delayed controllers fall on slots.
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

    /** Puts a slot at a time, and goes on from there with beats of the given length. */
    public void set(long nanos, double slot, double beatNanos) {
        anchorNanos = nanos;
        anchorSlot = slot;
        nanosPerBeat = beatNanos;
    }

    public double slotAt(long nanos) {
        return anchorSlot + (double) (nanos - anchorNanos) * SLOTS_PER_BEAT / nanosPerBeat;
    }

    /**
     * Returns the time of a slot. The result is up to a nanosecond early, so that rounding never makes an event that is
     * on the slot seem to come before it.
     */
    public long nanosAt(long slot) {
        return nanosAt((double) slot);
    }

    /** Returns the time of a position that may lie between two slots, rounded as for a whole slot. */
    public long nanosAt(double slot) {
        return anchorNanos + (long) Math.ceil((slot - anchorSlot) * (nanosPerBeat * (1.0 / SLOTS_PER_BEAT)) - 1.01);
    }
}
