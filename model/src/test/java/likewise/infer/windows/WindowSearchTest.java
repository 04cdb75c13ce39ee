package likewise.infer.windows;

import static likewise.player.Spans.pair;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import likewise.gae.Checkpoint;
import likewise.gae.WindowGae;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.Roll;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;
import likewise.transformation.Transposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowSearchTest {
    private static final WindowSearch READER = new WindowSearch(WindowGae.of(Checkpoint.shipped()));
    private static final String TUNE = "C4@0-2 E4@2-3 D4@3-4 G4@4-8";

    private static WindowAttempt read(String a, String b, Key key) {
        PhrasePair pair = pair(a, b);
        WindowAttempt attempt = READER.read(pair, key);
        assertThat(attempt.isAcceptable()).isTrue();
        assertThat(WindowReplay.of(attempt, pair).fault()).isEmpty();
        return attempt;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G4@0-4 D4@4-5 E4@5-6 C4@6-8 | 0 | RETROGRADE
            G3@0-4 D3@4-5 E3@5-6 C3@6-8 | -12 | RETROGRADE
            C4@0-4 E4@4-6 D4@6-8 G4@8-16 | 0 | HALF
            C4@0-1 E4@1-1.5 D4@1.5-2 G4@2-4 | 0 | DOUBLE
            Eb4@0-2 G4@2-3 F4@3-4 Bb4@4-8 | 3 | SAME
            """)
    void readsAChangeInPitchAndTime(String b, int semitones, Motion motion) {
        assertThat(read(TUNE, b, Key.C_MAJOR).change())
                .isEqualTo(new NamedChange(Transposition.chromatic(semitones), motion));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C4@0-1.8 E4@2.1-2.9 D4@3.05-3.8 G4@4.2-7.5 | G4@0-4.1 D4@4.6-5.5 E4@5.8-6.6 C4@6.9-9.4
            C4@0-1 E4@2.2-3.1 D4@3.9-5 G4@6.1-7 A4@8.3-9.2 | A4@0-1.9 G4@1.8-3.7 D4@3.7-5.4 E4@5.3-7.3 C4@7.2-10
            """)
    void readsARetrogradeThatIsLooselyTimed(String a, String b) {
        assertThat(read(a, b, Key.C_MAJOR).change())
                .isEqualTo(new NamedChange(Transposition.chromatic(0), Motion.RETROGRADE));
    }

    @Test
    void itsRoutesAnswerNotesThatWereNotShown() {
        WindowAttempt attempt = read(TUNE, "B4@0-4 F4@4-5 G4@5-6 E4@6-8", Key.C_MAJOR);
        Roll window = new Roll.Builder().add(53, 0, 3).add(71, 5, 6).build();
        assertThat(attempt.routes().apply(window)).hasToString("A3:.....### D5:..#.....");
    }

    @Test
    void findsTheKeyOfADiatonicTransposition() {
        WindowAttempt attempt =
                read("D4@0-2 F#4@2-3 E4@3-4 A4@4-6 G4@6-8", "F#4@0-2 A4@2-3 G4@3-4 C#5@4-6 B4@6-8", null);
        assertThat(attempt.hypothesis().key().majorTonic())
                .isEqualTo(Key.parse("D").tonic());
        assertThat(attempt.change()).isEqualTo(new NamedChange(Transposition.diatonic(2), Motion.SAME));
    }

    @Test
    void aSecondExampleTellsScaleStepsFromSemitones() {
        List<PhrasePair> pairs =
                List.of(pair("C4@0-4 G4@4-8", "D4@0-4 A4@4-8"), pair("E4@0-4 D4@4-8", "F4@0-4 E4@4-8"));
        List<WindowAttempt> alone =
                pairs.stream().map(pair -> READER.read(pair, Key.C_MAJOR)).toList();
        assertThat(alone.get(0).change()).isEqualTo(new NamedChange(Transposition.chromatic(2), Motion.SAME));
        assertThat(READER.read(pairs, alone, Key.C_MAJOR).change())
                .isEqualTo(new NamedChange(Transposition.diatonic(1), Motion.SAME));
    }

    @Test
    void anUnrelatedPhraseDoesNotHold() {
        assertThat(READER.read(
                                pair(
                                        "C4@0-1 E4@1-2 D4@2-3 G4@3-4 A4@4-6 F4@6-8",
                                        "F#4@0-1 C5@1-2 Bb3@2-3 B4@3-4 D4@4-6 Eb5@6-8"),
                                Key.C_MAJOR)
                        .isAcceptable())
                .isFalse();
    }
}
