package likewise.analogy;

import static likewise.analogy.Written.onsets;
import static likewise.analogy.Written.phrase;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import likewise.gae.Checkpoint;
import likewise.music.Key;
import likewise.music.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Origins, conditions, velocity curves and long notes, each shown once and played on other notes. */
class EffectsTest {
    private static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());
    private static final String TOUCH = "C4:4!30 E4:4!105 G4:4!55 D4:4!120 A4:4!75 F4:4!90";

    private static Analogy exactly(String a, String b) {
        Analogy analogy = ANALOGIST.infer(
                new Preset("Test", Key.C_MAJOR, false, List.of(new Example(phrase(a), phrase(b))), 120));
        assertThat(analogy.differences()).as(analogy.describe(Key.C_MAJOR)).isEmpty();
        assertThat(analogy.slips()).isZero();
        return analogy;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            folded into the octave from C4 | C3:4 G4:4 B5:4 E2:4 D5:4 A3:4 | C4:4 G4:4 B4:4 E4:4 D4:4 A4:4 | F6:2 C#2:2 | F4@0 C#4@2
            nearest inversion | C4+E4+G4:8 F4+A4+C5:8 D4+F4+A4:8 G3+B3+D4:8 C4+E4+G4:8 B3+D4+G4:8 | C4+E4+G4:8 C4+F4+A4:8 D4+F4+A4:8 D4+G4+B4:8 E4+G4+C5:8 D4+G4+B4:8 | A2+C3+E3:4 F3+A3+C4:4 | A2@0 C3@0 E3@0 A2@4 C3@4 F3@4
            root | C4+E4+G4:8 C4+F4+A4:8 B3+D4+G4:8 C4+E4+A4:8 | C3:8 F2:8 G2:8 A2:8 | B3+E4+G4:4 D4+F4+B4:4 | E2@0 B2@4
            one chord note down | C3+E3+G3:4/15 E5:4 G5:4 C6:4 C3+F3+A3:4/15 A5:4 F5:4 C5:4 | C3+E3+G3:4/15 C5+E5:4 E5+G5:4 G5+C6:4 C3+F3+A3:4/15 F5+A5:4 C5+F5:4 A4+C5:4 | D3+G3+B3:2/7 G5:2 A5:2 | D3@0 G3@0 B3@0 D5@2 G5@2 D5@4 A5@4
            block harmony | C3+E3+G3:4/15 E5:4 G5:4 C6:4 D3+F3+A3:4/15 A5:4 F5:4 D5:4 | C3+E3+G3:4/15 E4+G4+A4+C5+E5:4 G4+A4+C5+E5+G5:4 C5+E5+G5+A5+C6:4 D3+F3+A3:4/15 A4+C5+D5+F5+A5:4 F4+A4+C5+D5+F5:4 D4+F4+A4+C5+D5:4 | D3+G3+B3:2/7 A5:2 | D3@0 G3@0 B3@0 A4@2 D5@2 E5@2 G5@2 A5@2
            below C4 | C3:4 G3:4 E5:4 C4:4 B3:4 A4:4 E3:4 | C2:4 G2:4 E5:4 C4:4 B2:4 A4:4 E2:4 | A3:2 D4:2 | A2@0 D4@2
            from C4 up | C3:4 E5:4 G3:4 C4:4 B3:4 A4:4 F4:4 | E5:8/3.8 C4:8/3.8 A4:4 F4:4 | A3:2 D4:2 | D4@2
            at velocity | C4:4!50 D4:4!110 E4:4!105 G4:4!55 A4:4!45 F4:4!115 B4:4!110 | C4:4!50 D4+D5:4!110 E4+E5:4!105 G4:4!55 A4:4!45 F4+F5:4!115 B4+B5:4!110 | C4:2!120 D4:2!40 | C4@0 C5@0 D4@2
            every other chord | C4:3 G4:5 E4:4 A4:2 F4:7 D4:3 B4:5 E4:4 | C4:3 G5:5 E4:4 A5:2 F4:7 D5:3 B4:5 E5:4 | C4:2 C4:5 C4:1 C4:1 | C4@0 C5@2 C4@7 C5@8
            in the scale | C4:4 F#4:4 A#4:4 E4:4 A4:4 C#4:4 G4:4 D4:4 | C4:12/3.8 E4:4 A4:8/3.8 G4:4 D4:4 | F4:2 G#4:2 B4:2 | F4@0 B4@4
            outside the scale | C4:4 F#4:4 A#4:4 E4:4 A4:4 C#4:4 G4:4 D#4:4 | C4:4 G4:4 B4:4 E4:4 A4:4 D4:4 G4:4 E4:4 | F4:2 G#4:2 | F4@0 A4@2
            """)
    void givesOtherNotesWhatItWasShown(String words, String a, String b, String played, String answer) {
        Analogy analogy = exactly(a, b);
        assertThat(analogy.describe(Key.C_MAJOR)).contains(words);
        assertThat(onsets(analogy.answer(phrase(played), Key.C_MAJOR))).isEqualTo(answer);
    }

    @Test
    void aScaleMovesWithTheKeyAndARangeOfKeysStays() {
        Analogy inScale = exactly("C4:4 F#4:4 A#4:4 E4:4 A4:4 C#4:4 G4:4 D4:4", "C4:12/3.8 E4:4 A4:8/3.8 G4:4 D4:4");
        assertThat(onsets(inScale.answer(phrase("F4 F#4 C4 C#4"), Key.parse("D"))))
                .isEqualTo("F#4@1 C#4@3");
        Analogy split = exactly("C3:4 G3:4 E5:4 C4:4 B3:4 A4:4 E3:4", "C2:4 G2:4 E5:4 C4:4 B2:4 A4:4 E2:4");
        assertThat(onsets(split.answer(phrase("B3 C4"), Key.parse("D")))).isEqualTo("B2@0 C4@1");
    }

    @Test
    void exactlyHalfOfFourUnevenVelocitiesIsSofterByHalf() {
        Analogy half = exactly("C4:4!66 D4:4!100 E4:4!74 G4:4!92", "C4:4!33 D4:4!50 E4:4!37 G4:4!46");
        assertThat(half.describe(Key.C_MAJOR)).contains("softer by half");
        assertThat(half.answer(phrase("A4!120"), Key.C_MAJOR))
                .extracting(Note::velocity)
                .containsExactly(60);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 0, 1, always at velocity 100",
        "60, 0.4, 1, with velocities from 60 to 11",
        "128, -1, 1, soft for loud",
        "0, 1, 2, softer still",
        "-25, 1, 1, softer by 25"
    })
    void velocitiesFollowALineOrACurve(double offset, double gain, double power, String words) {
        IntUnaryOperator curve = velocity -> (int) Math.round(offset + gain * 127 * Math.pow(velocity / 127.0, power));
        Analogy analogy = exactly(
                TOUCH,
                Pattern.compile("!(\\d+)")
                        .matcher(TOUCH)
                        .replaceAll(found -> "!" + curve.applyAsInt(Integer.parseInt(found.group(1)))));
        assertThat(analogy.describe(Key.C_MAJOR)).contains(words);
        for (int velocity : new int[] {40, 66, 127}) {
            assertThat(analogy.answer(phrase("B4!" + velocity), Key.C_MAJOR)
                            .get(0)
                            .velocity())
                    .isBetween(curve.applyAsInt(velocity) - 1, curve.applyAsInt(velocity) + 1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "C4:8/6 E4:4/6 G4:12/6 D4:8/6, 750, 750",
        "C4:8/5 E4:4/6 G4:12/7 D4:8/5, 625, 1000",
        "C4:8/8 E4:4/4 G4:12/12 D4:8/4, 1250, 2500"
    })
    void notesAreLongHaveATailOrLastUntilTheNext(String b, double first, double second) {
        Analogy analogy = exactly("C4:8/1 E4:4/2 G4:12/3 D4:8/1", b);
        assertThat(analogy.answer(phrase("A4:10/1 B4:4/4"), Key.C_MAJOR))
                .extracting(Note::lengthMillis)
                .containsExactly(first, second);
    }
}
