package likewise.realtime.ports.alsa;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.concurrent.locks.LockSupport;
import likewise.midi.Midi;
import likewise.realtime.ports.Endpoint;

/** Sends from one of Likewise's sequencer ports straight to all its subscribers, through none of ALSA's queues. */
final class AlsaWriter implements Endpoint.Writer {
    // Offsets in snd_seq_event_t, and their values.
    private static final int QUEUE = 3;
    private static final int SOURCE_PORT = 13;
    private static final int DESTINATION_CLIENT = 14;
    private static final byte DIRECT = (byte) 253;
    private static final byte SUBSCRIBERS = (byte) 254;

    /** The size of the pieces that SysEx is sent in. The kernel drops whatever does not fit a device's buffer. */
    private static final int PIECE_BYTES = 256;

    /** How long a MIDI cable takes to carry one byte. */
    private static final long NANOS_PER_BYTE = 320_000;

    private final long sequencer;

    /** Whether SysEx goes at the speed of a cable, as hardware needs. Programs get it a hundred times as fast. */
    private final boolean atCableSpeed;

    private final Runnable closer;
    private final long[] encoder = {0};
    private final Memory event = new Memory(32);
    private final Memory piece = new Memory(PIECE_BYTES);

    AlsaWriter(long sequencer, int port, boolean atCableSpeed, Runnable closer) {
        this.sequencer = sequencer;
        this.atCableSpeed = atCableSpeed;
        this.closer = closer;
        AlsaCalls.midiEventNew(PIECE_BYTES, encoder);
        event.clear();
        event.setByte(QUEUE, DIRECT);
        event.setByte(SOURCE_PORT, (byte) port);
        event.setByte(DESTINATION_CLIENT, SUBSCRIBERS);
    }

    /**
     * Always returns true. An error from ALSA means only that some subscriber's buffer is full, and a device that has
     * gone is noticed at the next listing.
     */
    @Override
    public boolean write(byte[] bytes, int length) {
        AlsaCalls.midiEventResetEncode(encoder[0]);
        for (int from = 0; from < length; from += PIECE_BYTES) {
            int count = Math.min(PIECE_BYTES, length - from);
            piece.write(0, bytes, from, count);
            AlsaCalls.midiEventEncode(encoder[0], Pointer.nativeValue(piece), count, Pointer.nativeValue(event));
            if ((bytes[0] & 0xFF) == Midi.SYSTEM) {
                sendSysEx();
                LockSupport.parkNanos(count * NANOS_PER_BYTE / (atCableSpeed ? 1 : 100));
            } else {
                AlsaCalls.seqEventOutputDirect(sequencer, Pointer.nativeValue(event));
            }
        }
        return true;
    }

    /**
     * Sends a piece of SysEx under a lock, as libasound copies all such events through one buffer of the client's. Only
     * the threads of relays send SysEx, so the engine never waits for the lock.
     */
    private void sendSysEx() {
        synchronized (AlsaWriter.class) {
            AlsaCalls.seqEventOutputDirect(sequencer, Pointer.nativeValue(event));
        }
    }

    /** Releases the port. The encoder is not freed, as a relay's thread may still be in a long write. */
    @Override
    public void close() {
        closer.run();
    }
}
