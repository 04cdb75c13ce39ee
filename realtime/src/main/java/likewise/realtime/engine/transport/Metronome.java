package likewise.realtime.engine.transport;

import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import likewise.midi.Midi;
import likewise.music.Roll;
import likewise.realtime.clock.Grid;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.EngineState;

/** Sends out the time: the click, MIDI clock, and the step and tempo for the page and the program manager. */
public final class Metronome {
    private static final int HIGH_WOOD_BLOCK = Midi.noteOn(Midi.DRUM_CHANNEL, 76, 100);
    private static final int LOW_WOOD_BLOCK = Midi.noteOn(Midi.DRUM_CHANNEL, 77, 70);

    /** The slowest tempo that fits the three bytes of a MIDI file's tempo. */
    private static final int MAX_MICROS_PER_BEAT = (1 << 24) - 1;

    /**
     * How long before the first pulse a Start is sent. A device that follows the clock needs a millisecond between
     * them.
     */
    private static final long START_LEAD_NANOS = 1_500_000;

    private static final long NEVER = Long.MAX_VALUE;
    private final EngineState state;

    /** The note-on of the click that is sounding, or 0. */
    private int soundingClick;

    private int microsPerBeat;
    private boolean started;
    private long startSlot = NEVER;

    public Metronome(EngineState state) {
        this.state = state;
    }

    /**
     * Sends what is due in the next slot.
     *
     * @param slot how many slots after the start of its window the slot comes
     * @param click whether the click is wanted
     * @param clock whether MIDI clock is wanted
     */
    public void playSlot(int slot, boolean click, boolean clock) {
        if (!clock) {
            stopClock();
        } else if (!started && state.slotInWindow(state.nextSlot + 1) == 0) {
            startSlot = state.nextSlot + 1;
        } else if (slot % Grid.SLOTS_PER_PULSE == 0) {
            state.send(EventType.CLOCK, Midi.message(Midi.CLOCK, 0, 0));
        }
        int length = state.windowSlots(state.nextSlot);
        if (slot * Roll.STEPS % length < Roll.STEPS) {
            tellTempo();
            state.send(EventType.WINDOW_EIGHTH, slot * Roll.STEPS / length);
        }
        if (slot % SLOTS_PER_STEP != 0) {
            return;
        }
        endClick();
        if (click && slot % (SLOTS_PER_STEP * state.bars.clickSteps()) == 0) {
            soundingClick = slot == 0 ? HIGH_WOOD_BLOCK : LOW_WOOD_BLOCK;
            state.send(EventType.CLICK, soundingClick);
        }
    }

    /** Returns when a MIDI Start is to be sent, or {@code Long.MAX_VALUE} if none is. */
    public long dueNanos() {
        return startSlot == NEVER ? NEVER : state.grid.nanosAt(startSlot) - START_LEAD_NANOS;
    }

    /** Sends the MIDI Start that is due at {@link #dueNanos}. */
    public void start() {
        startSlot = NEVER;
        started = true;
        state.send(EventType.CLOCK, Midi.message(Midi.START, 0, 0));
    }

    void tellTempo() {
        int micros = (int) Math.min(Math.round(state.grid.nanosPerBeat() / 1000), MAX_MICROS_PER_BEAT);
        if (micros != microsPerBeat) {
            microsPerBeat = micros;
            state.send(EventType.TEMPO, micros);
        }
    }

    public void endClick() {
        if (soundingClick != 0) {
            state.send(EventType.CLICK, Midi.noteOff(Midi.DRUM_CHANNEL, Midi.data1(soundingClick)));
            soundingClick = 0;
        }
    }

    /** Sends a MIDI Stop if the clock is running. If MIDI clock is still wanted, it starts again at the next window. */
    public void stopClock() {
        startSlot = NEVER;
        if (started) {
            started = false;
            state.send(EventType.CLOCK, Midi.message(Midi.STOP, 0, 0));
        }
    }
}
