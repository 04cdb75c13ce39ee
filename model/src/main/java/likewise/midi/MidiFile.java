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
 * @param events the channel messages, packed as {@link Midi} has them, and each {@link RoleMessage}
 * @param signatures the time and key signatures, for a writer to copy
 * @param cutShort whether part of a track was missing or unreadable; the rest is here
 */
public record MidiFile(
        TempoMap tempoMap, List<Event> events, List<Signature> signatures, List<Track> tracks, boolean cutShort) {
    public static final int MAX_MEGABYTES = 8;
    public static final int MAX_HOURS = 6;
    public static final int MAX_QUARTERS = 200_000;
    public static final int MAX_TRACKS = 65_000;

    /** The most ports that a file's tracks are told apart by. Any further ports are treated as the last one. */
    public static final int MAX_PORTS = 16;

    /**
     * A message at a tick.
     *
     * @param track the index of its track in the file
     * @param endless whether the message is a note-on that has no note-off
     */
    public record Event(long tick, int message, int track, boolean endless) {
        public Event(long tick, int message) {
            this(tick, message, 0, false);
        }
    }

    /**
     * A time signature or a key signature, as the file's meta event has it.
     *
     * @param type the meta event's type
     * @param length how many data bytes it has, at most four
     * @param value those bytes, with the first one highest
     */
    public record Signature(long tick, int type, int length, int value) {

        /** Returns the major key that has this key signature, or empty if this is a time signature. */
        public Optional<Key> key() {
            return type == TrackParser.KEY_SIGNATURE
                    ? Optional.of(new Key(Math.floorMod(7 * (byte) (value >> 8), 12), false))
                    : Optional.empty();
        }

        /** Returns whether this is a time signature with at least one beat, and a unit no shorter than a 64th note. */
        public boolean isMetre() {
            return type == TrackParser.TIME_SIGNATURE && count() > 0 && (value >> 16 & 0xFF) <= 6;
        }

        /** Returns a time signature's upper number, such as 6 in 6/8. */
        public int count() {
            return value >>> 24;
        }

        /** Returns a time signature's lower number, such as 8 in 6/8. */
        public int unit() {
            return 1 << (value >> 16 & 0xFF);
        }
    }

    /** A note, with its start and end in ticks. */
    public record Span(int pitch, long onTick, long offTick, int velocity) {}

    /**
     * Reads a MIDI file, and throws a {@link likewise.LikewiseException} if it is missing, too large or not a MIDI
     * file.
     */
    public static MidiFile read(Path file) {
        return parse(InputFile.read(file, "MIDI file", MAX_MEGABYTES), file.toString());
    }

    /** Parses a file's bytes. Error messages call the file {@code source}. */
    public static MidiFile parse(byte[] bytes, String source) {
        return new MidiFileParser(bytes, source).parse();
    }

    public long lastTick() {
        return events.isEmpty() ? 0 : events.get(events.size() - 1).tick();
    }

    public int portOf(Event event) {
        return tracks.get(event.track()).port();
    }

    /**
     * Returns the notes that are not drums, in order of onset. A note with no note-off lasts until its key is struck
     * again, or until the file ends.
     */
    public List<Span> pitchedNotes() {
        List<Span> notes = new ArrayList<>();
        Map<Integer, ChannelRoles> roles = new HashMap<>();
        Map<Integer, Deque<Integer>> open = new HashMap<>();
        Map<Integer, Integer> endless = new HashMap<>();
        for (Event event : events) {
            int message = event.message();
            int note = portOf(event) * Midi.NOTE_INDEXES + Midi.noteIndex(message);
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

    /** Returns all the pitched notes as one phrase, without their velocities. */
    public Phrase phrase() {
        return new Phrase(performance().notes().stream()
                .map(note -> new Note(note.pitch(), note.onsetMillis(), note.lengthMillis()))
                .toList());
    }

    /** Returns all the pitched notes as one phrase, with their velocities. */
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
