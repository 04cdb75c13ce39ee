package likewise.analogy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import likewise.LikewiseException;
import likewise.files.Json;
import likewise.gae.Checkpoint;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Presets of versions 1 to 4 hold no reading, so their notes depend on the searches. released-notes.txt has what the release
 * a96a8ee played for the pairs of each shipped preset, shown loosely and stored in each version. Never renew that file: if this
 * test fails, keep the old behaviour in {@code likewise.legacy}.
 */
class ReleasedPresetsTest {
    private static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());
    private static final Phrase PLAYING = Written.phrase(
            "D3+F3+A3:12 G2+B2+D3+F3:8!50 E3+A3+C4:6!110 C4 C#4 D4:2 D#4 E4 F4:3!30 F#4 G4 G#4:2 A4 A#4 B4:4 C2:3 C6:3");

    /** Version 1 had no velocities. */
    private static Phrase loosely(Phrase phrase, int version, Random random) {
        return new Phrase(phrase.notes().stream()
                .map(note -> new Note(
                        note.pitch(),
                        note.onsetMillis()
                                + 40 * StrictMath.sin(note.onsetMillis() / 800 + version)
                                + 8 * random.nextGaussian(),
                        note.lengthMillis() * (0.8 + 0.2 * random.nextDouble()),
                        version == 1
                                ? Note.NO_VELOCITY
                                : Math.min(
                                        127,
                                        (note.velocity() == Note.NO_VELOCITY ? 80 : note.velocity())
                                                + random.nextInt(5))))
                .toList());
    }

    static Preset stored(String name, int version) {
        Preset shipped = Preset.shipped(name);
        Example exact = shipped.examples().get(0);
        Random random = new Random(version);
        Example loose = new Example(loosely(exact.a(), version, random), loosely(exact.b(), version, random));
        return new Preset(
                name,
                shipped.key(),
                false,
                List.of(loose),
                version == 1 ? Preset.NO_TEMPO : 120,
                Shaping.NONE,
                version);
    }

    /** The count of the notes and a hash of them, with their times to a tenth of a millisecond. */
    static String played(Preset preset) {
        try {
            List<String> notes = ANALOGIST.infer(preset).answer(PLAYING, Key.parse("D")).stream()
                    .map(note -> note.pitch() + " " + Math.round(10 * note.onsetMillis()) + " "
                            + Math.round(10 * note.lengthMillis()) + " " + note.velocity())
                    .sorted()
                    .toList();
            return notes.size() + ":" + Integer.toHexString(notes.hashCode());
        } catch (LikewiseException refusal) {
            return "refused";
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aPresetOfAReleasedVersionKeepsItsNotesWhenItIsLoadedAndSavedAgain(int version) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/released-notes.txt"));
        assertThat(lines).hasSize(68);
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            if (!words.get(version).equals("refused")) {
                Preset saved = ANALOGIST.load(stored(words.get(0), version)).preset();
                assertThat(played(Preset.parse(Json.parse(Json.pretty(saved.toJson()), "saved.json"))))
                        .as(line)
                        .isEqualTo(words.get(version));
            }
        }
    }
}
