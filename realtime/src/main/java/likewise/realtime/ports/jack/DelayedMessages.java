package likewise.realtime.ports.jack;

/** A first-in, first-out queue of messages that each wait for a frame. It allocates nothing. */
final class DelayedMessages {
    private static final int CAPACITY = 1 << 12;

    private final long[] frames = new long[CAPACITY];
    private final int[] messages = new int[CAPACITY];
    private long first;
    private long next;

    boolean isEmpty() {
        return first == next;
    }

    boolean isFull() {
        return next - first == CAPACITY;
    }

    /** Adds a message that is due at a frame. The queue must not be full. */
    void add(long frame, int message) {
        frames[(int) (next % CAPACITY)] = frame;
        messages[(int) (next++ % CAPACITY)] = message;
    }

    /** Returns the frame at which the first message is due, or the largest long if the queue is empty. */
    long firstDueFrame() {
        return isEmpty() ? Long.MAX_VALUE : frames[(int) (first % CAPACITY)];
    }

    int take() {
        return messages[(int) (first++ % CAPACITY)];
    }
}
