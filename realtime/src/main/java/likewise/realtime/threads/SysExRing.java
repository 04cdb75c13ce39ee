package likewise.realtime.threads;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import likewise.midi.Midi;

/**
 * Holds SysEx messages on their way from an input to the outputs. The engine's queues carry only ints, so the bytes are
 * kept in this ring, and a short message with their index travels in their stead. Any thread may use the ring; it
 * allocates nothing and takes no lock.
 */
public final class SysExRing {
    /** The longest SysEx that is passed on, counting its F0 and F7. One of this size fits a JACK port's buffer. */
    public static final int MAX_BYTES = 16 * 1024;

    private static final int MAX_MESSAGES = 1 << 14;
    private static final int RING_BYTES = 1 << 20;

    /** The array is longer than the ring, so that a message which starts near the end need not wrap round. */
    private final byte[] ring = new byte[RING_BYTES + MAX_BYTES];

    private final long[] starts = new long[MAX_MESSAGES];
    private final int[] lengths = new int[MAX_MESSAGES];
    private final AtomicLong bytesWritten = new AtomicLong();
    private final AtomicInteger messageCount = new AtomicInteger();
    private final AtomicBoolean lost = new AtomicBoolean();

    /** Stores a SysEx, and returns the short message that stands for it, or 0 if it is too long. */
    int add(byte[] bytes, int length) {
        if (length > MAX_BYTES) {
            reportLoss();
            return 0;
        }
        int index = messageCount.getAndIncrement() & (MAX_MESSAGES - 1);
        starts[index] = bytesWritten.getAndAdd(length);
        lengths[index] = length;
        System.arraycopy(bytes, 0, ring, (int) (starts[index] % RING_BYTES), length);
        return Midi.message(Midi.SYSTEM, index, index >> 7);
    }

    /**
     * Writes out the bytes of a packed message, or of the SysEx that it stands for. Returns their number, which is 0
     * for a SysEx that newer ones have overwritten.
     */
    public int unpack(int message, byte[] into) {
        if (Midi.status(message) != Midi.SYSTEM) {
            for (int i = 0; i < 3; i++) {
                into[i] = (byte) (message >> (16 - 8 * i));
            }
            return 1 + Midi.dataLength(Midi.status(message));
        }
        int index = Midi.value14(message);
        int length = lengths[index];
        System.arraycopy(ring, (int) (starts[index] % RING_BYTES), into, 0, length);
        if (bytesWritten.get() - starts[index] > RING_BYTES) {
            reportLoss();
            return 0;
        }
        return length;
    }

    /** Notes that a SysEx was dropped, so that the player will be told. */
    public void reportLoss() {
        lost.set(true);
    }

    /** Returns whether a SysEx has been dropped since the last call. */
    boolean takeLoss() {
        return lost.getAndSet(false);
    }
}
