package likewise.player;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fixed pool of things that are each due at some time. Those in use form a binary heap, earliest first, and can be
 * listed in an order that a change of time leaves alone.
 */
@SuppressWarnings("unchecked") // The arrays hold only what the supplier made.
public final class Agenda<T extends Agenda.Item> {
    /** Something in the pool. */
    public static class Item {
        private int id;

        private int inList;

        /** Of two that are due together, the lower goes first. */
        public long order;
    }

    private final Item[] list;
    private final Item[] byId;

    /** The heap is kept as numbers, so that sorting it touches no item. */
    private final int[] heap;

    private final double[] dues;
    private final int[] places;
    private int size;

    public Agenda(int capacity, Supplier<T> make) {
        list = Stream.generate(make).limit(capacity).toArray(Item[]::new);
        byId = list.clone();
        heap = new int[capacity];
        dues = new double[capacity];
        places = new int[capacity];
        for (int id = 0; id < capacity; id++) {
            byId[id].id = id;
        }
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
        item.inList = size;
        place(item.id, Double.POSITIVE_INFINITY, size++);
        return (T) item;
    }

    public void remove(Item item) {
        Item moved = list[--size];
        moved.inList = item.inList;
        list[item.inList] = moved;
        list[size] = item;
        if (places[item.id] < size) {
            settle(heap[size], dues[size], places[item.id]);
        }
    }

    public void setDue(Item item, double due) {
        settle(item.id, due, places[item.id]);
    }

    /** When the earliest is due, which may be never. */
    public double due() {
        return size == 0 ? Double.POSITIVE_INFINITY : dues[0];
    }

    public T first() {
        return (T) byId[heap[0]];
    }

    public void clear() {
        size = 0;
    }

    /** Puts an item into a hole in the heap, and moves it up or down to where it belongs. */
    private void settle(int id, double due, int hole) {
        int at = hole;
        while (at > 0 && precedes(id, due, heap[(at - 1) / 2], dues[(at - 1) / 2])) {
            place(heap[(at - 1) / 2], dues[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && precedes(heap[child + 1], dues[child + 1], heap[child], dues[child]) ? 1 : 0;
            if (!precedes(heap[child], dues[child], id, due)) {
                break;
            }
            place(heap[child], dues[child], at);
            at = child;
        }
        place(id, due, at);
    }

    private boolean precedes(int id, double due, int other, double otherDue) {
        return due < otherDue || (due == otherDue && Double.isFinite(due) && byId[id].order < byId[other].order);
    }

    private void place(int id, double due, int index) {
        heap[index] = id;
        dues[index] = due;
        places[id] = index;
    }
}
