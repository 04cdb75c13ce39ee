package likewise.midi;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One track of a MIDI file that was read: its name, the port that it is sent to, and its events as they were in the
 * file.
 */
public final class Track {
    /** What the tracks of one file share: its bytes, its merged events, and the conversion of its ticks. */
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

    /** The data of the track's first port event, or null if it has none. */
    byte @Nullable [] portNumber;

    /** The data of the track's first device name event, or null if it has none. */
    byte @Nullable [] deviceName;

    int port;
    int noteChannels;
    boolean hasChannelMessages;

    /** Whether the track holds anything besides its name, tempos and signatures. */
    boolean hasContent;

    Track(Source source, int from, int to, long startTick) {
        this.source = source;
        this.from = from;
        this.to = to;
        this.startTick = startTick;
        firstEvent = source.events.size();
    }

    /** Returns the track's name, which is empty if it has none. */
    public String name() {
        return name;
    }

    /** Returns the track's port, counted from 0. Tracks that go to the same port and device have the same number. */
    public int port() {
        return port;
    }

    /** Returns the channels that the track has notes on, one bit for each. */
    public int noteChannels() {
        return noteChannels;
    }

    /** Returns whether the track has any channel message. */
    public boolean hasChannelMessages() {
        return hasChannelMessages;
    }

    /**
     * Returns whether the track holds anything that would be lost if only the file's tempos and signatures were copied.
     */
    public boolean isWorthCopying() {
        return hasContent || (!name.isEmpty() && !name.equals(TrackWriter.TEMPO_TRACK));
    }

    /** Writes this track's port and device name to another track, so that both go to the same instrument. */
    public void copyRouting(TrackWriter out) {
        if (deviceName != null) {
            out.meta(0, TrackParser.DEVICE_NAME, deviceName);
        }
        if (portNumber != null) {
            out.meta(0, TrackParser.PORT, portNumber);
        }
    }

    /**
     * Copies the track, but for its tempos and time signatures, and for its key signatures if it has no channel
     * message. A note that has no note-off is ended when its key is struck again, or at the end of the file.
     *
     * @param finer the factor that the ticks are multiplied by
     * @param kept says which channel messages to copy
     */
    public void copyTo(TrackWriter out, MidiFile file, int finer, IntPredicate kept) {
        Copier copier = new Copier(out, file, finer, kept);
        long end = new TrackParser(source.bytes, from, to).parse(startTick, copier);
        copier.endlessNotes.stream().forEach(note -> out.add(finer * file.lastTick(), Midi.noteOffForIndex(note)));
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
                    && (hasChannelMessages || type != TrackParser.KEY_SIGNATURE)) {
                out.meta(outputTick(tick), type, Arrays.copyOfRange(source.bytes, offset, offset + length));
            }
        }

        @Override
        public void sysEx(long tick, int status, int offset, int length) {
            eventIndex += status == Midi.SYSTEM && RoleMessage.fromSysEx(source.bytes, offset, length) != 0 ? 1 : 0;
            out.sysEx(outputTick(tick), status, Arrays.copyOfRange(source.bytes, offset, offset + length));
        }
    }
}
