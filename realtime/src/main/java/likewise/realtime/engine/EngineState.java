package likewise.realtime.engine;

import likewise.pattern.ControllerMap;
import likewise.player.Bars;
import likewise.realtime.clock.Grid;

/** What the engine's parts share: where it is in time, what it has been told to do, and where its events go. */
public final class EngineState {
    /** Inputs are told apart by a number below this. Each has its own notes, controllers, clock and health. */
    public static final int SOURCES = 64;

    final Grid grid = new Grid();

    final Bars bars = new Bars();
    long nanos;

    /** The first slot that has not been played yet. */
    long nextSlot;

    Wiring wiring = Wiring.offline(Wiring.DEFAULT_CONTROLS, Zone.EVERYTHING);
    Program program = Program.SILENT;
    boolean bypassed;
    final EventSink out;

    EngineState(EventSink out) {
        this.out = out;
    }

    /** At the present time. */
    void send(EventType type, int message) {
        out.accept(nanos, type, message);
    }

    /** {@code isCopy} if the player's own MIDI has carried it on the same channel. */
    void sendCounterpart(int message, boolean isCopy) {
        send(EventType.COUNTERPART, message | (isCopy ? EventType.COPY : 0));
    }

    Program answering() {
        return bypassed ? Program.SILENT : program;
    }

    /** The present, between the slots too. */
    double steps() {
        return grid.slotAt(nanos) / Grid.SLOTS_PER_STEP;
    }

    long nanosAtStep(double steps) {
        return steps < Double.POSITIVE_INFINITY ? grid.nanosAt(steps * Grid.SLOTS_PER_STEP) : Long.MAX_VALUE;
    }

    /** How many slots a slot's window has. */
    int windowLength(long slot) {
        return Grid.SLOTS_PER_STEP * bars.length(Math.floorDiv(slot, Grid.SLOTS_PER_STEP));
    }

    /** How far into its window a slot is. */
    int place(long slot) {
        return (int) (slot - Grid.SLOTS_PER_STEP * bars.start(Math.floorDiv(slot, Grid.SLOTS_PER_STEP)));
    }

    /** Where a map answers a slot of the present window, for a controller. On the grid, it stays within its step's answer. */
    long answerSlot(ControllerMap map, int slotInWindow) {
        int length = windowLength(nextSlot - 1);
        double slot = length * map.answer((double) slotInWindow / length);
        return nextSlot
                - 1
                - place(nextSlot - 1)
                + Math.round(bars.window().isMeasured() ? slot : slot - Math.copySign(0.49, map.stretch()));
    }
}
