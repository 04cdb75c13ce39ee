package likewise.analogy;

import static likewise.player.Spans.pair;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import likewise.gae.Checkpoint;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.Pitch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarmonyChoiceTest {
    private static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());

    /** Only the scale's fourth degree tells a perfect fifth below from a diatonic one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C | C4@0-2 E4@2-4 D4@4-6 G4@6-8 | F3+A3+C4@0-2 A3+C4+E4@2-4 G3+B3+D4@4-6 C4+E4+G4@6-8 | F4 | Bb3 D4 F4
            D | D4@0-2 F#4@2-4 E4@4-6 A4@6-8 | G3+B3+D4@0-2 B3+D4+F#4@2-4 A3+C#4+E4@4-6 D4+F#4+A4@6-8 | G4 | C4 E4 G4
            C | C4@0-2 E4@2-4 D4@4-6 F4@6-8 | F3+A3+C4@0-2 A3+C4+E4@2-4 G3+B3+D4@4-6 B3+D4+F4@6-8 | F5 | B4 D5 F5
            C | C4@0-2 E4@2-4 D4@4-6 G4@6-8 | C4+E4+G4@0-2 E4+G4+B4@2-4 D4+F4+A4@4-6 G4+B4+D5@6-8 | B3 | B3 D4 F4
            C | C4@0-2 E4@2-4 D4@4-6 G4@6-8 | G3+A3@0-2 B3+C4@2-4 A3+B3@4-6 D4+E4@6-8 | B4 | F4 G4
            """)
    void aHarmonyKeepsToTheScaleExceptForADiminishedBassThatWasNotShown(
            String keyName, String a, String b, String played, String chord) {
        Key key = Key.parse(keyName);
        PhrasePair pair = pair(a, b);
        Preset preset = new Preset("Harmony", key, false, List.of(new Example(pair.a(), pair.b())), 120);
        assertThat(ANALOGIST.infer(preset).routes(key).reached(Pitch.parse(played)))
                .containsExactlyElementsOf(
                        Stream.of(chord.split(" ")).map(Pitch::parse).toList());
    }
}
