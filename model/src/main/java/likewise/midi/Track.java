package likewise.midi;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One track of a file that was read: what it is called, where it is sent, and its events as they were. */
public final class Track {
    /** What the tracks of one file share. */
    static final class Source {
        final byte[] bytes;
        final EventList events = new EventList();
        LongUnaryOperator toTick = tick -> tick;

        Source(byte[] bytes) {
            this.bytes = bytes;
        }
    }

    private final Source source;
    private final int from;
    private final int to;
    private final long startTick;
    private final int firstEvent;

    String name = "";

    /** Its first port number and device name, if it has them. */
    byte @Nullable [] portNumber;

    byte @Nullable [] deviceName;

    int port;
    int noteChannels;
    boolean plays;

    /** Whether it holds anything but its name and what a tempo track does. */
    boolean hasContent;

    Track(Source source, int from, int to, long startTick) {
        this.source = source;
        this.from = from;
        this.to = to;
        this.startTick = startTick;
        firstEvent = source.events.size();
    }

    /** Empty if it has none. */
    public String name() {
        return name;
    }

    /** Tracks that go to one port or device have one number here, from 0. */
    public int port() {
        return port;
    }

    /** The channels that it has notes on, as bits. */
    public int noteChannels() {
        return noteChannels;
    }

    /** Whether it has any channel message. */
    public boolean plays() {
        return plays;
    }

    /** Whether it holds anything that a track of the file's tempos and signatures would not. */
    public boolean isWorthCopying() {
        return hasContent || (!name.isEmpty() && !name.equals(TrackWriter.TEMPO_TRACK));
    }

    /** Sends another track to the same port and device. */
    public void copyRouting(TrackWriter out) {
        if (deviceName != null) {
            out.meta(0, TrackParser.DEVICE_NAME, deviceName);
        }
        if (portNumber != null) {
            out.meta(0, TrackParser.PORT, portNumber);
        }
    }

    /**
     * Copies all but its tempos and time signatures. A note that nothing ends is ended when its key is struck again, or
     * with the file.
     *
     * @param finer what its ticks are multiplied by
     * @param kept which channel messages are wanted
     */
    public void copyTo(TrackWriter out, MidiFile file, int finer, IntPredicate kept) {
        Copier copier = new Copier(out, file, finer, kept);
        long end = new TrackParser(source.bytes, from, to).parse(startTick, copier);
        copier.endlessNotes.stream().forEach(note -> out.add(finer * file.lastTick(), Midi.noteOffAt(note)));
        out.setEndTick(copier.outputTick(end));
    }

    private final class Copier implements TrackParser.Listener {
        final BitSet endlessNotes = new BitSet();

        private final TrackWriter out;
        private final long maxTick;
        private final int finer;
        private final IntPredicate kept;
        private int eventIndex = firstEvent;

        Copier(TrackWriter out, MidiFile file, int finer, IntPredicate kept) {
            this.out = out;
            this.finer = finer;
            this.kept = kept;
            maxTick = (MidiFile.MAX_QUARTERS + 1L) * file.tempoMap().ticksPerQuarter();
        }

        long outputTick(long tick) {
            return finer * Math.min(maxTick, source.toTick.applyAsLong(tick));
        }

        @Override
        public void channelMessage(long tick, int message) {
            boolean isEndless = source.events.isEndless(eventIndex++);
            if (!kept.test(message)) {
                return;
            }
            if (Midi.isNoteOn(message)) {
                if (endlessNotes.get(Midi.noteIndex(message))) {
                    out.add(outputTick(tick), Midi.noteOff(Midi.channel(message), Midi.data1(message)));
                }
                endlessNotes.set(Midi.noteIndex(message), isEndless);
            }
            out.add(outputTick(tick), message);
        }

        @Override
        public void meta(long tick, int type, int offset, int length) {
            if (type != TrackParser.TEMPO
                    && type != TrackParser.TIME_SIGNATURE
                    && (plays || type != TrackParser.KEY_SIGNATURE)) {
                out.meta(outputTick(tick), type, Arrays.copyOfRange(source.bytes, offset, offset + length));
            }
        }

        @Override
        public void sysEx(long tick, int status, int offset, int length) {
            eventIndex += status == Midi.SYSTEM && RoleMessage.digest(source.bytes, offset, length) != 0 ? 1 : 0;
            out.exclusive(outputTick(tick), status, Arrays.copyOfRange(source.bytes, offset, offset + length));
        }
    }
}
