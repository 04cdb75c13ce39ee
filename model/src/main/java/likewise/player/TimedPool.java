package likewise.player;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed pool of reusable items, each of which may be due at some time. The items that have been given a time form a
 * binary heap, earliest first. All the items that are in use can also be listed, in an order that a change of time
 * leaves alone.
 */
@SuppressWarnings("unchecked") // The arrays hold only what the supplier made.
public final class TimedPool<T extends TimedPool.Item> {
    /** The base class of everything that a pool holds. */
    public static class Item {
        private int poolIndex;

        private int listIndex;

        /** Of two items that are due together, the one with the lower number goes first. */
        public long order;

        /** Returns this item's number in its pool, which never changes and lies below the pool's capacity. */
        int poolIndex() {
            return poolIndex;
        }
    }

    private static final int UNTIMED = -1;

    /** The first {@link #size} items are in use, and the others are free. */
    private final Item[] list;

    /** Every item, by its pool index. */
    private final Item[] pool;

    /** The pool indexes of the timed items. The heap is kept as numbers, so that sorting it touches no item. */
    private final int[] heap;

    /** For each entry of the heap, when its item is due. */
    private final double[] dues;

    /** For each entry of the heap, its item's {@link Item#order} when that was timed. */
    private final long[] orders;

    /** By pool index, where an item is in the heap, or {@link #UNTIMED}. */
    private final int[] heapIndexes;

    private int size;
    private int timedCount;
    private boolean sortedLine;

    public TimedPool(int capacity, Supplier<T> make) {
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

    /**
     * Chooses whether the timed items are kept in a sorted line, latest first, in place of a heap. A line is quicker
     * where many items share a few times. The choice is ignored unless the pool is empty.
     */
    void useSortedLine(boolean on) {
        sortedLine = size == 0 ? on : sortedLine;
    }

    public int size() {
        return size;
    }

    /**
     * Returns an item that is in use. Removing an item moves the last one to its index, so a loop that removes items
     * must run from the last to the first.
     */
    public T get(int index) {
        return (T) list[index];
    }

    /** Takes a free item into use, with no time yet. Returns null if the pool is used up. */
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

    /** Returns when the earliest item is due, or infinity if no item has a time. */
    public double due() {
        return timedCount == 0 ? Double.POSITIVE_INFINITY : dues[sortedLine ? timedCount - 1 : 0];
    }

    /** Returns the item that is due earliest. Some item must have a time. */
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

    /** Moves one entry of the heap into a hole, and returns the hole that this leaves. */
    private int moveInto(int hole, int from) {
        heap[hole] = heap[from];
        dues[hole] = dues[from];
        orders[hole] = orders[from];
        heapIndexes[heap[hole]] = hole;
        return from;
    }
}
