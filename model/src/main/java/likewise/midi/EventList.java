package likewise.midi;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.LongUnaryOperator;

/** A file's events in time order. They are packed, since a file can hold four million. */
final class EventList extends AbstractList<MidiFile.Event> implements RandomAccess {
    private static final int INDEX_BITS = 23;

    /** How far down a key's open notes one of a note-off's own track is looked for. */
    private static final int SEARCH_DEPTH = 16;

    /** Each is a tick and then an index, which counts the events as they were read. The other fields go by that index. */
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

    /** Puts the events in order, and finds the notes that nothing ends. A note-off belongs to the latest note that is open. */
    void finish(LongUnaryOperator toTick, List<Track> allTracks) {
        Arrays.sort(order, 0, size);
        // These hold an index plus one: the top of each key's stack, and what lies under each note.
        int[] open = new int[MidiFile.MAX_PORTS * Midi.NOTES];
        int[] under = new int[size + 1];
        for (int i = 0; i < size; i++) {
            int index = indexAt(i);
            order[i] = Math.min(toTick.applyAsLong(order[i] >> INDEX_BITS), Long.MAX_VALUE >> INDEX_BITS) << INDEX_BITS
                    | index;
            int note = allTracks.get(tracks[index]).port() * Midi.NOTES + Midi.noteIndex(messages[index]);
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

    /** In the stack that hangs from {@code under[0]}: what lies on a track's latest note, or else on the latest of all. */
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

    /** By the order of reading. */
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
