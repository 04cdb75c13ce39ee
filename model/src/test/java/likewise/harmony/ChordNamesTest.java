package likewise.harmony;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.music.Key;
import likewise.music.Pitch;
import likewise.music.PitchClasses;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChordNamesTest {
    @ParameterizedTest
    @CsvSource({
        "C, C3 E3 G3, C",
        "C, B2 D3 G3, G/B",
        "C, A2 C3 E3 G3, Am7",
        "C, G2 C3 D3, Gsus4",
        "C, Bb2 D3 F3, Bb",
        "C, F#2 A2 C#3, F#m",
        "Ab, Db3 F3 Ab3 C4, Dbmaj7",
        "C, D3, Dm",
        "D, D3, D",
        "C, B2, Bdim",
        "C, Eb3, Eb",
        "C, A2 E3, Am",
        "C, E3 C4, C/E",
        "C, G2 F3, G7",
        "C, C3 C#3 D3, C C# D"
    })
    void keysAreNamedAsALeadSheetWouldAndOneOrTwoStandForAChordOfTheScale(String keyName, String keys, String name) {
        Key key = Key.parse(keyName);
        int[] pitches = Stream.of(keys.split(" ")).mapToInt(Pitch::parse).toArray();
        ChordSymbol chord = ChordSymbol.of(
                pitches[0], IntStream.of(pitches).map(PitchClasses::bit).sum(), PitchClasses.of(key));
        assertThat(ChordNames.of(chord.id(), key)).isEqualTo(name);
    }
}
