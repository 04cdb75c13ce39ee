package likewise.player;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed pool of things that are each due at some time. Those that have been given one form a binary heap, earliest first. All can be
 * listed in an order that a change of time leaves alone.
 */
@SuppressWarnings("unchecked") // The arrays hold only what the supplier made.
public final class Agenda<T extends Agenda.Item> {
    /** Something in the pool. */
    public static class Item {
        private int poolIndex;

        private int listIndex;

        /** Of two that are due together, the lower goes first. */
        public long order;

        /** Returns this item's number in its pool, which never changes and lies below the pool's capacity. */
        int poolIndex() {
            return poolIndex;
        }
    }

    private static final int UNTIMED = -1;

    private final Item[] list;
    private final Item[] pool;

    /** The heap is kept as numbers, so that sorting it touches no item. */
    private final int[] heap;

    private final double[] dues;
    private final long[] orders;
    private final int[] heapIndexes;
    private int size;
    private int timedCount;
    private boolean sortedLine;

    public Agenda(int capacity, Supplier<T> make) {
        list = Stream.generate(make).limit(capacity).toArray(Item[]::new);
        pool = list.clone();
        heap = new int[capacity];
        dues = new double[capacity];
        orders = new long[capacity];
        heapIndexes = new int[capacity];
        for (int id = 0; id < capacity; id++) {
            pool[id].poolIndex = id;
        }
    }

    /** While it is empty: whether to keep a sorted line, latest first, which is quicker where many share a few times. */
    void useSortedLine(boolean on) {
        sortedLine = size == 0 ? on : sortedLine;
    }

    public int size() {
        return size;
    }

    /** Removing an item moves the last into its place, so a loop that removes runs from the last to the first. */
    public T get(int index) {
        return (T) list[index];
    }

    /** An item that is never due, or null if the pool is used up. */
    @Nullable
    public T add() {
        if (size == list.length) {
            return null;
        }
        Item item = list[size];
        item.listIndex = size;
        heapIndexes[item.poolIndex] = UNTIMED;
        size++;
        return (T) item;
    }

    public void remove(Item item) {
        Item moved = list[--size];
        moved.listIndex = item.listIndex;
        list[item.listIndex] = moved;
        list[size] = item;
        int hole = heapIndexes[item.poolIndex];
        timedCount -= hole == UNTIMED ? 0 : 1;
        while (sortedLine && hole != UNTIMED && hole < timedCount) {
            hole = moveInto(hole, hole + 1);
        }
        if (hole != UNTIMED && hole < timedCount) {
            sift(heap[timedCount], dues[timedCount], orders[timedCount], hole);
        }
    }

    public void setDue(Item item, double due) {
        sift(
                item.poolIndex,
                due,
                item.order,
                heapIndexes[item.poolIndex] == UNTIMED ? timedCount++ : heapIndexes[item.poolIndex]);
    }

    /** When the earliest is due, which may be never. */
    public double due() {
        return timedCount == 0 ? Double.POSITIVE_INFINITY : dues[sortedLine ? timedCount - 1 : 0];
    }

    public T first() {
        return (T) pool[heap[sortedLine ? timedCount - 1 : 0]];
    }

    public void clear() {
        size = 0;
        timedCount = 0;
    }

    /** Puts an item into a hole in the heap, and moves it up or down to where it belongs. */
    private void sift(int id, double due, long order, int hole) {
        int at = hole;
        while (sortedLine && at > 0 && precedes(dues[at - 1], orders[at - 1], due, order)) {
            at = moveInto(at, at - 1);
        }
        while (sortedLine && at + 1 < timedCount && precedes(due, order, dues[at + 1], orders[at + 1])) {
            at = moveInto(at, at + 1);
        }
        while (!sortedLine && at > 0 && precedes(due, order, dues[(at - 1) / 2], orders[(at - 1) / 2])) {
            at = moveInto(at, (at - 1) / 2);
        }
        for (int child = 2 * at + 1; !sortedLine && child < timedCount; child = 2 * at + 1) {
            child += child + 1 < timedCount && precedes(dues[child + 1], orders[child + 1], dues[child], orders[child])
                    ? 1
                    : 0;
            if (!precedes(dues[child], orders[child], due, order)) {
                break;
            }
            at = moveInto(at, child);
        }
        heap[at] = id;
        dues[at] = due;
        orders[at] = order;
        heapIndexes[id] = at;
    }

    private static boolean precedes(double due, long order, double otherDue, long otherOrder) {
        return due < otherDue || (due == otherDue && order < otherOrder);
    }

    /** Returns the hole that this leaves. */
    private int moveInto(int hole, int from) {
        heap[hole] = heap[from];
        dues[hole] = dues[from];
        orders[hole] = orders[from];
        heapIndexes[heap[hole]] = hole;
        return from;
    }
}
