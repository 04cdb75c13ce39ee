package likewise.realtime.record;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.BitSet;
import likewise.midi.Midi;
import likewise.midi.TrackWriter;

/**
 * One track of a recording, which grows in place in a file that is whole at every moment.
 *
 * <p>Its room in the file is hidden in a gap: a sequencer-specific meta event, which every reader skips. New events are
 * written into the hidden part, followed by an empty gap, note-offs for what still sounds, and a gap over the rest. Four
 * bytes then stretch the last save's empty gap over that save's note-offs and gap, which brings the new events to light.
 */
final class RecordedTrack {
    private static final int GAP_BYTES = 8;
    private static final int MIN_ROOM_BYTES = 1 << 14;

    final TrackWriter writer;
    private final ByteArrayOutputStream allEvents = new ByteArrayOutputStream();
    private final BitSet sounding = new BitSet();

    /** In the file: the last empty gap, the start of what is hidden, and the end of the room. */
    private long emptyGapOffset;

    private long hiddenOffset;
    private long endOffset;

    RecordedTrack(String name) {
        writer = new TrackWriter(name);
    }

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
        TrackWriter offs = writer.continued();
        sounding.stream().forEach(note -> offs.add(tick, Midi.noteOffAt(note)));
        return offs.drain();
    }

    /** All of it with no room, and with the notes that sound ended at a tick. */
    byte[] finishedBytes(long tick) {
        newEvents();
        byte[] offs = noteOffs(tick);
        return ByteBuffer.allocate(allEvents.size() + offs.length)
                .put(allEvents.toByteArray())
                .put(offs)
                .array();
    }

    /** The same with as much room again, for a place in the file. */
    byte[] bytesWithRoom(long offset, long tick) {
        newEvents();
        byte[] offs = noteOffs(tick);
        ByteBuffer track = ByteBuffer.allocate(2 * allEvents.size() + offs.length + MIN_ROOM_BYTES);
        endOffset = offset + track.capacity();
        return layOut(track, offset, allEvents.toByteArray(), offs).array();
    }

    /** Saves what is new. False if there is no room, and the file must be written anew. */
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

    /** A delta of 0, the meta event's type, its length, and the maker's number that is kept for private use. */
    private static byte[] gap(long bytes) {
        return ByteBuffer.allocate(GAP_BYTES)
                .put(new byte[] {0, (byte) 0xFF, 0x7F})
                .putInt(gapLengthField(bytes))
                .put((byte) 0x7D)
                .array();
    }

    /** Of a gap that hides so many bytes, as a quantity that always has four. */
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
