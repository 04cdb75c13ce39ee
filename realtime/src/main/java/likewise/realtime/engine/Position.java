package likewise.realtime.engine;

import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import likewise.pattern.Plan;
import likewise.realtime.clock.Grid;
import likewise.realtime.clock.Window;

/** Where the engine is, in real time and on the grid. Both only go forward, except that a relocation moves the slot. */
final class Position {
    final Grid grid = new Grid();
    final Bars bars = new Bars();
    long nanos;
    /** The first slot that has not been played yet. */
    long nextSlot;

    /** The present, between the slots too. */
    double steps() {
        return grid.slotAt(nanos) / SLOTS_PER_STEP;
    }

    double millis() {
        return nanos / 1e6;
    }

    long nanosAtStep(double steps) {
        return grid.nanosAt(steps * SLOTS_PER_STEP);
    }

    double stepMillis() {
        return grid.nanosPerBeat() / 4e6;
    }

    /** Where a plan answers a slot of the present window, for a controller. */
    long answerSlot(Plan plan, int slotInWindow) {
        int length = bars.length(nextSlot - 1);
        return bars.start(nextSlot - 1)
                + (bars.window().kind() == Window.Kind.GRID
                        ? plan.controllerSlot(slotInWindow)
                        : Math.round(length * plan.controllerPlace((double) slotInWindow / length)));
    }

    /** The step nearest to the last slot played, which is the one that an onset now belongs to. */
    long nearestStep() {
        return Math.floorDiv(nextSlot - 1 + SLOTS_PER_STEP / 2, SLOTS_PER_STEP);
    }
}
