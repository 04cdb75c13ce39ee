package likewise.realtime.engine.transport;

import static likewise.realtime.clock.Grid.SLOTS_PER_BEAT;
import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Transport;
import likewise.realtime.engine.chain.Chain;
import likewise.realtime.engine.input.ControlInput;
import likewise.realtime.engine.state.EngineState;

/**
 * Keeps the grid in step with a song. When the song loops by a whole number of windows, the grid runs straight on, so
 * that the loop's last window is answered in its first. Only figures that are tied to the bar are told about such a
 * loop.
 */
public final class Timeline implements Transport {
    /**
     * How long after a Stop the song still counts as running. Some DAWs stop and continue at every loop, which must not
     * drop the answer that is due.
     */
    private static final long STOP_GRACE_NANOS = 40_000_000;

    private final EngineState state;
    private final Chain chain;
    private final ControlInput controls;
    private final Metronome metronome;
    private final LoopSeam seam;
    private long stopNanos = Long.MAX_VALUE;

    /** The slot of the grid at which the present metre began. */
    private double metreSlot;

    /** The slot of the grid at which the song began, leaving out {@link #loopedSlots}. */
    private double songSlot;

    /**
     * How many slots the grid is ahead of the song because of loops and jumps. This is always a whole number of
     * windows.
     */
    private double loopedSlots;

    public Timeline(EngineState state, Chain chain, ControlInput controls, Metronome metronome) {
        this.state = state;
        this.chain = chain;
        this.controls = controls;
        this.metronome = metronome;
        seam = new LoopSeam(state, controls);
    }

    @Override
    public void locate(long nanos, double songBeats, double nanosPerBeat) {
        if (isStopping()) {
            seam.dropKeptBack();
        }
        stopNanos = Long.MAX_VALUE;
        double song = songSlot + songBeats * SLOTS_PER_BEAT;
        double here = state.grid.slotAt(nanos);
        double before = state.steps();
        double ratio = nanosPerBeat() / nanosPerBeat;
        int period = SLOTS_PER_STEP * state.bars.alignmentSteps();
        double loopedBefore = loopedSlots;
        loopedSlots = period * Math.rint((here - song) / period);
        state.bars.setLoopedSteps(Math.round(loopedSlots / SLOTS_PER_STEP));
        state.grid.set(nanos, song + loopedSlots, nanosPerBeat);
        double slot = state.grid.slotAt(state.nanos);
        // A move of up to half a step either way is no jump: the slots wait or catch up.
        boolean jumped = Math.abs(slot + 0.5 - state.nextSlot) > SLOTS_PER_STEP / 2.0 + 1;
        chain.moveClock(before, ratio, jumped);
        if (jumped) {
            controls.skipAhead();
            metronome.stopClock();
            state.nextSlot = (long) Math.floor(slot + 1e-6);
        } else if (loopedSlots != loopedBefore) {
            chain.moveFiguresToBar();
        }
    }

    @Override
    public void start(long nanos, double songBeats, double nanosPerBeat) {
        boolean looped = isStopping();
        state.inSong = true;
        locate(nanos, songBeats, nanosPerBeat);
        if (!looped) {
            chain.moveFiguresToBeat();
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
        songSlot = metreSlot;
    }

    @Override
    public void changeMetre(long nanos, double count, double unit) {
        long step = Math.round(state.grid.slotAt(nanos) / SLOTS_PER_STEP);
        state.bars.changeMetre(step, count, unit);
        metreSlot = (double) step * SLOTS_PER_STEP;
        songSlot += loopedSlots;
        loopedSlots = 0;
    }

    @Override
    public void restartBars(long nanos, double count, double unit) {
        changeMetre(nanos, count, unit);
        songSlot = metreSlot;
        chain.refitBars(metreSlot / SLOTS_PER_STEP);
    }

    @Override
    public void stop(int graceBeats) {
        stopNanos = Math.min(stopNanos, state.nanos + STOP_GRACE_NANOS + Math.round(graceBeats * nanosPerBeat()));
    }

    @Override
    public double nanosPerBeat() {
        return state.grid.nanosPerBeat();
    }

    public void playSlot() {
        if (state.nanos >= stopNanos) {
            stopNanos = Long.MAX_VALUE;
            state.inSong = false;
            chain.unlatch();
            chain.dropMappedNotes();
            controls.skipAhead();
        }
        if (!isStopping()) {
            seam.playSlot();
        }
    }

    /**
     * Looks at each channel message before it is played, and returns whether it has to wait for the clock; see
     * {@link LoopSeam}.
     */
    public boolean keepsBack(int source, int message) {
        return state.wiring.clock() == ClockSource.MIDI && seam.keepsBack(source, message, isStopping());
    }

    private boolean isStopping() {
        return stopNanos < Long.MAX_VALUE;
    }
}
