package likewise.realtime.record;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.BitSet;
import likewise.midi.Midi;
import likewise.midi.TrackWriter;

/**
 * One track of a recording. It grows inside a file that is a valid MIDI file at every moment.
 *
 * <p>The track's spare room in the file is hidden in a gap, which is a sequencer-specific meta event that every MIDI
 * reader skips. Each save writes four things into the hidden room: the new events, an empty gap, note-offs for what
 * still sounds, and a gap over the remaining room. It then changes four bytes, the length of the previous save's empty
 * gap. That gap now covers the previous save's note-offs and the header of its large gap, and so the new events become
 * visible.
 */
final class RecordedTrack {
    /** The size of a gap that hides nothing. */
    private static final int GAP_BYTES = 8;

    private static final int MIN_ROOM_BYTES = 1 << 14;

    final TrackWriter writer;
    private final ByteArrayOutputStream allEvents = new ByteArrayOutputStream();
    private final BitSet sounding = new BitSet();

    /** The offset in the file of the latest save's empty gap. */
    private long emptyGapOffset;

    /** The offset in the file at which the hidden room starts. */
    private long hiddenOffset;

    /** The offset in the file at which the hidden room ends. */
    private long endOffset;

    RecordedTrack(String name) {
        writer = new TrackWriter(name);
    }

    /** Adds a message. A note-off whose note began before the recording did is left out. */
    void add(long tick, int message) {
        if (Midi.isNoteOn(message) || Midi.isNoteOff(message)) {
            if (!Midi.isNoteOn(message) && !sounding.get(Midi.noteIndex(message))) {
                return;
            }
            sounding.set(Midi.noteIndex(message), Midi.isNoteOn(message));
        }
        writer.add(tick, message);
    }

    private byte[] newEvents() {
        byte[] events = writer.drain();
        allEvents.writeBytes(events);
        return events;
    }

    private byte[] noteOffs(long tick) {
        TrackWriter offs = writer.continuation();
        sounding.stream().forEach(note -> offs.add(tick, Midi.noteOffForIndex(note)));
        return offs.drain();
    }

    /** Returns all of the track's events with no spare room. Notes that still sound are ended at the given tick. */
    byte[] finishedBytes(long tick) {
        newEvents();
        byte[] offs = noteOffs(tick);
        return ByteBuffer.allocate(allEvents.size() + offs.length)
                .put(allEvents.toByteArray())
                .put(offs)
                .array();
    }

    /**
     * Returns all of the track's events followed by hidden room for at least as many again. Notes that still sound are
     * ended at the given tick.
     *
     * @param offset where in the file the bytes will be written
     */
    byte[] bytesWithRoom(long offset, long tick) {
        newEvents();
        byte[] offs = noteOffs(tick);
        ByteBuffer track = ByteBuffer.allocate(2 * allEvents.size() + offs.length + MIN_ROOM_BYTES);
        endOffset = offset + track.capacity();
        return layOut(track, offset, allEvents.toByteArray(), offs).array();
    }

    /**
     * Writes the new events into the hidden room. Returns false if they do not fit, and the file must be written anew.
     */
    boolean appendInPlace(FileChannel file, long tick) throws IOException {
        byte[] events = newEvents();
        byte[] offs = noteOffs(tick);
        ByteBuffer block = ByteBuffer.allocate(events.length + offs.length + 2 * GAP_BYTES);
        long lastGapOffset = emptyGapOffset;
        long offset = hiddenOffset;
        if (offset + block.capacity() > endOffset) {
            return false;
        }
        if (events.length + offs.length > 0) {
            write(file, layOut(block, offset, events, offs), offset);
            file.force(false);
            write(
                    file,
                    ByteBuffer.allocate(4).putInt(gapLengthField(offset - lastGapOffset - GAP_BYTES)),
                    lastGapOffset + 3);
        }
        return true;
    }

    private ByteBuffer layOut(ByteBuffer block, long offset, byte[] events, byte[] offs) {
        emptyGapOffset = offset + events.length;
        hiddenOffset = emptyGapOffset + offs.length + 2 * GAP_BYTES;
        return block.put(events).put(gap(0)).put(offs).put(gap(endOffset - hiddenOffset));
    }

    /**
     * Returns the header of a gap that hides some bytes: a delta time of 0, the meta event's type, its length, and the
     * manufacturer's id that is reserved for private use.
     */
    private static byte[] gap(long bytes) {
        return ByteBuffer.allocate(GAP_BYTES)
                .put(new byte[] {0, (byte) 0xFF, 0x7F})
                .putInt(gapLengthField(bytes))
                .put((byte) 0x7D)
                .array();
    }

    /**
     * Returns a gap's length as a variable-length quantity that is padded to four bytes, so that it can be overwritten.
     */
    private static int gapLengthField(long hiddenBytes) {
        int bytes = (int) hiddenBytes + 1;
        return 0x80808000
                | (bytes << 3 & 0x7F000000)
                | (bytes << 2 & 0x7F0000)
                | (bytes << 1 & 0x7F00)
                | (bytes & 0x7F);
    }

    private static void write(FileChannel file, ByteBuffer bytes, long offset) throws IOException {
        for (bytes.flip(); bytes.hasRemaining(); ) {
            file.write(bytes, offset + bytes.position());
        }
    }
}
