package likewise.infer.judge;

import static likewise.player.Spans.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import likewise.music.Note;
import likewise.music.Pitch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JudgeTest {
    private static final List<Note> TUNE = notes("C4@0-2 E4@2-4 D4@4-6 G4@6-8 F4@8-10 A4@10-12 B4@12-14 C5@14-16");
    private static final List<Note> DISPLACED =
            notes("C4@0-2 E4@3.5-5.5 D4@4-6 G4@7.5-9.5 F4@8-10 A4@11.5-13.5 B4@12-14 C5@15.5-17.5");
    private static final double PACE_DEVIATION = 0.2;

    private static List<ExpectedNote> expecting(List<Note> notes, boolean due) {
        return notes.stream()
                .map(note -> new ExpectedNote(note, note.pitch(), note.onsetMillis(), note.lengthMillis(), 1, due))
                .toList();
    }

    private static Verdict judge(List<Note> b) {
        return Judge.of(expecting(TUNE, true), b, PACE_DEVIATION);
    }

    private static List<Note> tuneWith(UnaryOperator<Note> change) {
        return TUNE.stream().map(change).toList();
    }

    @Test
    void theRightAnswerHasNoFault() {
        Verdict verdict = judge(TUNE);
        assertThat(verdict.matchCount()).isEqualTo(8);
        assertThat(verdict.f1()).isEqualTo(1);
        assertThat(verdict.level()).isEqualTo(1);
        assertThat(verdict.fault(0, false)).isEmpty();
    }

    @Test
    void aWrongNoteIsOneSlipAndCostsMore() {
        Verdict verdict = judge(notes("C4@0-2 E4@2-4 D4@4-6 F#4@6-8 F4@8-10 A4@10-12 B4@12-14 C5@14-16"));
        assertThat(verdict.missing()).extracting(ExpectedNote::pitch).containsExactly(Pitch.parse("G4"));
        assertThat(verdict.extra()).containsExactly(3);
        assertThat(verdict.slips()).isEqualTo(1);
        assertThat(verdict.f1()).isEqualTo(7.0 / 8);
        assertThat(verdict.cost()).isGreaterThan(judge(TUNE).cost() + JudgeTuning.SLIP_COST);
        assertThat(verdict.fault(0, false).orElseThrow()).contains("its note 4 (F#4)");
        assertThat(verdict.fault(1, false)).isEmpty();
    }

    @Test
    void countsTheNotesThatAreMissing() {
        Verdict verdict = judge(notes("C4@0-2 E4@2-4 G4@6-8 F4@8-10 B4@12-14 C5@14-16"));
        assertThat(verdict.missing())
                .extracting(note -> Pitch.name(note.pitch()))
                .containsExactly("D4", "A4");
        assertThat(verdict.extra()).isEmpty();
        assertThat(verdict.cost()).isGreaterThan(judge(TUNE).cost() + JudgeTuning.SLIP_COST);
        assertThat(verdict.fault(1, false).orElseThrow()).contains("lacks 2", "D4");
    }

    @Test
    void countsTheNotesThatAreExtra() {
        Verdict verdict = judge(notes("C4@0-2 E4@2-3 E4@3-4 D4@4-6 G4@6-8 F4+D5@8-10 A4@10-12 B4@12-14 C5@14-16"));
        assertThat(verdict.extra()).containsExactly(2, 6);
        assertThat(verdict.missing()).isEmpty();
        assertThat(verdict.cost()).isGreaterThan(judge(TUNE).cost() + JudgeTuning.SLIP_COST);
    }

    @Test
    void aNoteThatIsNotDueMayBeLeftOut() {
        List<ExpectedNote> expected = new ArrayList<>(expecting(TUNE, true));
        expected.addAll(expecting(notes("G5@16-18"), false));
        assertThat(Judge.of(expected, TUNE, PACE_DEVIATION).slips()).isZero();
    }

    @Test
    void twoVoicesOnOnePitchNeedOneStroke() {
        List<ExpectedNote> expected = new ArrayList<>(expecting(TUNE, true));
        expected.addAll(expecting(notes("D4@4.1-6"), true));
        assertThat(Judge.of(expected, TUNE, PACE_DEVIATION).slips()).isZero();
    }

    @Test
    void aDisplacedRhythmCostsMoreThanRubatoAndIsAFault() {
        Verdict rubato =
                judge(notes("C4@0-2 E4@2-4 D4@4.1-6.1 G4@6.3-8.3 F4@8.6-10.6 A4@11-13 B4@13.5-15.5 C5@16.1-18.1"));
        Verdict displaced = judge(DISPLACED);
        assertThat(rubato.fault(0, false)).isEmpty();
        assertThat(displaced.fault(0, false).orElseThrow()).contains("rhythm");
        assertThat(List.of(judge(TUNE).cost(), rubato.cost(), displaced.cost()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.75, 0.9, 1.15, 1.35})
    void followsBAtAnotherTempo(double pace) {
        Verdict verdict = judge(
                tuneWith(note -> new Note(note.pitch(), pace * note.onsetMillis(), pace * note.lengthMillis(), 80)));
        assertThat(verdict.matchCount()).isEqualTo(8);
        assertThat(verdict.outOfTime()).isEmpty();
        assertThat(verdict.cost()).isLessThan(judge(DISPLACED).cost());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C4@0-2 E4@2-4 D4@4-6 G4@6-8 F4@8-10 A4@10-12 B4@12-14 C5@14-16 | ''
            C4@0-2 E4@2-4 D4@4-6 F#4@6-8 F4@8-10 A4@10-12 B4@12-14 C5@14-16 | ''
            C4@0-2 E4@2.7-4.7 D4@4-6 G4@6.7-8.7 F4@8-10 A4@10.7-12.7 B4@12-14 C5@14.7-16.7 | has a rhythm of its own
            C4@0-0.8 E4@2-2.8 D4@4-4.8 G4@6-6.8 F4@8-8.8 A4@10-10.8 B4@12-12.8 C5@14-14.8 | has shorter notes
            C4@0-2 E4@2-2.5 D4@4-6 G4@6-6.5 F4@8-10 A4@10-10.5 B4@12-14 C5@14-14.5 | has long and short notes of its own
            E4@0-2 D4@2-4 G4@4-6 F4@6-8 A4@8-10 B4@10-12 | leaves out 2 notes
            """)
    void namesWhatHasAPatternAndNothingElse(String b, String words) {
        assertThat(judge(notes(b)).differences().stream().map(Difference::words).collect(Collectors.joining("; ")))
                .isEqualTo(words);
    }

    @Test
    void findsDifferencesInWhatWillSoundAndNotInWhatWasMeasured() {
        Verdict measured = Judge.of(expecting(DISPLACED, true), DISPLACED, PACE_DEVIATION);
        assertThat(measured.differences()).isEmpty();
        assertThat(measured.withRoundedVerdict(() -> judge(DISPLACED)).differences())
                .extracting(Difference::aspect)
                .contains(Difference.Aspect.TIMING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C4@0-2 E4@2-4 D4@4-6 F#4@6-8 F4@8-10 A4@10-12 B4@12-14 C5@14-16 | If that was a slip
            C4@0-2 E4@2-4 A4@10-12 C5@14-16 | what is left out
            C4@0-2 E4@2-4 D4+C#5@4-6 G4@6-8 F4+C#5@8-10 A4@10-12 B4+C#5@12-14 C5@14-16 | what is added
            C#4@0-2 E4@2-4 D4@4-6 G4@6-8 F4@8-10 A4@10-12 B4@12-14 C#5@14-16 | not moved as the others are
            """)
    void adviceGoesWithTheFault(String b, String advice) {
        assertThat(judge(notes(b)).fault(0, false).orElseThrow()).contains(advice);
    }

    @Test
    void hearsThatAllOfBIsSofter() {
        Verdict verdict = judge(tuneWith(note -> new Note(note.pitch(), note.onsetMillis(), note.lengthMillis(), 40)));
        assertThat(verdict.level()).isCloseTo(0.5, within(0.01));
        assertThat(verdict.fault(0, false)).isEmpty();
    }
}
