package likewise.infer.pulse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import likewise.infer.pulse.PulseFitter.MeasuredTime;
import likewise.music.NoteValue;
import org.junit.jupiter.api.Test;

class PulseFitterTest {
    @Test
    void theShortestGapsOfALineAreItsPulse() {
        PulseFitter.Numbering fit = PulseFitter.ofShortestGaps(new double[] {0, 260, 495, 1010, 1245, 2000});
        assertThat(fit.numbers()).containsExactly(0, 1, 2, 4, 5, 8);
        assertThat(fit.pulse().millis()).isEqualTo(250);
    }

    @Test
    void aHandsUnevennessIsRoundedAwayAndADottedRhythmIsNot() {
        List<MeasuredTime> uneven = List.of(new MeasuredTime(262, 1), new MeasuredTime(500, 4));
        List<MeasuredTime> dotted = List.of(new MeasuredTime(372, 1), new MeasuredTime(500, 4));
        assertThat(PulseFitter.ofMeasuredTimes(uneven, 10, division -> false).count())
                .isEqualTo(2);
        assertThat(PulseFitter.ofMeasuredTimes(dotted, 10, division -> false)
                        .pulse()
                        .round(372))
                .isCloseTo(375, within(1.0));
    }

    @Test
    void aCycleGetsItsCoarsestPulseOrNoneIfNoPulseFits() {
        assertThat(PulseFitter.ofCycle(List.of(378.0, 371.0, 251.0), 1000, 80, gap -> 9))
                .contains(new Pulse(125));
        assertThat(PulseFitter.ofCycle(List.of(145.0, 105.0), 250, 84, gap -> 9))
                .isEmpty();
    }

    @Test
    void strokesAreFollowedThroughASlowingTempo() {
        int[] numbers = {0, 2, 3, 4, 6, 7, 8, 10, 11, 12, 14, 15, 16};
        double[] onsets = IntStream.of(numbers)
                .mapToDouble(number -> 300 * number * (1 + 0.002 * number))
                .toArray();
        PulseFitter.Numbering best =
                Collections.min(PulseFitter.ofStrokes(onsets), Comparator.comparingDouble(PulseFitter.Numbering::cost));
        assertThat(best.numbers()).isEqualTo(IntStream.of(numbers).boxed().toList());
        assertThat(best.pulse().swing()).isZero();
    }

    @Test
    void aPulseIsANoteValueOnlyIfItIsNearOneThatIsFitForItsUse() {
        assertThat(new Pulse(257).noteValue(NoteValue.Use.ACCOMPANIMENT, 125)).contains(NoteValue.EIGHTH);
        assertThat(new Pulse(270).noteValue(NoteValue.Use.ACCOMPANIMENT, 125)).isEmpty();
        assertThat(new Pulse(375).noteValue(NoteValue.Use.STEP_PATTERN, 125)).contains(NoteValue.DOTTED_EIGHTH);
        assertThat(new Pulse(375).noteValue(NoteValue.Use.ACCOMPANIMENT, 125)).isEmpty();
    }
}
