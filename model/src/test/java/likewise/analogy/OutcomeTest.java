package likewise.analogy;

import static likewise.analogy.Written.byHand;
import static likewise.analogy.Written.onsets;
import static likewise.analogy.Written.phrase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.music.Key;
import likewise.music.Phrase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pair is read exactly, read roughly, or refused. */
class OutcomeTest {
    private static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());
    private static final String SCALE = "C4:4 D4:4 E4:4 F4:4 G4:4 A4:4 B4:4 C5:4";

    private static Analogy infer(Example... examples) {
        return ANALOGIST.infer(List.of(examples), Key.C_MAJOR);
    }

    private static Example example(String a, String b) {
        return new Example(phrase(a), phrase(b));
    }

    private static Example thirdsAt(double pace) {
        return new Example(Phrase.melody(400, 60, 62, 64, 67), Phrase.melody(400 * pace, 64, 65, 67, 71));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C4:4!20 D4:4!30 E4:4!40 F4:4!55 G4:4!70 A4:4!90 B4:4!105 C5:4!125 | unison | B grows louder
            C4:4!40 D4:4!50 E4:4!60 F4:4!70 G4:4!80 A4:4!90 B4:4!100 C5:4!110 | unison | B grows louder
            C4:4!64 D4:4!69 E4:4!73 F4:4!78 G4:4!82 A4:4!87 B4:4!91 C5:4!96 | unison | B grows louder
            E4:4!110 F4:4!100 G4:4!90 A4:4!80 B4:4!70 C5:4!60 D5:4!50 E5:4!40 | a third up in C major | B grows softer
            """)
    void whatIsMostlyRightIsPlayedRoughlyAndSaysWhatIsNotCopied(String b, String reading, String difference) {
        Analogy analogy = infer(example(SCALE, b));
        assertThat(analogy.describe(Key.C_MAJOR)).isEqualTo(reading);
        assertThat(analogy.isExact()).isFalse();
        assertThat(analogy.differences()).contains(difference);
    }

    @Test
    void theRightNotesInAnotherRhythmAreRough() {
        Analogy analogy =
                infer(example("C4:2 E4:2 D4:2 G4:2 F4:2 A4:2 B4:2", "C4:3 E4:1 D4:1.2 G4:3.3 F4:1 A4:2.5 B4:2"));
        assertThat(analogy.describe(Key.C_MAJOR)).isEqualTo("unison");
        assertThat(analogy.differences()).contains("B has a rhythm of its own");
    }

    @Test
    void aRetrogradeOfShortNotesIsRough() {
        Analogy analogy = infer(example("C4:4 E4:8 D4:4 G4:4", "G4:4/.5 D4:4/.5 E4:8/.5 C4:4/.5"));
        assertThat(analogy.describe(Key.C_MAJOR)).isEqualTo("retrograde");
        assertThat(analogy.differences()).containsExactly("B has shorter notes");
    }

    @Test
    void looseHandsAreExact() {
        Phrase b = phrase("E4:4 F4:4 G4:4 A4:4 B4:4 C5:4 D5:4 E5:4");
        assertThat(LongStream.range(0, 20)
                        .mapToObj(seed -> infer(new Example(byHand(phrase(SCALE), 1, seed), byHand(b, 1.1, 50 + seed))))
                        .filter(Analogy::isExact))
                .hasSizeGreaterThanOrEqualTo(19);
    }

    @Test
    void oneWrongNoteIsASlipAndOneThatRecursIsNot() {
        String a = "C4:2 E4:2 D4:2 G4:2 A4:2 F4:2 E4:2 B4:2 C5:2 G4:2 A4:2 C4:2";
        Analogy once = infer(example(a, "C5:2 E5:2 D5:2 G5:2 A5:2 F5:2 F5:2 B5:2 C6:2 G5:2 A5:2 C5:2"));
        assertThat(once.isExact()).isTrue();
        assertThat(once.slips()).isEqualTo(1);
        Analogy twice = infer(example(a, "C5:2 E5:2 D5:2 G5+A#2:2 A5:2 F5:2 E5:2 B5:2 C6:2 G5:2 A5+A#3:2 C5:2"));
        assertThat(twice.differences()).containsExactly("B has 2 notes of its own");
        assertThat(twice.slips()).isZero();
    }

    @Test
    void everyShippedPresetIsExact() {
        assertThat(Preset.shipped())
                .allSatisfy(preset -> assertThat(ANALOGIST.infer(preset).differences())
                        .as(preset.name())
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5 | , double time | ''
            0.6 | , double time | ''
            0.65 | '' | , double time
            0.7 | '' | , double time
            1.5 | '' | , half time
            1.6 | '' | , half time
            1.7 | , half time | ''
            2 | , half time | ''
            """)
    void onlyAMuchSlowerOrFasterBChangesTheTimeAndTheOtherReadingCanBeTaken(double pace, String read, String offered) {
        String third = "a third up in C major";
        Preset preset = new Preset("Thirds", Key.C_MAJOR, false, List.of(thirdsAt(pace)), 120);
        Analogy analogy = ANALOGIST.infer(preset);
        assertThat(analogy.describe(Key.C_MAJOR)).isEqualTo(third + read);
        assertThat(analogy.isExact()).isTrue();
        assertThat(analogy.otherReadings())
                .extracting(Analogy.OtherReading::description)
                .contains(third + offered);
        Analogy taken = ANALOGIST.infer(preset.shaped(new Shaping(third + offered, List.of()), 120));
        assertThat(taken.describe(Key.C_MAJOR)).isEqualTo(third + offered);
    }

    @Test
    void oneLongHesitationIsNoHalfTime() {
        assertThat(infer(example("C4:2 D4:2 E4:2 G4:2 F4:2", "E4:2 F4:8/2 G4:2 B4:2 A4:2"))
                        .describe(Key.C_MAJOR))
                .isEqualTo("a third up in C major");
    }

    @Test
    void repeatsThatOutlastTheirKeysStillSoundUnderSuchKeys() {
        String a = "C4:16/.7 G4:16/1.4 D4:16/.7";
        String b = Stream.of("C4", "G4", "D4")
                .map(pitch -> (pitch + ":1/.7 ").repeat(6) + pitch + ":10/.7")
                .collect(Collectors.joining(" "));
        assertThat(infer(example(a, b)).answer(phrase(a), Key.C_MAJOR)).hasSize(21);
    }

    @Test
    void aFurtherPairSettlesWhatTheSpeedMeant() {
        assertThat(infer(thirdsAt(1.8)).otherReadings().get(0).settledBy()).contains("at one speed");
        assertThat(onsets(infer(thirdsAt(1.8), thirdsAt(1)).answer(phrase("C4:2 D4:2"), Key.C_MAJOR)))
                .isEqualTo("E4@0 F4@2");
        assertThat(infer(thirdsAt(1.5)).otherReadings().get(0).settledBy()).contains("twice as slow");
        assertThat(infer(thirdsAt(1.5), thirdsAt(2)).describe(Key.C_MAJOR)).endsWith("half time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C4 E4 D4 G4 A4 F4 | F#5 C#3 Bb6 | Keep B closer to A
            C4:2 E4:2 D4:2 G4:2 F4:2 A4:2 B4:2 | C4:4 E4:1 D4:1 G4:5 F4:1 A4:3 B4:2 | Keep A's rhythm
            C4:4 E4:4 D4:4 G4:4 A4:4 | C4:4 E4:4 C#4:.5 D4:3.5 G4:4 F4:1 F#5:1 A4:2 | If those were slips
            """)
    void aRefusalsAdviceGoesWithItsCause(String a, String b, String advice) {
        assertThatThrownBy(() -> infer(example(a, b)))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContaining(advice);
    }
}
