package likewise.analogy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Tensor;
import likewise.gae.WindowGae;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Pitch;
import likewise.music.Roll;
import likewise.music.RollPair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalogistTest {
    private static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());

    private static Phrase phrase(String words, double stepMillis, double touch) {
        List<Note> notes = new ArrayList<>();
        double time = 0;
        for (String word : words.split(" ")) {
            String[] parts = word.split(":");
            double length = stepMillis * (parts.length > 1 ? Integer.parseInt(parts[1]) : 1);
            for (String name : parts[0].split("\\+")) {
                notes.add(new Note(Pitch.parse(name), time, length * touch));
            }
            time += length;
        }
        return new Phrase(notes);
    }

    private static Example example(String a, String b) {
        return new Example(phrase(a, 200, 0.9), phrase(b, 200, 0.9));
    }

    private static String read(Key key, Example... examples) {
        Analogy analogy = ANALOGIST.infer(List.of(examples), key);
        return analogy.describe(analogy.key());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C4 | G4 | a perfect fifth up
            C4 G4 | D4 A4 | a whole tone up
            C4 D4 E4 | E4 F4 G4 | a third up in C major
            C4 D4 E4 | E4 D4 C4 | retrograde
            C4 E4 G4 | D4 F4 A4 | a second up in C major
            C4 D4 E4 F4 G4 | G4 F4 E4 D4 C4 | retrograde
            C4 D4 E4 F4 G4 A4 B4 C5 | E4 F4 G4 A4 B4 C5 D5 E5 | a third up in C major
            C4 E4 D4 G4 | B4 F4 G4 E4 | a third up in C major, retrograde
            C4:2 E4 D4 G4:4 | C3:4 E3:2 D3:2 G3:8 | an octave down, half time
            C4:2 E4:2 D4:2 G4:2 | C4 E4 D4 G4 | double time
            C4:2 B3:2 G3:2 E4:2 F3:2 F4:2 A3:2 D4:2 | F3 E3 C3 A3 B2 B3 D3 G3 | a fifth down in C major, double time
            C4:3 E4 C4 | C4 E4 C4:3 | retrograde
            C4 D4 E4 G4 A4 G4 F4 D4 E4 C4 B3 C4 | C4 B3 C4 E4 D4 F4 G4 A4 G4 E4 D4 C4 | retrograde
            C4+E4+G4 F4+A4+C5 | D4+F4+A4 G4+B4+D5 | a second up in C major
            C4 E4 D4 G4 | C6 E6 D6 G6 | two octaves up
            C4 E4 D4 G4 | G4 Eb4 F4 C4 | chromatic inversion about D#4/E4 (negative harmony in C major)
            C4 E4 D4 G4 | C4 A3 B3 F3 | inversion about C4 in C major
            C4 E4 D4 G4 | C4+E4+G4 E4+G4+B4 D4+F4+A4 G4+B4+D5 | harmony: unison, a third up and a fifth up in C major
            C4 E4 A4 B4 G4 | C4 Eb4 Ab4 Bb4 G4 | C major to minor
            C4 E4 D4 G4 | C4 Eb4 D4 G4 | C major to melodic minor
            C4:2 E4:2 D4:2 G4:2 | C4 C4 E4 E4 D4 D4 G4 G4 | echo after 1 step
            C4:2 E4:2 D4:2 G4:2 | C4:2 C4+E4:2 E4+D4:2 D4+G4:2 G4:2 | echo after 2 steps
            C4 E4 D4 G4 | C4 E4 D4 G4 C4 E4 D4 G4 | echo after 4 steps
            C4 E4 D4 G4 A4 F4 | G4 B4 A4 D5 F5 C5 | a perfect fifth up
            C4 E4 D4 G4 A4 F4 | C5 E5 F#5 D5 G5 A5 F5 | an octave up
            """)
    void readsTheSimplestChange(String a, String b, String reading) {
        assertThat(read(Key.C_MAJOR, example(a, b))).isEqualTo(reading);
    }

    @Test
    void allowsForTempoTouchAndALingeringLastNote() {
        Phrase staccato = phrase("D4:2 F#4 E4 A4:2 B4:2", 310, 0.3);
        assertThat(read(null, new Example(staccato, phrase("F#4:2 A4 G4 C#5:2 D5:14", 260, 1.1))))
                .isEqualTo("a third up in D major");
    }

    @Test
    void playsACodeInAnotherKey() {
        Analogy third = ANALOGIST.infer(List.of(example("C4 D4 E4 G4", "E4 F4 G4 B4")), Key.C_MAJOR);
        Roll window = new Roll.Builder().add(62, 0, 4).add(64, 4, 8).build();
        assertThat(third.answer(window, Key.parse("Bm"))).hasToString("F#4:####.... G4:....####");
    }

    @Test
    void aSecondExampleSettlesTheReading() {
        Example first = example("C4 G4", "D4 A4");
        assertThat(ANALOGIST.infer(List.of(first), Key.C_MAJOR).otherReadings())
                .contains(new Analogy.OtherReading("a second up in C major", "a phrase that includes E"));
        assertThat(read(Key.C_MAJOR, first, example("E4 D4", "F4 E4"))).isEqualTo("a second up in C major");
        assertThat(read(Key.C_MAJOR, example("C4 E4 D4 G4", "C4 Eb4 D4 G4"), example("G4 B4 A4 C5", "G4 Bb4 A4 C5")))
                .isEqualTo("C major to dorian");
    }

    @Test
    void refusesWhatItCannotRebuild() {
        assertThatThrownBy(() -> read(null, example("C4 E4 D4 G4 A4 F4", "F#4 C5 Bb3 B4 D4 Eb5")))
                .hasMessageContaining("% of it fits");
        assertThatThrownBy(() -> read(null, example("C4 E4 D4", "C5 E5 D5"), example("C4 E4 D4", "G3 B3 A3")))
                .hasMessageContaining("different changes");
    }

    @Test
    void everyShippedPresetOfVersion1MeansWhatItsNameSays() {
        for (Preset preset :
                Preset.shipped().stream().filter(each -> each.version() == 1).toList()) {
            Analogy analogy = ANALOGIST.infer(preset);
            String words = Map.of(
                            "triad-above",
                            "a third up and a fifth up",
                            "triad-below",
                            "a sixth down and a third down",
                            "seventh-chord",
                            "a fifth up and a seventh up",
                            "echo-1",
                            "after 1",
                            "echo-2",
                            "after 2",
                            "echo-4",
                            "after 4")
                    .getOrDefault(preset.name(), preset.name().replace('-', ' '));
            assertThat(analogy.describe(Key.C_MAJOR)).contains(words);
            assertThat(analogy.rebuildF1()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"time.filters.weight", "time.gates.weight", "pitch.input.weight", "pitch.gates.weight"})
    void spoiledWeightsSpoilTheAnswers(String name) {
        Checkpoint shipped = Checkpoint.shipped();
        float[] values = shipped.tensor(name).values();
        Random random = new Random(1);
        for (int i = 0; i < values.length; i++) {
            values[i] *= random.nextBoolean() ? 1 : -1;
        }
        Map<String, Tensor> tensors = new HashMap<>(shipped.tensors());
        tensors.put(name, new Tensor(shipped.tensor(name).shape(), values));
        Checkpoint spoiled = new Checkpoint(shipped.model(), shipped.recipe(), tensors);
        RollPair pair = Preset.shipped("third-up").examples().get(0).rolls();
        assertThat(WindowGae.of(shipped).infer(List.of(pair)).apply(pair.x())).isEqualTo(pair.y());
        assertThat(WindowGae.of(spoiled).infer(List.of(pair)).apply(pair.x())).isNotEqualTo(pair.y());
        assertThatThrownBy(() -> new Analogist(spoiled).infer(Preset.shipped("third-up")))
                .isInstanceOf(LikewiseException.class);
    }
}
