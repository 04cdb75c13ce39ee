package likewise.realtime.engine.transport;

import static likewise.realtime.clock.Grid.SLOTS_PER_BEAT;
import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import likewise.realtime.clock.Transport;
import likewise.realtime.engine.chain.Chain;
import likewise.realtime.engine.input.ControlInput;
import likewise.realtime.engine.state.EngineState;

/**
 * Keeps the grid in step with a song. Only the place within a window matters, so a loop of whole windows is no jump
 * and its last window is answered in its first.
 */
public final class Timeline implements Transport {
    /** Some DAWs stop and continue at every loop, which must not drop the answer that is due. */
    private static final long STOP_GRACE_NANOS = 40_000_000;

    private final EngineState state;
    private final Chain chain;
    private final ControlInput controls;
    private final Metronome metronome;
    private long stopNanos = Long.MAX_VALUE;

    public Timeline(EngineState state, Chain chain, ControlInput controls, Metronome metronome) {
        this.state = state;
        this.chain = chain;
        this.controls = controls;
        this.metronome = metronome;
    }

    @Override
    public void locate(long nanos, double songBeats, double nanosPerBeat) {
        stopNanos = Long.MAX_VALUE;
        double song = songBeats * SLOTS_PER_BEAT;
        double here = state.grid.slotAt(nanos);
        double before = state.steps();
        double ratio = nanosPerBeat() / nanosPerBeat;
        int period = SLOTS_PER_STEP * state.bars.period();
        state.grid.set(nanos, song + period * Math.rint((here - song) / period), nanosPerBeat);
        double slot = state.grid.slotAt(state.nanos);
        // Within half a step either way, the slots wait or catch up.
        boolean jumped = Math.abs(slot + 0.5 - state.nextSlot) > SLOTS_PER_STEP / 2.0 + 1;
        chain.moveClock(before, ratio, jumped);
        if (jumped) {
            controls.skipAhead();
            metronome.stopClock();
            state.nextSlot = (long) Math.floor(slot + 1e-6);
        }
    }

    @Override
    public void setTempo(double nanosPerBeat) {
        double ratio = nanosPerBeat() / nanosPerBeat;
        state.grid.set(state.nanos, state.grid.slotAt(state.nanos), nanosPerBeat);
        chain.moveClock(state.steps(), ratio, false);
    }

    @Override
    public void setMetre(double count, double unit) {
        state.bars.setMetre(count, unit);
    }

    @Override
    public void changeMetre(long nanos, double count, double unit) {
        state.bars.changeMetre(Math.round(state.grid.slotAt(nanos) / SLOTS_PER_STEP), count, unit);
    }

    @Override
    public void stop() {
        stopNanos = state.nanos + STOP_GRACE_NANOS;
    }

    @Override
    public double nanosPerBeat() {
        return state.grid.nanosPerBeat();
    }

    public void playSlot() {
        if (state.nanos >= stopNanos) {
            stopNanos = Long.MAX_VALUE;
            chain.unlatch();
            chain.dropMapped();
            controls.skipAhead();
        }
    }
}
