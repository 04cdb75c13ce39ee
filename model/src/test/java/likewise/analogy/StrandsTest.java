package likewise.analogy;

import static likewise.analogy.Written.byHand;
import static likewise.analogy.Written.onsets;
import static likewise.analogy.Written.phrase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.StrandShape;
import likewise.gae.Tensor;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Roll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrandsTest {
    private static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());
    private static final String BLOCKS = "C3+E3+G3:4 C3+F3+A3:8 B2+D3+G3:4";
    private static final String ALBERTI = "C3 G3 E3 G3 C3 A3 F3 A3 C3 A3 F3 A3 B2 G3 D3 G3";

    private static Example example(String a, String b) {
        return new Example(phrase(a), phrase(b));
    }

    private static Analogy infer(Key key, Example... examples) {
        return ANALOGIST.infer(new Preset("Test", key, false, List.of(examples), 120));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arpeggio-up | chords broken low, middle, high in sixteenths
            arpeggio-down | chords broken high, middle, low in sixteenths
            arpeggio-up-down | chords broken low, middle, high, middle in sixteenths
            alberti-bass | chords broken low, high, middle, high in sixteenths
            oom-pah | chords broken low an octave down, upper in quarter notes
            tresillo | notes struck again after a dotted eighth and a dotted quarter, every half note
            strum | chords strummed low, middle, high
            bass-line | the low note an octave down
            open-voicing | the low note; the middle note an octave up; the high note
            dotted-echo | an echo after a dotted eighth, softer
            fading-echoes | echoes after an eighth, after a quarter note and after a dotted quarter, softer
            grace-note | a grace note, a semitone down
            mordent | an ornament: the note, a second up, the note, in C major
            trill | a trill with a second up in sixteenths, in C major
            repeated-notes | notes repeated in sixteenths
            swing | swing: notes off the beat come a triplet sixteenth late
            """)
    void everyShippedFigureMeansWhatItsNameSays(String name, String words) {
        Analogy analogy = ANALOGIST.infer(Preset.shipped(name));
        assertThat(analogy.describe(Key.C_MAJOR)).isEqualTo(words);
        assertThat(analogy.rebuildF1()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C3+E3+G3:4 | C3 E3 G3 C4 | D3+F3+A3:4 | D3@0 F3@1 A3@2 D4@3
            C3+E3+G3:4 F3+A3+D4:4 | C3 G3 E3 G3 F3 D4 A3 D4 | D3+F3+B3:6 | D3@0 B3@1 F3@2 B3@3 D3@4 B3@5
            C3+E3+G3+B3:4 D3+F3+A3+D4:8 E3+A3+B3+D4:4 | C3 G3 E3 B3 D3 A3 F3 D4 D3 A3 F3 D4 E3 B3 A3 D4 | F3+A3+C4+E4:4 | F3@0 C4@1 A3@2 E4@3
            C4:4 E4:4 B4:4 F4:4 | C4+C3:4 E4+C3:4 B4+C3:4 F4+C3:4 | A4:2 D4:2 | C3@0 A4@0 C3@2 D4@2
            C4:2 D4:2 E4:2 F4:2 G4:2 A4:2 B4:2 | C4:2 D4:2 E4:2 E4:2 G4:2 A4:2 C5:2 | F5 B3 D4 | E5@0 C4@1 D4@2
            C4:8/1 E4:8/2 B4:8/1 | C4:1.5/1 E4:6.5/1 E4:1.5/2 G4:6.5/2 B4:1.5/1 D5:6.5/1 | A4:4/1 | A4@0 C5@1.5
            C4:2 E4:2 D4:2 G4:2 F4:2 B4:2 | C3:4/1.9 D3:4/1.9 F3:4/1.9 | A4:2 B4:2 E4:2 | A3@0 E3@4
            """)
    void playsACodeThatHasNoName(String a, String b, String played, String answer) {
        assertThat(onsets(infer(Key.C_MAJOR, example(a, b)).answer(phrase(played), Key.C_MAJOR)))
                .isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arpeggio-up | C3+E3+G3+B3:6 | C3@0 E3@1 G3@2 B3@3 C3@4 E3@5
            arpeggio-up | C3+G3:4 | C3@0 G3@1 C3@2 G3@3
            arpeggio-up | C3:3 | C3@0 C3@1 C3@2
            arpeggio-down | C3+E3+G3+B3+D4:5 | D4@0 B3@1 G3@2 E3@3 C3@4
            arpeggio-up-down | C3+E3+G3+B3:7 | C3@0 E3@1 G3@2 B3@3 G3@4 E3@5 C3@6
            alberti-bass | C3+E3+G3+B3:7 | C3@0 B3@1 E3@2 B3@3 G3@4 B3@5 C3@6
            alberti-bass | C3+G3:4 | C3@0 G3@1 C3@2 G3@3
            strum | C3:4 | C3@0
            oom-pah | C3:8 | C2@0 C3@4
            open-voicing | C3+E3+G3+B3:4 | C3@0 B3@0 E4@0 G4@0
            """)
    void aChordOfAnySizeSoundsEveryKeyInTheFiguresOrder(String preset, String played, String answer) {
        assertThat(onsets(ANALOGIST.infer(Preset.shipped(preset)).answer(phrase(played), Key.C_MAJOR)))
                .isEqualTo(answer);
    }

    @Test
    void keepsTheSpeedThatWasShownThroughRubato() {
        for (long seed = 0; seed < 10; seed++) {
            Phrase b = byHand(phrase(ALBERTI), 1.45, seed + 50);
            Analogy analogy = infer(Key.C_MAJOR, new Example(byHand(phrase(BLOCKS), 1.2, seed), b));
            List<Note> answer = analogy.answer(phrase("D3+F3+A3:12"), Key.C_MAJOR);
            assertThat(answer).extracting(Note::pitch).startsWith(50, 57, 53, 57, 50, 57, 53, 57);
            assertThat(answer.get(7).onsetMillis() / 7)
                    .isCloseTo(b.notes().get(15).onsetMillis() / 15, withinPercentage(8));
        }
    }

    @Test
    void aPlayerMayPauseBetweenFigures() {
        assertThat(infer(
                                Key.C_MAJOR,
                                example(
                                        "C4:4 E4:4 B4:4 F4:4",
                                        "B3:.5 C4:8/3 D#4:.5 E4:3.5/3 A#4:.5 B4:11/3 E4:.5 F4:3"))
                        .describe(Key.C_MAJOR))
                .isEqualTo("a grace note, a semitone down");
        assertThat(infer(Key.C_MAJOR, example("C3+E3+G3:4 C3+F3+A3:4 B2+D3+G3:4", "C3 E3 G3:7/1 C3 F3 A3:3/1 B2 D3 G3"))
                        .describe(Key.C_MAJOR))
                .startsWith("chords broken low, middle, high in sixteenths");
    }

    @Test
    void findsTheKeyOfAnOrnamentAndPlaysItInAnother() {
        Analogy analogy = infer(
                null,
                example(
                        "A4:4 C#5:6 G#4:4 D5:4 F#4:4",
                        "B4:.5 A4:3.5 D5:.5 C#5:5.5 A4:.5 G#4:3.5 E5:.5 D5:3.5 G#4:.5 F#4:3.5"));
        assertThat(analogy.key().majorTonic()).isEqualTo(9);
        assertThat(onsets(analogy.answer(phrase("A4:4 F4:4"), Key.parse("F")))).isEqualTo("A#4@0 A4@0.5 G4@4 F4@4.5");
    }

    @Test
    void aSecondExampleAtAnotherTempoSettlesAStrand() {
        Example first = example("C4:4 G4:6 D4:4", "D4:.5 C4:3.5 A4:.5 G4:5.5 E4:.5 D4:3.5");
        Example second = example("E4:5 A4:5 B4:8", "F4:.6 E4:4.4 B4:.6 A4:4.4 C5:.6 B4:7.4");
        assertThat(infer(Key.C_MAJOR, first).describe(Key.C_MAJOR)).isEqualTo("a grace note, a whole tone up");
        assertThat(infer(Key.C_MAJOR, first).otherReadings())
                .contains(
                        new Analogy.OtherReading("a grace note, a second up, in C major", "a phrase that includes E"));
        assertThat(infer(Key.C_MAJOR, first, second).describe(Key.C_MAJOR))
                .isEqualTo("a grace note, a second up, in C major");
        assertThatThrownBy(() -> infer(Key.C_MAJOR, first, example(BLOCKS, ALBERTI)))
                .hasMessageContaining("different changes");
    }

    @Test
    void readsPhrasesOfTheGreatestLength() {
        Analogy broken = infer(
                null,
                new Example(
                        byHand(phrase((BLOCKS + " ").repeat(16)), 1, 1),
                        byHand(phrase((ALBERTI + " ").repeat(16)), 1.05, 2)));
        assertThat(broken.describe(Key.C_MAJOR)).startsWith("chords broken low, high, middle, high");
        int[] tune = new Random(1).ints(Phrase.MAX_NOTES, 55, 80).toArray();
        Phrase higher =
                Phrase.melody(170, IntStream.of(tune).map(pitch -> pitch + 5).toArray());
        assertThat(infer(null, new Example(Phrase.melody(160, tune), higher)).describe(Key.C_MAJOR))
                .isEqualTo("a perfect fourth up");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C4:4 E4:8 D4:4 G4:8 | C4:4/.8 E4:8/.8 D4:4/.8 G4:8/.8 | staccato
            C4:2 E4:2 D4:2 G4:2 | C4:2/1.3 E4:2/1.3 D4:2/1.3 G4:2/1.3 | unison
            C4:2 E4:2 D4:2 G4:2 | C5:2!40 E5:2!42 D5:2!38 G5:2!41 | an octave up, softer by half
            C4:2 E4:2 D4:2 G4:2 | C5:2!70 E5:2!72 D5:2!68 G5:2!71 | an octave up
            C4:2 E4:2 D4:2 G4:2 | G4:2!40 D4:2!42 E4:2!38 C4:2!41 | retrograde, softer by half
            """)
    void touchCountsOnlyWhereItIsPlain(String a, String b, String words) {
        assertThat(infer(Key.C_MAJOR, example(a, b)).describe(Key.C_MAJOR)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C4:4 E4:4 D4:4 G4:4 A4:4 | C4:4 E4:4 C#4:.5 D4:3.5 G4:4 F4:1 F#5:1 A4:2 | its notes 3 (C#4)
            """)
    void aRefusalSaysWhichPartWasNotUnderstood(String a, String b, String part) {
        assertThatThrownBy(() -> infer(Key.C_MAJOR, example(a, b)))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContaining(part);
    }

    @Test
    void aCheckpointOfVersion1RefusesAFigureAndKeepsItsEcho() {
        Analogist old = new Analogist(Checkpoint.shipped().only(name -> !name.startsWith(StrandShape.PREFIX)));
        assertThatThrownBy(() -> old.infer(Preset.shipped("alberti-bass"))).hasMessageContaining("not understood");
        assertThat(old.infer(Preset.shipped("echo-2")).describe(Key.C_MAJOR)).isEqualTo("echo after 2 steps");
    }

    @Test
    void answersAPhraseOrAWindowWithEitherReader() {
        assertThat(onsets(ANALOGIST.infer(Preset.shipped("retrograde")).answer(phrase("C4:2 E4:6"), Key.C_MAJOR)))
                .isEqualTo("E4@8 C4@14");
        Roll chord =
                new Roll.Builder().add(48, 0, 4).add(52, 0, 4).add(55, 0, 4).build();
        assertThat(ANALOGIST.infer(Preset.shipped("alberti-bass")).answer(chord, Key.C_MAJOR))
                .hasToString("C3:#....... E3:..#..... G3:.#.#....");
    }

    @ParameterizedTest
    @ValueSource(strings = {"input", "code", "expand", "pitch"})
    void spoiledWeightsSpoilTheAnswers(String layer) {
        Analogist spoiled = new Analogist(spoiled(StrandShape.PREFIX + layer + ".weight"));
        // The gate copies what A shows, so which figures a single layer loses is chance.
        assertThatThrownBy(() -> List.of("mordent", "arpeggio-up").forEach(name -> spoiled.infer(Preset.shipped(name))))
                .isInstanceOf(LikewiseException.class);
    }

    static Checkpoint spoiled(String name) {
        Checkpoint shipped = Checkpoint.shipped();
        float[] values = shipped.tensor(name).values();
        Random random = new Random(1);
        for (int i = 0; i < values.length; i++) {
            values[i] *= random.nextBoolean() ? 1 : -1;
        }
        Map<String, Tensor> tensors = new HashMap<>(shipped.tensors());
        tensors.put(name, new Tensor(shipped.tensor(name).shape(), values));
        return new Checkpoint(shipped.model(), shipped.recipe(), tensors);
    }
}
