package likewise.realtime.plugin;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import likewise.midi.Midi;
import likewise.realtime.threads.MessageSink;
import likewise.realtime.threads.SysExRing;

/** Writes the messages that a block produces, for the host's audio thread to read. This class allocates nothing. */
final class BlockReplies implements MessageSink {
    private static final int DATA_BYTES = WireFormat.RECORD_BYTES - WireFormat.DATA;

    private final OutputStream out;
    private final FrameClock clock;
    private final SysExRing exclusives;

    /**
     * The records that are waiting to be written. For a larger buffer, the JDK would allocate native memory at each
     * write.
     */
    private final ByteBuffer records = WireFormat.records(128);

    private final byte[] bytes = new byte[SysExRing.MAX_BYTES];
    private int length;
    private int earliestFrame;

    BlockReplies(OutputStream out, FrameClock clock, SysExRing exclusives) {
        this.out = out;
        this.clock = clock;
        this.exclusives = exclusives;
    }

    /** Says that the messages which follow belong to this frame or a later one. */
    void notBefore(int frame) {
        earliestFrame = Math.max(earliestFrame, frame);
    }

    @Override
    public void send(long nanos, int message) {
        notBefore((int) Math.max(0, Math.min(clock.frameAt(nanos), clock.frames())));
        int frame = Math.max(0, Math.min(earliestFrame, clock.frames() - 1));
        int size = exclusives.unpack(message, bytes);
        int kind = Midi.status(message) == Midi.SYSTEM ? WireFormat.SYSEX : WireFormat.MIDI;
        for (int from = 0; from < size; from += DATA_BYTES) {
            int piece = Math.min(DATA_BYTES, size - from);
            int at = add(kind, from + piece == size ? 1 : 0, frame);
            records.put(at + WireFormat.SIZE, (byte) piece).put(at + WireFormat.DATA, bytes, from, piece);
        }
    }

    /**
     * Ends the block. For the next {@code quietFrames}, the plug-in need not send any block in which nothing happens.
     */
    void end(int quietFrames) {
        add(WireFormat.END, 0, quietFrames);
        flush();
        earliestFrame = 0;
    }

    /** Starts a record, and returns its offset in the buffer. */
    private int add(int kind, int id, int frame) {
        if (length == records.capacity()) {
            flush();
        }
        int at = length;
        length += WireFormat.RECORD_BYTES;
        records.put(at + WireFormat.KIND, (byte) kind)
                .put(at + WireFormat.SIZE, (byte) 0)
                .putShort(at + WireFormat.ID, (short) id)
                .putInt(at + WireFormat.FRAME, frame);
        return at;
    }

    private void flush() {
        try {
            out.write(records.array(), records.arrayOffset(), length);
        } catch (IOException e) {
            // The host has gone, which the end of the input is about to tell.
        }
        length = 0;
    }
}
