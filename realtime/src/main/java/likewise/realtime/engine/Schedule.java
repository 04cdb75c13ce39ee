package likewise.realtime.engine;

/**
 * The counterpart's delayed notes. A note is struck only once its end has a place, so a full schedule drops a note and
 * never strands one.
 */
final class Schedule {
    private static final int CAPACITY = 16_384;

    private final Voices voices;
    private final Wheel starts = new Wheel(CAPACITY);
    private final Wheel ends = new Wheel(CAPACITY);

    Schedule(Voices voices) {
        this.voices = voices;
    }

    int size() {
        return starts.size() + ends.size();
    }

    /** Plans part of a note. Parts of one owner that touch are tied. */
    void add(long fromSlot, long toSlot, int noteOn, long owner) {
        starts.add(fromSlot, noteOn, owner, toSlot, false);
    }

    /** Strikes a note whose slot has just passed. */
    void strike(long nanos, long toSlot, int noteOn, long owner) {
        if (ends.add(toSlot, noteOn, owner, toSlot, false)) {
            voices.strike(nanos, noteOn);
        }
    }

    /** Lets a note that ends at one slot sound until another, and tells whether there was such a note. */
    boolean extend(long fromSlot, long toSlot, int noteOn, long owner) {
        return ends.remove(fromSlot, noteOn, owner) && ends.add(toSlot, noteOn, owner, toSlot, false);
    }

    /** Ends a note now that would have ended at a slot. */
    void cut(long nanos, long endSlot, int noteOn, long owner) {
        if (ends.remove(endSlot, noteOn, owner)) {
            voices.release(nanos, noteOn);
        }
    }

    /** Ends what ends at a slot, and is not tied over. */
    void end(long nanos, long slot) {
        Wheel.Entry start = starts.first(slot);
        while (start != null && ends.first(slot) != null) {
            Wheel.Entry next = start.next;
            if (extend(slot, start.endSlot, start.message, start.owner)) {
                starts.remove(slot, start.message, start.owner);
            }
            start = next;
        }
        while (ends.first(slot) != null) {
            voices.release(nanos, ends.take(slot));
        }
    }

    void start(long nanos, long slot) {
        for (Wheel.Entry start = starts.first(slot); start != null; start = starts.first(slot)) {
            strike(nanos, start.endSlot, start.message, start.owner);
            starts.take(slot);
        }
    }

    /** Drops what is planned and ends what sounds. */
    void clear(long nanos) {
        starts.clear();
        for (int slot = 0; slot < Wheel.SLOTS && ends.size() > 0; slot++) {
            end(nanos, slot);
        }
    }
}
