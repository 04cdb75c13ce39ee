package likewise.midi;

/** Reads the events of one track of a MIDI file. If the track breaks off, the events before the break are kept. */
final class TrackParser {
    static final int META = 0xFF;
    static final int TRACK_NAME = 0x03;
    static final int DEVICE_NAME = 0x09;
    static final int PORT = 0x21;
    static final int TEMPO = 0x51;
    static final int END_OF_TRACK = 0x2F;
    static final int TIME_SIGNATURE = 0x58;
    static final int KEY_SIGNATURE = 0x59;

    /**
     * Ticks are capped at this, which is beyond every limit on a file's length and small enough for {@link EventList}
     * to pack.
     */
    private static final long MAX_TICK = 1L << 38;

    /** Takes a track's events. The data of a meta event or a SysEx is given as an offset into the file and a length. */
    interface Listener {
        void channelMessage(long tick, int message);

        void meta(long tick, int type, int from, int length);

        void sysEx(long tick, int status, int from, int length);
    }

    private final byte[] bytes;
    private final int end;
    private int offset;
    private boolean cutShort;

    /**
     * Makes a parser for the track whose events lie in the file from offset {@code from} up to, but not including,
     * {@code to}.
     */
    TrackParser(byte[] bytes, int from, int to) {
        this.bytes = bytes;
        offset = from;
        end = to;
    }

    /** Gives each event to the listener, and returns the tick at which the track ends. */
    long parse(long startTick, Listener listener) {
        long tick = startTick;
        int runningStatus = 0;
        while (offset < end) {
            tick = Math.min(MAX_TICK, tick + readQuantity());
            int status = peek() >= 0x80 ? next() : runningStatus;
            if (status == META || status == Midi.SYSTEM || status == Midi.END_OF_SYSEX) {
                int type = status == META ? next() : status;
                if (status == META && type == END_OF_TRACK) {
                    return tick;
                }
                int length = readQuantity();
                offset += length;
                if (offset <= end && status == META) {
                    listener.meta(tick, type, offset - length, length);
                } else if (offset <= end) {
                    listener.sysEx(tick, status, offset - length, length);
                }
            } else if (status == 0) {
                break;
            } else {
                int data1 = Midi.dataLength(status) > 0 ? readDataByte() : 0;
                int data2 = Midi.dataLength(status) > 1 ? readDataByte() : 0;
                if (status < Midi.SYSTEM && offset <= end) {
                    runningStatus = status;
                    listener.channelMessage(tick, Midi.message(status, data1, data2));
                }
            }
        }
        cutShort = offset != end;
        return tick;
    }

    /** Returns whether the track broke off in the middle of an event, or at bytes that could not be read. */
    boolean cutShort() {
        return cutShort;
    }

    /**
     * Reads a data byte. A file that was captured from a cable may hold real-time bytes before it, which are skipped.
     */
    private int readDataByte() {
        while (peek() >= Midi.CLOCK && peek() != META) {
            offset++;
        }
        return Math.min(next(), 0x7F);
    }

    /** Reads a variable-length quantity, which has seven bits in each byte. */
    private int readQuantity() {
        int value = 0;
        for (int i = 0; i < 4; i++) {
            int part = next();
            value = value << 7 | (part & 0x7F);
            if (part < 0x80) {
                break;
            }
        }
        return value;
    }

    private int peek() {
        return offset < end ? bytes[offset] & 0xFF : 0;
    }

    /** Reads a byte. Past the end of the track this returns 0 and still advances, which is how a cut is noticed. */
    private int next() {
        int value = peek();
        offset++;
        return value;
    }
}
