package likewise.midi;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.LongUnaryOperator;

/** A file's events in time order. They are packed into arrays, since a file can hold four million. */
final class EventList extends AbstractList<MidiFile.Event> implements RandomAccess {
    private static final int INDEX_BITS = 23;

    /** How many of a key's open notes are searched for one from the same track as a note-off. */
    private static final int SEARCH_DEPTH = 16;

    /**
     * The sort keys. Each has an event's tick in its high bits and the event's index in its low bits. The index counts
     * the events in the order that they were read, and the other arrays are indexed by it.
     */
    private long[] order = new long[64];

    private int[] messages = new int[order.length];
    private char[] tracks = new char[order.length];
    private final BitSet endless = new BitSet();
    private int size;

    void add(long tick, int message, int track) {
        if (size == order.length) {
            order = Arrays.copyOf(order, size + size / 4);
            messages = Arrays.copyOf(messages, order.length);
            tracks = Arrays.copyOf(tracks, order.length);
        }
        order[size] = tick << INDEX_BITS | size;
        messages[size] = message;
        tracks[size++] = (char) track;
    }

    /**
     * Sorts the events, converts their ticks, and finds the notes that have no note-off. A note-off ends the latest
     * open note of its key, and prefers one from its own track.
     */
    void finish(LongUnaryOperator toTick, List<Track> allTracks) {
        Arrays.sort(order, 0, size);
        // Each key has a stack of its open notes, as a linked list: open has the top of each stack, and under has the
        // note beneath each note. Both hold an event's index plus one, so that 0 means none.
        int[] open = new int[MidiFile.MAX_PORTS * Midi.NOTE_INDEXES];
        int[] under = new int[size + 1];
        for (int i = 0; i < size; i++) {
            int index = indexAt(i);
            order[i] = Math.min(toTick.applyAsLong(order[i] >> INDEX_BITS), Long.MAX_VALUE >> INDEX_BITS) << INDEX_BITS
                    | index;
            int note = allTracks.get(tracks[index]).port() * Midi.NOTE_INDEXES + Midi.noteIndex(messages[index]);
            if (Midi.isNoteOn(messages[index])) {
                under[index + 1] = open[note];
                open[note] = index + 1;
                endless.set(index);
            } else if (Midi.isNoteOff(messages[index]) && open[note] != 0) {
                under[0] = open[note];
                int above = entryAboveNoteToEnd(under, tracks[index]);
                endless.clear(under[above] - 1);
                under[above] = under[under[above]];
                open[note] = under[0];
            }
        }
    }

    /**
     * Finds the note that a note-off ends, in the stack whose top is {@code under[0]}. That is the track's latest open
     * note, or else the latest of any track. Returns the entry of {@code under} that points to it.
     */
    private int entryAboveNoteToEnd(int[] under, int track) {
        int above = 0;
        for (int depth = 0; depth < SEARCH_DEPTH && under[above] != 0; depth++) {
            if (tracks[under[above] - 1] == track) {
                return above;
            }
            above = under[above];
        }
        return 0;
    }

    /**
     * Returns whether an event is a note-on with no note-off. The index counts the events in the order that they were
     * read.
     */
    boolean isEndless(int index) {
        return endless.get(index);
    }

    private int indexAt(int sortedIndex) {
        return (int) (order[sortedIndex] & ((1 << INDEX_BITS) - 1));
    }

    @Override
    public MidiFile.Event get(int sortedIndex) {
        int index = indexAt(Objects.checkIndex(sortedIndex, size));
        return new MidiFile.Event(order[sortedIndex] >> INDEX_BITS, messages[index], tracks[index], endless.get(index));
    }

    @Override
    public int size() {
        return size;
    }
}
