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
import org.jspecify.annotations.Nullable;

/**
 * A Standard MIDI File with its tracks merged in time order.
 *
 * @param events channel messages, packed as {@link Midi} has them, and those that give a channel its role
 * @param signatures time and key signatures, for a writer to copy
 * @param cutShort whether part of a track was missing or unreadable; the rest is here
 */
public record MidiFile(
        TempoMap tempoMap, List<Event> events, List<Signature> signatures, List<Track> tracks, boolean cutShort) {
    public static final int MAX_MEGABYTES = 8;
    public static final int MAX_HOURS = 6;
    public static final int MAX_QUARTERS = 200_000;
    public static final int MAX_TRACKS = 65_000;

    /** Any more are taken for the last. */
    public static final int MAX_PORTS = 16;

    /**
     * A message at a tick.
     *
     * @param endless whether it is a note-on that has no note-off
     */
    public record Event(long tick, int message, int track, boolean endless) {
        public Event(long tick, int message) {
            this(tick, message, 0, false);
        }
    }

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

    public int portOf(Event event) {
        return tracks.get(event.track()).port();
    }

    /** The notes that are no drums, by onset. One with no note-off lasts until its key is struck again, or the file ends. */
    public List<Span> pitchedNotes() {
        List<Span> notes = new ArrayList<>();
        Map<Integer, ChannelRoles> roles = new HashMap<>();
        Map<Integer, Deque<Integer>> open = new HashMap<>();
        Map<Integer, Integer> endless = new HashMap<>();
        for (Event event : events) {
            int message = event.message();
            int note = portOf(event) * Midi.NOTES + Midi.noteIndex(message);
            ChannelRoles portRoles = roles.computeIfAbsent(portOf(event), port -> new ChannelRoles());
            portRoles.hear(message);
            Deque<Integer> openOnKey = open.computeIfAbsent(note, unused -> new ArrayDeque<>());
            if (Midi.isNoteOn(message) && !portRoles.isDrums(Midi.channel(message))) {
                end(notes, event.endless() ? endless.put(note, notes.size()) : endless.remove(note), event.tick());
                if (!event.endless()) {
                    openOnKey.add(notes.size());
                }
                notes.add(new Span(Midi.data1(message), event.tick(), lastTick(), Midi.data2(message)));
            } else if (Midi.isNoteOff(message)) {
                end(notes, openOnKey.poll(), event.tick());
            }
        }
        return notes;
    }

    private static void end(List<Span> notes, @Nullable Integer index, long tick) {
        if (index != null) {
            Span begun = notes.get(index);
            notes.set(index, new Span(begun.pitch(), begun.onTick(), tick, begun.velocity()));
        }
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
