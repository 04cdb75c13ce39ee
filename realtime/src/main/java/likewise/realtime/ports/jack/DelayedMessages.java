package likewise.realtime.ports.jack;

/** Messages that wait for their frames, in the order that they came. It allocates nothing. */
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

    /** It must not be full. */
    void add(long frame, int message) {
        frames[(int) (next % CAPACITY)] = frame;
        messages[(int) (next++ % CAPACITY)] = message;
    }

    /** That of the first message, which may be never. */
    long firstDueFrame() {
        return isEmpty() ? Long.MAX_VALUE : frames[(int) (first % CAPACITY)];
    }

    int take() {
        return messages[(int) (first++ % CAPACITY)];
    }
}
