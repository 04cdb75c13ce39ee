package likewise.midi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the events of a file's tracks. A track that breaks off keeps what came before. */
final class TrackParser {
    static final int META = 0xFF;
    static final int TEMPO = 0x51;
    static final int END_OF_TRACK = 0x2F;
    static final int TIME_SIGNATURE = 0x58;
    static final int KEY_SIGNATURE = 0x59;
    private static final int END_OF_SYSEX = 0xF7;

    private final byte[] bytes;
    private final List<MidiFile.Event> events = new ArrayList<>();
    private final List<MidiFile.Event> tempos = new ArrayList<>();
    private final List<MidiFile.Signature> signatures = new ArrayList<>();
    private int at;
    private int end;
    private boolean cutShort;

    TrackParser(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Reads the track in [from, to) and returns the tick at which it ends. */
    long parse(int from, int to, long startTick) {
        at = from;
        end = to;
        long tick = startTick;
        int runningStatus = 0;
        while (at < end) {
            tick += quantity();
            int status = peek() >= 0x80 ? next() : runningStatus;
            if (status == META) {
                int type = next();
                if (type == END_OF_TRACK) {
                    return tick;
                }
                meta(tick, type, quantity());
            } else if (status == Midi.SYSTEM || status == END_OF_SYSEX) {
                skip(quantity());
            } else if (status == 0) {
                break;
            } else {
                int data1 = Midi.dataLength(status) > 0 ? data() : 0;
                int data2 = Midi.dataLength(status) > 1 ? data() : 0;
                if (status < Midi.SYSTEM && at <= end) {
                    runningStatus = status;
                    events.add(new MidiFile.Event(tick, Midi.message(status, data1, data2)));
                }
            }
        }
        cutShort |= at != end;
        return tick;
    }

    /** Each pattern of a format 2 file has its own tempo. */
    void resetTempo(long tick) {
        tempos.add(new MidiFile.Event(tick, TempoMap.DEFAULT_MICROS_PER_QUARTER));
    }

    List<MidiFile.Event> events() {
        events.sort(Comparator.comparingLong(MidiFile.Event::tick));
        return events;
    }

    /** Each message is a tempo in microseconds per quarter. */
    List<MidiFile.Event> tempos() {
        tempos.sort(Comparator.comparingLong(MidiFile.Event::tick));
        return tempos;
    }

    List<MidiFile.Signature> signatures() {
        signatures.sort(Comparator.comparingLong(MidiFile.Signature::tick));
        return signatures;
    }

    boolean cutShort() {
        return cutShort;
    }

    private void meta(long tick, int type, int length) {
        if (length > Integer.BYTES) {
            skip(length);
            return;
        }
        int value = 0;
        for (int i = 0; i < length; i++) {
            value = value << 8 | next();
        }
        if (at > end) {
            return;
        }
        if (type == TEMPO && length == 3 && value > 0) {
            tempos.add(new MidiFile.Event(tick, value));
        } else if ((type == TIME_SIGNATURE && length == 4) || (type == KEY_SIGNATURE && length == 2)) {
            signatures.add(new MidiFile.Signature(tick, type, length, value));
        }
    }

    /** A data byte; a file captured off the wire may hold real-time bytes before it. */
    private int data() {
        while (peek() >= Midi.CLOCK && peek() != META) {
            at++;
        }
        return Math.min(next(), 0x7F);
    }

    private int quantity() {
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

    private void skip(int count) {
        at += count;
    }

    private int peek() {
        return at < end ? bytes[at] & 0xFF : 0;
    }

    /** Past the end this gives zeros and still advances, which is how a cut is noticed. */
    private int next() {
        int value = peek();
        at++;
        return value;
    }
}
