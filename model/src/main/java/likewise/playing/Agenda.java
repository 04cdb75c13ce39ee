package likewise.playing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed pool of things that are each due at some time. Those in use form a binary heap, earliest first, and can be
 * listed in an order that a change of time leaves alone.
 */
public final class Agenda<T extends Agenda.Item> {

    /** Something in the pool. */
    public static class Item {
        private double due;
        private int inHeap;
        private int inList;
    }

    private final List<T> list;
    private final List<T> heap;
    private int size;

    public Agenda(int capacity, Supplier<T> make) {
        list = new ArrayList<>(Stream.generate(make).limit(capacity).toList());
        heap = new ArrayList<>(list);
    }

    public int size() {
        return size;
    }

    /** Removing an item moves the last into its place, so a loop that removes runs from the last to the first. */
    public T get(int index) {
        return list.get(index);
    }

    /** An item that is never due, or null if the pool is used up. */
    @Nullable
    public T add() {
        if (size == list.size()) {
            return null;
        }
        T item = list.get(size);
        of(item).inList = size;
        of(item).due = Double.POSITIVE_INFINITY;
        place(item, size++);
        return item;
    }

    public void remove(T item) {
        T moved = list.get(--size);
        of(moved).inList = of(item).inList;
        list.set(of(item).inList, moved);
        list.set(size, item);
        T last = heap.get(size);
        if (of(item).inHeap < size) {
            settle(last, of(item).inHeap);
        }
    }

    public void setDue(T item, double due) {
        of(item).due = due;
        settle(item, of(item).inHeap);
    }

    /** When the earliest is due, which may be never. */
    public double due() {
        return size == 0 ? Double.POSITIVE_INFINITY : dueAt(0);
    }

    public T first() {
        return heap.get(0);
    }

    /** Makes everything due later by the same amount. */
    void shift(double later) {
        for (int i = 0; i < size; i++) {
            of(list.get(i)).due += later;
        }
    }

    /** Puts an item into a hole in the heap, and moves it up or down to where it belongs. */
    private void settle(T item, int hole) {
        int at = hole;
        while (at > 0 && of(item).due < dueAt((at - 1) / 2)) {
            place(heap.get((at - 1) / 2), at);
            at = (at - 1) / 2;
        }
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && dueAt(child + 1) < dueAt(child) ? 1 : 0;
            if (dueAt(child) >= of(item).due) {
                break;
            }
            place(heap.get(child), at);
            at = child;
        }
        place(item, at);
    }

    private void place(T item, int index) {
        heap.set(index, item);
        of(item).inHeap = index;
    }

    private double dueAt(int index) {
        return of(heap.get(index)).due;
    }

    /** A type variable gives no access to private fields. */
    private static Item of(Item item) {
        return item;
    }
}
