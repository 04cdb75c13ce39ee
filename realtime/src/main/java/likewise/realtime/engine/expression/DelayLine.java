package likewise.realtime.engine.expression;

import java.util.function.IntPredicate;
import likewise.player.Agenda;

/** Messages that wait for their time, in a fixed pool. Those that share a time keep their order. */
final class DelayLine {
    /** It is valid until it is taken. */
    static final class Entry extends Agenda.Item {
        int message;
        double time;
    }

    final Agenda<Entry> entries;
    private long serial;

    DelayLine(int capacity) {
        entries = new Agenda<>(capacity, Entry::new);
    }

    /** After the others of its time, or before them. False if the pool is used up. */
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

    /** Removes the first, which must exist, and returns its message. */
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
