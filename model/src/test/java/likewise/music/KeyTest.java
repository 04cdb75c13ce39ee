package likewise.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.harmony.KeyFollower;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTest {
    @ParameterizedTest
    @CsvSource({
        "C,C major",
        "F#,F# major",
        "Bb,Bb major",
        "bb,Bb major",
        "b,B major",
        "Am,A minor",
        "e minor,E minor",
        "BBm,Bb minor",
        "E flat Major,Eb major",
        "f♯ min,F# minor",
        "DM,D major",
        "Cb,B major",
        "H,B major",
        "D dorian,C major"
    })
    void readsKeysAsPlayersSpellThem(String text, String name) {
        assertThat(Key.parse(text)).hasToString(name);
    }

    @Test
    void everyKeyReadsBackFromItsName() {
        for (int i = 0; i < 24; i++) {
            Key key = new Key(i % 12, i >= 12);
            assertThat(Key.parse(key.toString())).isEqualTo(key);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"J", "", "C blue", "C\nD"})
    void refusesAnUnknownKeyInOneLine(String text) {
        assertThatThrownBy(() -> Key.parse(text))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContaining("Unknown key")
                .hasMessageNotContaining("\n");
    }

    @Test
    void followsAModulationButNotAChromaticRun() {
        KeyFollower follower = new KeyFollower(Key.C_MAJOR);
        IntStream.range(0, 32).forEach(i -> follower.hear(new int[] {60, 62, 64, 65, 67, 69, 71, 72}[i % 8]));
        assertThat(IntStream.rangeClosed(60, 72).filter(follower::hear)).isEmpty();
        IntStream.range(0, 40).forEach(i -> follower.hear(new int[] {62, 64, 66, 67, 69, 71, 73, 74}[i % 8]));
        assertThat(follower.key()).hasToString("D major");
    }
}
