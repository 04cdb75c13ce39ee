package likewise.realtime.engine.expression;

import java.util.function.IntPredicate;
import likewise.player.TimedPool;

/**
 * A fixed pool of messages that wait for their time, in a unit of the owner's choice. Messages with one time keep their
 * order.
 */
final class DelayLine {
    /** A waiting message. The object is reused once the message has been taken. */
    static final class Entry extends TimedPool.Item {
        int message;
        double time;
    }

    final TimedPool<Entry> entries;
    private long serial;

    DelayLine(int capacity) {
        entries = new TimedPool<>(capacity, Entry::new);
    }

    /**
     * Adds a message after the others of its time, or before them if {@code atFront}. Returns false if the pool is
     * full.
     */
    boolean add(double time, int message, boolean atFront) {
        Entry entry = entries.add();
        if (entry != null) {
            entry.message = message;
            entry.time = time;
            entry.order = atFront ? - ++serial : ++serial;
            entries.setDue(entry, time);
        }
        return entry != null;
    }

    /** Removes the earliest message and returns it. There must be one. */
    int take() {
        Entry entry = entries.first();
        entries.remove(entry);
        return entry.message;
    }

    void removeIf(IntPredicate unwanted) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (unwanted.test(entries.get(i).message)) {
                entries.remove(entries.get(i));
            }
        }
    }
}
