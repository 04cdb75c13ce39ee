package likewise.realtime.engine.state;

import likewise.pattern.ControllerMap;
import likewise.player.BarLines;
import likewise.realtime.clock.Grid;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;

/** What the engine's parts share: where it is in time, what it has been told to do, and where its events go. */
public final class EngineState {
    /**
     * Each input is a source, with a number below this one. A source has its own notes, controllers, clock and active
     * sensing.
     */
    public static final int SOURCES = 64;

    /**
     * The sources from this number up are the ports of a MIDI file, whose program changes choose sounds and never
     * presets.
     */
    public static final int FIRST_FILE_SOURCE = 56;

    public final Grid grid = new Grid();

    public final BarLines bars = new BarLines();
    public long nanos;

    /** The first slot that has not been played yet. */
    public long nextSlot;

    public Wiring wiring = Wiring.offline(Wiring.DEFAULT_CONTROLS, Zone.EVERYTHING);
    public Program program = Program.SILENT;
    public boolean bypassed;

    /** Whether a song is running: true from a clock's start until its stop. */
    public boolean inSong;

    public final EventSink out;

    public EngineState(EventSink out) {
        this.out = out;
    }

    /** Sends an event at the present time. */
    public void send(EventType type, int message) {
        out.accept(nanos, type, message);
    }

    /**
     * Sends a message of the counterpart. {@code isCopy} says that the player's own MIDI has already carried it on the
     * same channel.
     */
    public void sendCounterpart(int message, boolean isCopy) {
        send(EventType.COUNTERPART, message | (isCopy ? EventType.COPY : 0));
    }

    /** Returns the program that answers new notes, which is the silent one during a bypass. */
    public Program answeringProgram() {
        return bypassed ? Program.SILENT : program;
    }

    /** Returns the present time in steps, with a fraction. */
    public double steps() {
        return grid.slotAt(nanos) / Grid.SLOTS_PER_STEP;
    }

    public long nanosAtStep(double steps) {
        return steps < Double.POSITIVE_INFINITY ? grid.nanosAt(steps * Grid.SLOTS_PER_STEP) : Long.MAX_VALUE;
    }

    /** Returns the length, in slots, of the window that contains a slot. */
    public int windowSlots(long slot) {
        return Grid.SLOTS_PER_STEP * bars.windowLength(Math.floorDiv(slot, Grid.SLOTS_PER_STEP));
    }

    /** Returns how many slots after the start of its window a slot comes. */
    public int slotInWindow(long slot) {
        return (int) (slot - Grid.SLOTS_PER_STEP * bars.windowStart(Math.floorDiv(slot, Grid.SLOTS_PER_STEP)));
    }

    /**
     * Returns the slot at which to answer a controller that moved at a slot of the present window, such as the mirrored
     * slot in a retrograde. If the window puts notes on steps, the result stays within the answer to the controller's
     * own step.
     */
    public long answerSlot(ControllerMap map, int slotInWindow) {
        int length = windowSlots(nextSlot - 1);
        double slot = length * map.answer((double) slotInWindow / length);
        return nextSlot
                - 1
                - slotInWindow(nextSlot - 1)
                + Math.round(bars.window().isMeasured() ? slot : slot - Math.copySign(0.49, map.stretch()));
    }
}
