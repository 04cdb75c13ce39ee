package likewise.realtime.engine.expression;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Messages waiting for their slot, in a fixed pool. It reaches 4,096 slots ahead. */
final class DelayLine {
    /** A waiting message. It is valid until it is removed. */
    static final class Entry {
        int message;

        @Nullable
        Entry next;
    }

    private static final int SLOTS = 4096;

    private final @Nullable Entry[] first = new Entry[SLOTS];
    private final @Nullable Entry[] last = new Entry[SLOTS];
    private @Nullable Entry free;
    private int size;

    DelayLine(int capacity) {
        for (int i = 0; i < capacity; i++) {
            Entry entry = new Entry();
            entry.next = free;
            free = entry;
        }
    }

    int size() {
        return size;
    }

    /** Adds after what the slot holds, or before it. False if the pool is used up. */
    boolean add(long slot, int message, boolean atFront) {
        Entry entry = free;
        if (entry == null) {
            return false;
        }
        free = entry.next;
        entry.message = message;

        int index = index(slot);
        Entry tail = last[index];
        if (atFront || tail == null) {
            entry.next = first[index];
            first[index] = entry;
            last[index] = tail == null ? entry : tail;
        } else {
            entry.next = null;
            tail.next = entry;
            last[index] = entry;
        }
        size++;
        return true;
    }

    @Nullable
    Entry first(long slot) {
        return first[index(slot)];
    }

    /** Removes the slot's first entry, which must exist, and returns its message. */
    int take(long slot) {
        Entry entry = requireNonNull(first(slot));
        first[index(slot)] = entry.next;
        last[index(slot)] = entry.next == null ? null : last[index(slot)];
        entry.next = free;
        free = entry;
        size--;
        return entry.message;
    }

    void clear() {
        for (int slot = 0; slot < SLOTS && size > 0; slot++) {
            while (first[slot] != null) {
                take(slot);
            }
        }
    }

    private static int index(long slot) {
        return (int) (slot & (SLOTS - 1));
    }
}
