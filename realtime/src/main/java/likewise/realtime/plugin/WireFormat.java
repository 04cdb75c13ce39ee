package likewise.realtime.plugin;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The records on the process's standard input and output. plugin/src/wire.h says what each holds. */
final class WireFormat {
    static final int VERSION = 1;
    static final int RECORD_BYTES = 64;

    // Offsets in a record.
    static final int KIND = 0;
    static final int SIZE = 1;
    static final int ID = 2;
    static final int FRAME = 4;
    static final int DATA = 8;

    // Kinds of record.
    static final int BEGIN = 1;
    static final int SONG = 2;
    static final int MIDI = 3;
    static final int SYSEX = 4;
    static final int PARAMETER = 5;
    static final int RESET = 6;
    static final int END = 7;
    static final int ORDER = 8;

    // Ids of an order.
    static final int LOAD = 0;
    static final int REPORT = 1;
    static final int OPEN_PAGE = 2;
    static final int KEEP_DAMAGED = 3;
    static final int KEEP_NEWER = 4;

    private WireFormat() {}

    static ByteBuffer records(int count) {
        return ByteBuffer.allocate(count * RECORD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
}
