package likewise.analogy;

import static likewise.analogy.Written.byHand;
import static likewise.analogy.Written.onsets;
import static likewise.analogy.Written.phrase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.VoicingShape;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.pattern.StepRhythm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepPatternsTest {
    private static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());
    private static final String GATE = "x.xx..x.x.xxx.xx";
    private static final List<String> CHORDS = List.of("C3+E3+G3", "C3+F3+A3", "B2+D3+G3");
    private static final String BARS = "C3+E3+G3:16 C3+F3+A3:16 B2+D3+G3:16";

    private static Analogy infer(Phrase a, Phrase b) {
        return ANALOGIST.infer(new Preset("Test", Key.C_MAJOR, false, List.of(new Example(a, b)), 120));
    }

    /** The notes of a rhythm such as "x.xx", from one of its steps up to another. They take some words in turn. */
    private static String gated(String rhythm, int from, int to, String... words) {
        List<Integer> hits = IntStream.range(from, to)
                .filter(step -> rhythm.charAt(step % rhythm.length()) == 'x')
                .boxed()
                .toList();
        return IntStream.range(0, hits.size())
                .mapToObj(i -> words[i % words.length].replaceFirst(
                                "(!|$)", ":" + ((i + 1 < hits.size() ? hits.get(i + 1) : to) - hits.get(i)) + "/0.6$1")
                        + " ")
                .collect(Collectors.joining());
    }

    private static String eachChord(Function<String, String> figure) {
        return CHORDS.stream().map(figure).collect(Collectors.joining(" "));
    }

    private static String answer(Analogy analogy, String notes) {
        return onsets(analogy.answer(phrase(notes), Key.C_MAJOR));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aGateKeepsItsRhythmAndHasNoSlips(int seed) {
        Phrase b = phrase(eachChord(chord -> gated(GATE, 0, 16, chord)));
        Analogy gate = infer(phrase(BARS), seed == 0 ? b : byHand(b, 1, seed));
        assertThat(gate.describe(Key.C_MAJOR)).contains("chords struck in the rhythm " + GATE);
        assertThat(gate.slips()).isZero();
        assertThat(gate.differences()).isEmpty();
        assertThat(answer(gate, "D3+F3+B3:19/18.5"))
                .isEqualTo(onsets(phrase(gated(GATE, 0, 19, "D3+F3+B3")).notes()));
    }

    @Test
    void aGateThatWasShownOnSingleNotesStartsWithEachKeyAtOnce() {
        Analogy gate = infer(
                phrase("C4:16 G4:16 E4:16"),
                phrase(gated(GATE, 0, 16, "C4") + gated(GATE, 0, 16, "G4") + gated(GATE, 0, 16, "E4")));
        assertThat(gate.answer(phrase("D4:0.4/3.5 A4:3"), Key.C_MAJOR))
                .extracting(Note::onsetMillis)
                .containsExactly(0.0, 50.0, 250.0, 300.0, 375.0);
    }

    @Test
    void threeNotesRunOverAGateOfSixteenAndFourDoToo() {
        Analogy figure = infer(phrase(BARS), phrase(eachChord(chord -> gated(GATE, 0, 16, chord.split("\\+")))));
        assertThat(answer(figure, "D3+F3+A3+C4:20/19.5"))
                .isEqualTo(onsets(
                        phrase(gated(GATE, 0, 20, "D3", "F3", "A3", "C4")).notes()));
    }

    @Test
    void anArpeggioClimbsThreeOctavesOnAnyChordThoughItsTemplateMixesSizes() {
        String b = gated("x", 0, 16, "C3 E3 G3 C4 E4 G4 C5 E5 G5".split(" "))
                + gated("x", 0, 16, "D3 F3 A3 C4 D4 F4 A4 C5 D5 F5 A5 C6".split(" "))
                + gated("x", 0, 16, "B2 D3 G3 B3 D4 G4 B4 D5 G5".split(" "));
        Analogy arpeggio = infer(phrase("C3+E3+G3:16/15.7 D3+F3+A3+C4:16/15.7 B2+D3+G3:16/15.7"), phrase(b));
        assertThat(arpeggio.describe(Key.C_MAJOR))
                .isEqualTo("chords broken low, middle, high over three octaves in sixteenths");
        assertThat(answer(arpeggio, "E3+B3:7")).isEqualTo("E3@0 B3@1 E4@2 B4@3 E5@4 B5@5 E3@6");
        assertThat(answer(arpeggio, "E3:4")).isEqualTo("E3@0 E4@1 E5@2 E3@3");
    }

    @Test
    void anOrderRunsOnAcrossChordsAndStartsAfreshAfterALongRest() {
        Analogy arpeggio = infer(
                phrase("C3+E3+G3:8 C3+F3+A3:8 B2+D3+G3:8"),
                phrase("C3 E3 G3 C3 E3 G3 C3 E3 A3 C3 F3 A3 C3 F3 A3 C3 D3 G3 B2 D3 G3 B2 D3 G3"));
        assertThat(arpeggio.describe(Key.C_MAJOR)).endsWith("running on across chords");
        assertThat(answer(arpeggio, "D3+F3+A3:2 E3+G3+B3:30/1.9 D3+F3+A3:1")).isEqualTo("D3@0 F3@1 B3@2 E3@3 D3@32");
    }

    @Test
    void aPatternThatKeepsTimeThroughARestIsTiedToTheBar() {
        String rhythm = "x..x..x.x...x.x.";
        String b = gated(rhythm, 0, 16, CHORDS.get(0))
                + gated(rhythm, 16, 32, CHORDS.get(1)).replaceFirst(":2/0.6 $", ":8/0.6 ")
                + gated(rhythm, 38, 64, CHORDS.get(2));
        Analogy comping = infer(phrase("C3+E3+G3:16 C3+F3+A3:22/15.5 B2+D3+G3:26/25.5"), phrase(b));
        assertThat(comping.describe(Key.C_MAJOR)).endsWith("tied to the bar");
        assertThat(answer(comping, "D3:37/1 E3:4/3.5")).isEqualTo("D3@0 E3@38 E3@40");
    }

    @Test
    void aSwingAndItsAccentsAreKept() {
        String b = eachChord(chord ->
                (chord + ":2.4/1!100 " + chord + ":1.6/1!60 " + chord + ":2.4/1!80 " + chord + ":1.6/1!60 ").repeat(2));
        List<Note> notes = infer(phrase(BARS), phrase(b)).answer(phrase("D3+F3+A3:9/8.5"), Key.C_MAJOR).stream()
                .filter(note -> note.pitch() == 50)
                .toList();
        assertThat(notes).extracting(Note::onsetMillis).containsExactly(0.0, 300.0, 500.0, 800.0, 1000.0);
        assertThat(notes).extracting(Note::velocity).containsExactly(100, 60, 80, 60, 100);
    }

    @Test
    void accentsThatFallThroughTheBarAreNoFade() {
        String b = eachChord(chord -> IntStream.of(100, 96, 70, 88, 60, 66, 50, 56)
                .mapToObj(velocity -> chord + ":2/1!" + velocity + " ")
                .collect(Collectors.joining()));
        Analogy accents = infer(
                phrase("C3+E3+G3:16 C3+F3+A3:32 B2+D3+G3:16"), phrase(b.replaceFirst("((?:C3\\+F3\\S+ +)+)", "$1$1")));
        assertThat(accents.answer(phrase("D3:20/19"), Key.C_MAJOR).stream()
                        .skip(7)
                        .mapToInt(Note::velocity)
                        .toArray())
                .containsExactly(56, 100, 96);
    }

    @Test
    void strumsGoDownAndUp() {
        String b = eachChord(chord -> {
            String[] keys = chord.split("\\+");
            return String.format(
                            "%1$s:0.2/3.5 %2$s:0.2/3.3 %3$s:3.6/3.1 %1$s:0.2/1.8 %2$s:0.2/1.6 %3$s:1.6/1.4 %3$s:0.2/1.8 %2$s:0.2/1.6 %1$s:1.6/1.4 ",
                            keys[0], keys[1], keys[2])
                    .repeat(2);
        });
        Analogy strum = infer(phrase(BARS), phrase(b));
        List<Note> notes = strum.answer(phrase("D3+F3+A3:8"), Key.C_MAJOR);
        assertThat(notes).extracting(Note::pitch).containsExactly(50, 53, 57, 50, 53, 57, 57, 53, 50);
        assertThat(notes.subList(6, 9)).extracting(Note::onsetMillis).containsExactly(750.0, 775.0, 800.0);
        assertThat(strum.answer(phrase("D3+F3+A3+C4+E4:3"), Key.C_MAJOR))
                .extracting(Note::onsetMillis)
                .containsExactly(0.0, 12.5, 25.0, 37.5, 50.0);
    }

    @Test
    void fourBarsOf128NotesComeBack() {
        Random random = new Random(5);
        int[] order = random.ints(StepRhythm.MAX_HITS, 0, 3).toArray();
        Function<String, String> figure = chord -> IntStream.of(order)
                .mapToObj(voice -> chord.split("\\+")[voice] + ":0.5/0.4 ")
                .collect(Collectors.joining());
        Analogy long128 = infer(
                phrase("C3+E3+G3:64/63.8 C3+F3+A3:64/63.8"),
                phrase(figure.apply("C3+E3+G3") + figure.apply("C3+F3+A3")));
        assertThat(answer(long128, "D3+F3+B3:64/63.8"))
                .isEqualTo(onsets(phrase(figure.apply("D3+F3+B3")).notes()));
    }

    @Test
    void aBassIsItsRootAndFifthUnderInversionsAndSevenths() {
        Analogy bass = infer(
                phrase(BARS),
                phrase("C2:4/3 G2:4/3 ".repeat(2) + "F1:4/3 C2:4/3 ".repeat(2) + "G1:4/3 D2:4/3 ".repeat(2)));
        assertThat(answer(bass, "C3+E3+A3:8 D3+F3+G3+B3:8")).isEqualTo("A1@0 E2@4 G1@8 D2@12");
    }

    @Test
    void theLeftHandsPatternGoesUnderTheMelody() {
        List<Note> tune = phrase("E5:4 G5:4 C6:8 A5:4 F5:4 C5:8 D5:8 G5:8").notes();
        Function<String, Phrase> withTune = left -> new Phrase(
                Stream.concat(phrase(left).notes().stream(), tune.stream()).toList());
        Analogy both = infer(
                withTune.apply(BARS), withTune.apply(eachChord(chord -> gated("x..x..x.", 0, 16, chord.split("\\+")))));
        assertThat(answer(both, "D3+F3+A3:2/7 F5:2 A5:2")).isEqualTo("D3@0 F5@2 F3@3 A5@4 A3@6");
    }

    @Test
    void aWrongNoteIsBlamedAndNotTheRightOne() {
        Analogy figure = infer(phrase("C4+E4+G4:8 D4+F4+A4:8"), phrase("C4:2 E4:2 G4:2 E4:2 D4:2 F4:2 B4:2 F4:2"));
        assertThat(figure.slips()).isOne();
        assertThat(figure.isExact()).isTrue();
        assertThat(answer(figure, "D4+F4+A4:8")).isEqualTo("D4@0 F4@2 A4@4 F4@6");
    }

    @Test
    void aSecondPairSettlesWhereAPatternStarts() {
        Example first = new Example(phrase(BARS), phrase(eachChord(chord -> gated(GATE, 0, 16, chord))));
        Example second = new Example(
                phrase("D3+F3+A3:10/9.5 E3+G3+B3:22/21.5"),
                phrase(gated(GATE, 0, 10, "D3+F3+A3") + gated(GATE, 10, 32, "E3+G3+B3")));
        assertThat(infer(first.a(), first.b()).otherReadings())
                .extracting(Analogy.OtherReading::settledBy)
                .contains("a pair with a change of chord in the middle of the figure");
        assertThat(ANALOGIST
                        .infer(new Preset("Test", Key.C_MAJOR, false, List.of(first, second), 120))
                        .describe(Key.C_MAJOR))
                .contains(GATE)
                .endsWith("running on across chords");
    }

    @ParameterizedTest
    @ValueSource(strings = {"strand.input.weight", "strand.pitch.weight"})
    void spoiledWeightsReadNoPattern(String name) {
        Analogist spoiled =
                new Analogist(StrandsTest.spoiled(name).only(tensor -> !tensor.startsWith(VoicingShape.PREFIX)));
        Example example = new Example(phrase(BARS), phrase(eachChord(chord -> gated(GATE, 0, 16, chord.split("\\+")))));
        assertThatThrownBy(() -> spoiled.infer(List.of(example), Key.C_MAJOR)).isInstanceOf(LikewiseException.class);
    }
}
