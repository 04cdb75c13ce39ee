package likewise.realtime.ports.jack;

/** Messages that wait for their frames, in the order that they came. It allocates nothing. */
final class DelayedMessages {
    private static final int ROOM = 1 << 12;

    private final long[] frames = new long[ROOM];
    private final int[] messages = new int[ROOM];
    private long first;
    private long next;

    boolean isEmpty() {
        return first == next;
    }

    boolean isFull() {
        return next - first == ROOM;
    }

    /** It must not be full. */
    void add(long frame, int message) {
        frames[(int) (next % ROOM)] = frame;
        messages[(int) (next++ % ROOM)] = message;
    }

    /** That of the first message, which may be never. */
    long frame() {
        return isEmpty() ? Long.MAX_VALUE : frames[(int) (first % ROOM)];
    }

    int take() {
        return messages[(int) (first++ % ROOM)];
    }
}
