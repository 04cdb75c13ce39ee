package likewise.training.voicing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.InputFile;
import likewise.files.Text;
import likewise.harmony.ChordFigure;
import likewise.midi.MidiFile;
import likewise.music.Key;

/** The piano part of one song of POP909, chord by chord and on the grid of its beats. */
record Song(int number, List<ChordFigure> figures) {
    private static final String TRACK = "PIANO";
    private static final int BEAT_STEPS = 4;

    /** A longer chord is cut into bars. */
    private static final int BAR_BEATS = 4;

    private static final int LEAST_TONES = 3;

    /** One line of a label file. */
    private record Label(double from, double until, String name) {}

    /** From the folder that has its number for a name. */
    static Song read(Path folder) {
        String name = String.valueOf(folder.getFileName());
        double[] beats = rows(folder, "beat_midi.txt", 1, row -> Double.parseDouble(row.get(0))).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        if (beats.length < 2 || !IntStream.range(1, beats.length).allMatch(i -> beats[i] > beats[i - 1])) {
            throw new LikewiseException(
                    folder.resolve("beat_midi.txt") + " needs two or more beats, in order. Copy it from POP909 again.");
        }
        NavigableMap<Long, List<ChordFigure.Tone>> piano = piano(find(folder, name + ".mid"), beats);
        List<Label> keys = labels(folder, "key_audio.txt");
        List<ChordFigure> figures = new ArrayList<>();
        for (Label chord : labels(folder, "chord_midi.txt")) {
            Label key = keys.stream()
                    .filter(each -> each.until > chord.from)
                    .findFirst()
                    .orElse(keys.get(keys.size() - 1));
            long until = Math.min(beats.length, Math.round(beatAt(beats, chord.until)));
            for (long beat = Math.max(0, Math.round(beatAt(beats, chord.from))); beat < until; beat += BAR_BEATS) {
                long from = BEAT_STEPS * beat;
                long steps = BEAT_STEPS * Math.min(BAR_BEATS, until - beat);
                List<ChordFigure.Tone> tones = piano.subMap(from, from + steps).values().stream()
                        .flatMap(List::stream)
                        .map(tone -> new ChordFigure.Tone(
                                tone.pitch(),
                                tone.onset() - (double) from,
                                0,
                                Math.min(tone.length(), (double) (from + steps) - tone.onset()),
                                1))
                        .toList();
                ChordLabels.parse(chord.name, key(key.name, folder))
                        .filter(any -> tones.size() >= LEAST_TONES
                                && tones.get(0).onset()
                                        < tones.get(tones.size() - 1).onset())
                        .ifPresent(symbol -> figures.add(ChordFigure.of(symbol, tones, (double) steps)));
            }
        }
        return new Song(Integer.parseInt(name), figures);
    }

    private static Key key(String label, Path folder) {
        try {
            return Key.parse(
                    label.toLowerCase(Locale.ROOT).replace(":maj", " major").replace(":min", " minor"));
        } catch (LikewiseException e) {
            throw new LikewiseException(
                    folder.resolve("key_audio.txt") + " names no key in \"" + label + "\". Copy it from POP909 again.",
                    e);
        }
    }

    /** By step. A key that is struck twice on one counts once. */
    private static NavigableMap<Long, List<ChordFigure.Tone>> piano(Path path, double[] beats) {
        MidiFile file = MidiFile.read(path);
        List<MidiFile.Event> events = file.events().stream()
                .filter(event -> file.tracks().get(event.track()).name().equalsIgnoreCase(TRACK))
                .toList();
        if (events.isEmpty() || file.cutShort()) {
            throw new LikewiseException(path + " has no whole track called " + TRACK + ". Copy it from POP909 again.");
        }
        NavigableMap<Long, List<ChordFigure.Tone>> tones = new TreeMap<>();
        for (MidiFile.Span note :
                new MidiFile(file.tempoMap(), events, List.of(), file.tracks(), false).pitchedNotes()) {
            double from = BEAT_STEPS * beatAt(beats, file.tempoMap().nanosAt(note.onTick()) / 1e9);
            double until = BEAT_STEPS * beatAt(beats, file.tempoMap().nanosAt(note.offTick()) / 1e9);
            List<ChordFigure.Tone> stroke = tones.computeIfAbsent(Math.round(from), step -> new ArrayList<>());
            if (stroke.stream().noneMatch(tone -> tone.pitch() == note.pitch())) {
                stroke.add(new ChordFigure.Tone(note.pitch(), (double) Math.round(from), 0, until - from, 1));
            }
        }
        return tones;
    }

    private static double beatAt(double[] beats, double seconds) {
        int found = Arrays.binarySearch(beats, seconds);
        int before = Math.max(0, Math.min(beats.length - 2, found >= 0 ? found : -found - 2));
        return before + (seconds - beats[before]) / (beats[before + 1] - beats[before]);
    }

    private static List<Label> labels(Path folder, String name) {
        return rows(
                folder,
                name,
                3,
                row -> new Label(Double.parseDouble(row.get(0)), Double.parseDouble(row.get(1)), row.get(2)));
    }

    private static <T> List<T> rows(Path folder, String name, int columns, Function<List<String>, T> parse) {
        Path file = find(folder, name);
        List<List<String>> rows = Text.decode(InputFile.read(file, "label file", 1))
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.strip().split("\\s+", -1)))
                .toList();
        String damaged = file + " is damaged: each line needs " + (columns == 1 ? "a time" : "two times and a name")
                + ". Copy it from POP909 again.";
        if (rows.isEmpty() || rows.stream().anyMatch(row -> row.size() < columns)) {
            throw new LikewiseException(damaged);
        }
        try {
            return rows.stream().map(parse).toList();
        } catch (NumberFormatException e) {
            throw new LikewiseException(damaged, e);
        }
    }

    /** In any letter case. */
    static Path find(Path folder, String name) {
        String[] names = folder.toFile().list();
        return folder.resolve(Stream.of(names == null ? new String[0] : names)
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name));
    }
}
