package likewise.infer.strands;

import static likewise.player.Spans.pair;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import likewise.gae.StrandInput;
import likewise.gae.StrandShape;
import likewise.infer.steps.ChordChanges;
import likewise.music.Key;
import likewise.pattern.Condition;
import likewise.pattern.Origin;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;
import org.junit.jupiter.api.Test;

class FactorsTest {
    private static final String CHORDS = "C3+E3+G3@0-4 D3+F3+A3@4-8";

    /** The inputs that are not zero, for a candidate that moves each note by an interval at once. */
    private static Map<Integer, Float> inputs(String a, String b, Selector selector, Origin origin, int interval) {
        Layout layout = ChordChanges.layout(pair(a, b));
        TimeFilter filter = new TimeFilter(selector, origin, 0, 0);
        StrandInput input = new Factors(
                        new Explanation(layout, Key.C_MAJOR), filter, PitchRule.SEMITONES, 48, 48 + interval)
                .of(filter.impulses(layout));
        Map<Integer, Float> values = new TreeMap<>();
        for (int entry = 0; entry < input.size(); entry++) {
            assertThat(values.put(input.index(entry), input.value(entry))).isNull();
        }
        return values;
    }

    private static Map<Integer, Float> factors(Map<Integer, Float> inputs) {
        return new TreeMap<>(inputs).headMap(2 * StrandShape.FACTORS);
    }

    private static int factor(int pitchClass, int offset) {
        return pitchClass * StrandShape.OFFSETS + StrandShape.MAX_OFFSET + offset;
    }

    @Test
    void aFactorHoldsEachPitchClassAtItsOffsetFromTheAnchorsInterval() {
        // C goes up four semitones, as the anchor does, and D goes up only three.
        Map<Integer, Float> inputs = inputs("C3@0-4 D3@4-8", "E3@0-4 F3@4-8", Selector.EVERY, Origin.PLAYED, 4);
        assertThat(factors(inputs)).containsOnly(Map.entry(factor(0, 0), 1f), Map.entry(factor(2, -1), 1f));
    }

    @Test
    void aNoteThatIsFarFromTheExpectedPitchGivesNoFactor() {
        Map<Integer, Float> inputs = inputs("C3@0-4 D3@4-8", "E3@0-4 D5@4-8", Selector.EVERY, Origin.PLAYED, 4);
        assertThat(factors(inputs)).containsOnlyKeys(factor(0, 0));
    }

    @Test
    void anOriginAndAConditionGoToTheInputsThatReleasedCheckpointsWereTrainedOn() {
        Selector lowKeys = new Selector.Where(Selector.LOWEST, new Condition.PitchThreshold(60, false));
        assertThat(new TreeMap<>(inputs(CHORDS, CHORDS, lowKeys, Origin.ROOT_POSITION, 0)).tailMap(1004))
                .containsOnly(Map.entry(1016, 1f), Map.entry(1017, 0.625f), Map.entry(1021, 1f));
        assertThat(new TreeMap<>(inputs(CHORDS, CHORDS, Selector.LOWEST, Origin.PLAYED, 0)).tailMap(1004))
                .isEmpty();
    }

    @Test
    void kindsThatAreAddedLaterTakeSpareInputsAndMoveNoOther() {
        List<Integer> added = new ArrayList<>();
        for (int count = 0; count < 4; count++) {
            added.add(InputIndices.ofPitchRule(6 + count));
            added.add(InputIndices.ofSelector(12 + count));
            added.add(InputIndices.ofOrigin(7 + count));
        }
        assertThat(added).doesNotHaveDuplicates().allMatch(input -> input >= 1004 && input < 1016);
        assertThatThrownBy(() -> InputIndices.ofOrigin(11)).hasMessageContaining("no spare input");
    }
}
