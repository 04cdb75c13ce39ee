package likewise.realtime.threads;

import java.util.function.IntConsumer;
import likewise.midi.Midi;

/**
 * Joins the bytes of a SysEx message, which may arrive in pieces, and hands the whole to the runner. It allocates
 * nothing.
 */
public final class SysExAssembler {
    private final EngineRunner runner;
    private final IntConsumer messages;
    private final byte[] bytes = new byte[SysExRing.MAX_BYTES];

    /**
     * How many bytes have come, or 0 outside a message. It counts to one past the limit, which marks a message as too
     * long.
     */
    private int length;

    /** Makes a reader whose consumer gets the short messages that stand for each SysEx. */
    public SysExAssembler(EngineRunner runner, IntConsumer messages) {
        this.runner = runner;
        this.messages = messages;
    }

    /** Takes the next byte. Real-time bytes, which may come in the middle of a SysEx, are skipped. */
    public void add(byte next) {
        int value = next & 0xFF;
        length = value == Midi.SYSTEM ? 0 : length;
        if (value < Midi.CLOCK && (length > 0 || value == Midi.SYSTEM)) {
            bytes[Math.min(length, bytes.length - 1)] = next;
            length = Math.min(length + 1, bytes.length + 1);
        }
        if (value == Midi.END_OF_SYSEX && length > 0) {
            runner.takeSysEx(bytes, length, messages);
            length = 0;
        }
    }
}
