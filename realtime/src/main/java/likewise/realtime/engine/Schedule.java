package likewise.realtime.engine;

import static java.util.Objects.requireNonNull;

/**
 * The counterpart's notes on the grid. A note is struck only once its end has a place, so a full schedule drops a note
 * and never strands one.
 */
final class Schedule {

    /** An owner is a key's id times this, plus what tells its parts apart. */
    static final long OWNERS_PER_KEY = Program.PLACES * 64;

    private final Outlet outlet;
    private final DelayLine starts;
    private final DelayLine ends;

    Schedule(Outlet outlet, int capacity) {
        this.outlet = outlet;
        starts = new DelayLine(capacity);
        ends = new DelayLine(capacity);
    }

    int size() {
        return starts.size() + ends.size();
    }

    /** Plans part of a note. Parts of one owner that touch are tied. */
    void add(long fromSlot, long toSlot, Program.Layer layer, int noteOn, long owner) {
        put(starts, fromSlot, toSlot, layer, noteOn, owner);
    }

    private static boolean put(DelayLine wheel, long slot, long toSlot, Program.Layer layer, int noteOn, long owner) {
        DelayLine.Entry entry = wheel.add(slot, noteOn, owner, toSlot, false);
        if (entry != null) {
            entry.layer = layer;
        }
        return entry != null;
    }

    /** Strikes a note whose slot has just passed. */
    void strike(long toSlot, Program.Layer layer, int noteOn, long owner) {
        if (put(ends, toSlot, toSlot, layer, noteOn, owner)) {
            outlet.strike(layer, owner / OWNERS_PER_KEY, noteOn);
        }
    }

    /** Lets a note that ends at one slot sound until another, and tells whether there was such a note. */
    boolean extend(long fromSlot, long toSlot, Program.Layer layer, int noteOn, long owner) {
        return ends.remove(fromSlot, noteOn, owner) && put(ends, toSlot, toSlot, layer, noteOn, owner);
    }

    /** Ends a note now that would have ended at a slot. */
    void cut(long endSlot, Program.Layer layer, int noteOn, long owner) {
        if (ends.remove(endSlot, noteOn, owner)) {
            outlet.release(layer, owner / OWNERS_PER_KEY, noteOn);
        }
    }

    /** Ends what ends at a slot, and is not tied over. */
    void end(long slot) {
        DelayLine.Entry start = starts.first(slot);
        while (start != null && ends.first(slot) != null) {
            DelayLine.Entry next = start.next;
            if (extend(slot, start.endSlot, requireNonNull(start.layer), start.message, start.owner)) {
                starts.remove(slot, start.message, start.owner);
            }
            start = next;
        }
        for (DelayLine.Entry end = ends.first(slot); end != null; end = ends.first(slot)) {
            outlet.release(requireNonNull(end.layer), end.owner / OWNERS_PER_KEY, ends.take(slot));
        }
    }

    void start(long slot) {
        for (DelayLine.Entry start = starts.first(slot); start != null; start = starts.first(slot)) {
            strike(start.endSlot, requireNonNull(start.layer), start.message, start.owner);
            starts.take(slot);
        }
    }

    /** Drops what is planned and ends what sounds. */
    void clear() {
        starts.clear();
        for (int slot = 0; slot < DelayLine.SLOTS && ends.size() > 0; slot++) {
            end(slot);
        }
    }
}
