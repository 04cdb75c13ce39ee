package likewise.realtime.threads;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import likewise.midi.Midi;

/**
 * SysEx messages on their way through. Each is kept in a ring, and travels the queues as a short message that stands for
 * it. Any thread may use it; it allocates nothing and takes no lock.
 */
public final class SysExRing {
    /** With its first and last byte. It fits a JACK port's buffer. */
    public static final int MAX_BYTES = 16 * 1024;

    private static final int MAX_MESSAGES = 1 << 14;
    private static final int RING_BYTES = 1 << 20;

    /** A message that starts near the end runs on past it. */
    private final byte[] ring = new byte[RING_BYTES + MAX_BYTES];

    private final long[] starts = new long[MAX_MESSAGES];
    private final int[] lengths = new int[MAX_MESSAGES];
    private final AtomicLong bytesWritten = new AtomicLong();
    private final AtomicInteger messageCount = new AtomicInteger();
    private final AtomicBoolean lost = new AtomicBoolean();

    /** The message that stands for it, or 0 if it is too long. */
    int add(byte[] bytes, int length) {
        if (length > MAX_BYTES) {
            lose();
            return 0;
        }
        int index = messageCount.getAndIncrement() & (MAX_MESSAGES - 1);
        starts[index] = bytesWritten.getAndAdd(length);
        lengths[index] = length;
        System.arraycopy(bytes, 0, ring, (int) (starts[index] % RING_BYTES), length);
        return Midi.message(Midi.SYSTEM, index, index >> 7);
    }

    /** Writes out the bytes of any message and returns their number, which is 0 for a SysEx that the ring has lost. */
    public int unpack(int message, byte[] into) {
        if (Midi.status(message) != Midi.SYSTEM) {
            for (int i = 0; i < 3; i++) {
                into[i] = (byte) (message >> (16 - 8 * i));
            }
            return 1 + Midi.dataLength(Midi.status(message));
        }
        int index = Midi.wide(message);
        int length = lengths[index];
        System.arraycopy(ring, (int) (starts[index] % RING_BYTES), into, 0, length);
        if (bytesWritten.get() - starts[index] > RING_BYTES) {
            lose();
            return 0;
        }
        return length;
    }

    public void lose() {
        lost.set(true);
    }

    /** Whether one was dropped since the last call. */
    boolean takeLoss() {
        return lost.getAndSet(false);
    }
}
