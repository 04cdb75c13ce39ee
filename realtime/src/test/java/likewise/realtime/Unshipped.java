package likewise.realtime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.realtime.layers.LoadedPreset;

/** The kinds of strand that no shipped preset has. */
public enum Unshipped {
    KEY_RANGE(tune(48, 55, 76, 60, 59, 69, 52), note -> Stream.of(moved(note, note.pitch() < 60 ? -12 : 0))),
    HARD_KEYS(
            tune(60, 62, 64, 67, 69, 65, 71, 72).stream()
                    .map(note -> new Note(note.pitch(), note.onsetMillis(), 450, note.pitch() % 3 == 0 ? 50 : 110))
                    .toList(),
            note -> note.velocity() > 80 ? Stream.of(note, moved(note, 12)) : Stream.of(note)),
    EVERY_OTHER(
            IntStream.range(0, 8)
                    .mapToObj(i -> new Note(
                            new int[] {60, 67, 64, 69, 65, 62, 71, 64}[i],
                            125 * new int[] {0, 3, 8, 12, 14, 21, 24, 29}[i],
                            230,
                            80))
                    .toList(),
            note -> Stream.of(
                    moved(note, List.of(375.0, 1500.0, 2625.0, 3625.0).contains(note.onsetMillis()) ? 12 : 0))),
    IN_SCALE(
            tune(60, 66, 70, 64, 69, 61, 67, 62),
            note -> Stream.of(note).filter(it -> Key.C_MAJOR.contains(it.pitch()))),
    TAIL(
            List.of(
                    new Note(60, 0, 125, 80),
                    new Note(64, 1000, 250, 80),
                    new Note(67, 1500, 375, 80),
                    new Note(62, 3000, 125, 80)),
            note -> Stream.of(new Note(note.pitch(), note.onsetMillis(), note.lengthMillis() + 500, 80))),
    /** Thirty-two steps for each key, on more pitches than the page lists. */
    RIFF(
            List.of(new Note(48, 0, 7970, 80), new Note(53, 8000, 3970, 80)),
            note -> IntStream.range(0, (int) Math.round(note.lengthMillis() / 125))
                    .mapToObj(step ->
                            new Note(note.pitch() + step % 32 * 7 % 19, note.onsetMillis() + 125 * step, 100, 80)));

    @SuppressWarnings("ImmutableEnumChecker") // A preset copies its lists.
    public final Preset preset;

    Unshipped(List<Note> a, Function<Note, Stream<Note>> answer) {
        Phrase b = new Phrase(a.stream().flatMap(answer).toList());
        preset = new Preset(name(), Key.C_MAJOR, false, List.of(new Example(new Phrase(a), b)), 120);
    }

    public LoadedPreset loaded() {
        return LoadedPreset.of(preset, Performer.ANALOGIST);
    }

    private static List<Note> tune(int... pitches) {
        List<Note> notes = new ArrayList<>();
        IntStream.of(pitches).forEach(pitch -> notes.add(new Note(pitch, 500 * notes.size(), 470, 80)));
        return notes;
    }

    private static Note moved(Note note, int semitones) {
        return new Note(note.pitch() + semitones, note.onsetMillis(), note.lengthMillis(), note.velocity());
    }
}
