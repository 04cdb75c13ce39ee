package likewise.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checkpoints know selectors and pitch rules by their index, so a new one may only go last. */
class CheckpointIndexesTest {
    @Test
    void selectorsKeepTheirIndexes() {
        assertThat(Selector.ALL)
                .extracting(Selector::word)
                .doesNotHaveDuplicates()
                .startsWith(
                        "every note",
                        "low",
                        "high",
                        "middle",
                        "upper",
                        "lower",
                        "second",
                        "third",
                        "fourth",
                        "on the beat",
                        "off the beat");
    }

    @Test
    void eachSelectorTakesTheSameNotesOfAChordOnTheBeat() {
        assertThat(Selector.ALL)
                .extracting(CheckpointIndexesTest::ranksOfFive)
                .startsWith("01234", "0", "4", "123", "1234", "0123", "1", "2", "3", "01234", "");
    }

    @Test
    void pitchRulesKeepTheirIndexes() {
        assertThat(PitchRule.ALL)
                .doesNotHaveDuplicates()
                .startsWith(
                        new PitchRule.Semitones(),
                        new PitchRule.ScaleSteps(),
                        new PitchRule.Table(),
                        new PitchRule.Mirror(false),
                        new PitchRule.Mirror(true),
                        new PitchRule.Drone());
    }

    private static String ranksOfFive(Selector selector) {
        return IntStream.range(0, 5)
                .filter(rank -> selector.takes(NoteContext.at(rank, 5, true)))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining());
    }
}
