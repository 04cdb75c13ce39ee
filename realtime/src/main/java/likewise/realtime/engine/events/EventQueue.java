package likewise.realtime.engine.events;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * A bounded queue of events, with no locks or allocation. Any thread may add to it, and one thread at a time may drain
 * it.
 */
public final class EventQueue implements EventSink {
    private final int mask;
    private final long[] times;
    private final EventType[] types;
    private final int[] messages;
    /**
     * Says whose turn each cell is. A cell is free for the nth event when its turn is n, and holds that event at n + 1.
     */
    private final AtomicLongArray turns;

    private final AtomicLong added = new AtomicLong();
    private final AtomicBoolean overflowed = new AtomicBoolean();
    private volatile long taken;

    /** Makes a queue whose capacity must be a power of two. */
    public EventQueue(int capacity) {
        if (Integer.bitCount(capacity) != 1) {
            throw new IllegalArgumentException("Not a power of two: " + capacity);
        }
        mask = capacity - 1;
        times = new long[capacity];
        types = new EventType[capacity];
        messages = new int[capacity];
        turns = new AtomicLongArray(capacity);
        for (int cell = 0; cell < capacity; cell++) {
            turns.set(cell, cell);
        }
    }

    /** Adds an event. If the queue is full, the event is dropped, and {@link #takeOverflow} will return true. */
    @Override
    public void accept(long nanos, EventType type, int message) {
        while (true) {
            long number = added.get();
            int cell = (int) (number & mask);
            long turn = turns.get(cell);
            if (turn < number) {
                overflowed.set(true);
                return;
            }
            if (turn == number && added.compareAndSet(number, number + 1)) {
                times[cell] = nanos;
                types[cell] = type;
                messages[cell] = message;
                turns.set(cell, number + 1);
                return;
            }
        }
    }

    /** Passes the oldest event to a sink, and returns false if there was none. */
    public boolean poll(EventSink sink) {
        long number = taken;
        int cell = (int) (number & mask);
        if (turns.get(cell) != number + 1) {
            return false;
        }
        long nanos = times[cell];
        EventType type = types[cell];
        int message = messages[cell];
        taken = number + 1;
        turns.set(cell, number + mask + 1);
        sink.accept(nanos, type, message);
        return true;
    }

    /**
     * Passes the waiting events to a sink, but no more than the queue's capacity, so that a flood cannot hold the
     * caller.
     */
    public void drain(EventSink sink) {
        int left = mask + 1;
        while (left > 0 && poll(sink)) {
            left--;
        }
    }

    public boolean isEmpty() {
        return added.get() == taken;
    }

    /**
     * Returns whether an event was dropped since the last call. It may have been a note-off, so the caller should end
     * notes.
     */
    public boolean takeOverflow() {
        return overflowed.get() && overflowed.getAndSet(false);
    }
}
