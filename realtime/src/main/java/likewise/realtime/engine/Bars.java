package likewise.realtime.engine;

import static likewise.realtime.clock.Grid.SLOTS_PER_BEAT;
import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;
import static likewise.realtime.clock.Grid.SLOTS_PER_WINDOW;

import likewise.realtime.clock.Metre;
import likewise.realtime.clock.Window;

/** Where windows begin and end, in slots. A change of metre may be known a little before it comes. */
final class Bars {

    private Window window = Window.DEFAULT;
    private double count = Metre.COMMON.count();
    private double unit = Metre.COMMON.unit();

    /** A slot at which a window begins, and the length of the windows from there on and of those before. */
    private long origin;

    private int slots = SLOTS_PER_WINDOW;
    private long earlierOrigin;
    private int earlierSlots = SLOTS_PER_WINDOW;

    Window window() {
        return window;
    }

    void setWindow(Window newWindow) {
        window = newWindow;
        setMetre(count, unit);
    }

    void setMetre(double newCount, double newUnit) {
        count = newCount;
        unit = newUnit;
        slots = length();
        earlierOrigin = origin;
        earlierSlots = slots;
    }

    void changeMetre(long slot, double newCount, double newUnit) {
        earlierOrigin = origin;
        earlierSlots = slots;
        origin = slot;
        count = newCount;
        unit = newUnit;
        slots = length();
    }

    private int length() {
        Metre given = window.metre();
        return SLOTS_PER_STEP
                * (window.kind() != Window.Kind.BAR
                        ? window.steps()
                        : given != null ? Metre.barSteps(given.count(), given.unit()) : Metre.barSteps(count, unit));
    }

    int clickSlots() {
        Metre given = window.metre();
        return SLOTS_PER_STEP
                * (window.kind() != Window.Kind.BAR
                        ? 4
                        : given != null
                                ? Metre.clickSteps(given.count(), given.unit())
                                : Metre.clickSteps(count, unit));
    }

    /** The length of a slot's window. */
    int length(long slot) {
        return slot >= origin ? slots : earlierSlots;
    }

    /** How far into its window a slot is. */
    int place(long slot) {
        return Math.floorMod(slot - (slot >= origin ? origin : earlierOrigin), length(slot));
    }

    long start(long slot) {
        return slot - place(slot);
    }

    /** A slot that is on a beat. */
    long downbeat(long slot) {
        return slot >= origin ? origin : earlierOrigin;
    }

    /** After this many slots, both the windows and the beats are as they were. */
    int period() {
        int period = slots;
        while (period % SLOTS_PER_BEAT != 0) {
            period += slots;
        }
        return period;
    }
}
