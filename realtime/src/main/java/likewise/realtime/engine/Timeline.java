package likewise.realtime.engine;

import static likewise.realtime.clock.Grid.SLOTS_PER_BEAT;
import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import likewise.realtime.clock.Transport;

/**
 * Keeps the grid in step with a song. Only the place within a window matters, so a loop of whole windows is no jump
 * and its last window is answered in its first.
 */
final class Timeline implements Transport {
    /** Some DAWs stop and continue at every loop, which must not drop the answer that is due. */
    private static final long STOP_GRACE_NANOS = 40_000_000;

    private final Position now;
    private final Chain chain;
    private final ControlInput controls;
    private final Metronome metronome;
    private long stopNanos = Long.MAX_VALUE;

    Timeline(Position now, Chain chain, ControlInput controls, Metronome metronome) {
        this.now = now;
        this.chain = chain;
        this.controls = controls;
        this.metronome = metronome;
    }

    @Override
    public void locate(long nanos, double songBeats, double nanosPerBeat) {
        stopNanos = Long.MAX_VALUE;
        double song = songBeats * SLOTS_PER_BEAT;
        double here = now.grid.slotAt(nanos);
        double before = now.steps();
        double ratio = nanosPerBeat() / nanosPerBeat;
        int period = SLOTS_PER_STEP * now.bars.period();
        now.grid.set(nanos, song + period * Math.rint((here - song) / period), nanosPerBeat);
        double slot = now.grid.slotAt(now.nanos);
        // Within half a step either way, the slots wait or catch up.
        boolean jumped = Math.abs(slot + 0.5 - now.nextSlot) > SLOTS_PER_STEP / 2.0 + 1;
        chain.moveClock(before, ratio, jumped);
        if (jumped) {
            controls.skipAhead();
            metronome.stopClock();
            now.nextSlot = (long) Math.floor(slot + 1e-6);
        }
    }

    @Override
    public void setTempo(double nanosPerBeat) {
        double ratio = nanosPerBeat() / nanosPerBeat;
        now.grid.set(now.nanos, now.grid.slotAt(now.nanos), nanosPerBeat);
        chain.moveClock(now.steps(), ratio, false);
    }

    @Override
    public void setMetre(double count, double unit) {
        now.bars.setMetre(count, unit);
    }

    @Override
    public void changeMetre(long nanos, double count, double unit) {
        now.bars.changeMetre(Math.round(now.grid.slotAt(nanos) / SLOTS_PER_STEP), count, unit);
    }

    @Override
    public void stop() {
        stopNanos = now.nanos + STOP_GRACE_NANOS;
    }

    @Override
    public double nanosPerBeat() {
        return now.grid.nanosPerBeat();
    }

    void playSlot() {
        if (now.nanos >= stopNanos) {
            stopNanos = Long.MAX_VALUE;
            chain.unlatch();
            chain.dropMapped();
            controls.skipAhead();
        }
    }
}
