package likewise.midi;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import likewise.files.InputFile;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;

/**
 * A Standard MIDI File with its tracks merged in time order.
 *
 * @param events channel messages, packed as {@link Midi} has them
 * @param signatures time and key signatures, for a writer to copy
 * @param cutShort whether part of a track was missing or unreadable; the rest is here
 */
public record MidiFile(TempoMap tempoMap, List<Event> events, List<Signature> signatures, boolean cutShort) {
    public static final int MAX_MEGABYTES = 8;
    public static final int MAX_HOURS = 6;
    public static final int MAX_QUARTERS = 200_000;

    /** A channel message at a tick. */
    public record Event(long tick, int message) {}

    /** A meta event of at most four bytes, the first of them highest in {@code value}. */
    public record Signature(long tick, int type, int length, int value) {

        /** For a key signature, the major key that has it. */
        public Optional<Key> key() {
            return type == TrackParser.KEY_SIGNATURE
                    ? Optional.of(new Key(Math.floorMod(7 * (byte) (value >> 8), 12), false))
                    : Optional.empty();
        }

        /** Whether it is a time signature that makes sense. */
        public boolean isMetre() {
            return type == TrackParser.TIME_SIGNATURE && count() > 0 && (value >> 16 & 0xFF) <= 6;
        }

        public int count() {
            return value >>> 24;
        }

        public int unit() {
            return 1 << (value >> 16 & 0xFF);
        }
    }

    /** A note in ticks. */
    public record Span(int pitch, long onTick, long offTick, int velocity) {}

    public static MidiFile read(Path file) {
        return parse(InputFile.read(file, "MIDI file", MAX_MEGABYTES), file.toString());
    }

    /** Parses a file's bytes; errors call it by {@code source}. */
    public static MidiFile parse(byte[] bytes, String source) {
        return new MidiFileParser(bytes, source).parse();
    }

    public long lastTick() {
        return events.isEmpty() ? 0 : events.get(events.size() - 1).tick();
    }

    /** The notes outside the drum channel, by onset. A note that never ends lasts to the end of the file. */
    public List<Span> pitchedNotes() {
        List<Span> notes = new ArrayList<>();
        Map<Integer, Deque<Integer>> open = new HashMap<>();
        for (Event event : events) {
            int message = event.message();
            if (Midi.channel(message) == Midi.DRUMS) {
                continue;
            }
            if (Midi.isNoteOn(message)) {
                open.computeIfAbsent(Midi.key(message), key -> new ArrayDeque<>())
                        .add(notes.size());
                notes.add(new Span(Midi.data1(message), event.tick(), lastTick(), Midi.data2(message)));
            } else if (Midi.isNoteOff(message)) {
                Deque<Integer> same = open.get(Midi.key(message));
                if (same != null && !same.isEmpty()) {
                    int index = same.remove();
                    Span begun = notes.get(index);
                    notes.set(index, new Span(begun.pitch(), begun.onTick(), event.tick(), begun.velocity()));
                }
            }
        }
        return notes;
    }

    /** All the pitched notes as one phrase, without their velocities. */
    public Phrase phrase() {
        return new Phrase(performance().notes().stream()
                .map(note -> new Note(note.pitch(), note.onsetMillis(), note.lengthMillis()))
                .toList());
    }

    /** All the pitched notes as one phrase, with their velocities. */
    public Phrase performance() {
        return new Phrase(pitchedNotes().stream()
                .map(span -> {
                    double onset = tempoMap.nanosAt(span.onTick()) / 1e6;
                    return new Note(
                            span.pitch(), onset, tempoMap.nanosAt(span.offTick()) / 1e6 - onset, span.velocity());
                })
                .toList());
    }
}
