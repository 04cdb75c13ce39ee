package likewise.realtime.threads;

import java.util.function.IntConsumer;
import likewise.midi.Midi;

/** Joins the pieces in which a SysEx message arrives. It allocates nothing. */
public final class SysExReader {
    private final EngineRunner runner;
    private final IntConsumer messages;
    private final byte[] bytes = new byte[SysExRing.MAX_BYTES];

    /** 0 outside a message. It goes on counting past the limit. */
    private int length;

    public SysExReader(EngineRunner runner, IntConsumer messages) {
        this.runner = runner;
        this.messages = messages;
    }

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
