package likewise.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import likewise.infer.strands.BeatCounting;
import likewise.infer.strands.Candidate;
import likewise.infer.strands.CandidateFinder;
import likewise.infer.strands.Explanation;
import likewise.infer.strands.Layout;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import org.junit.jupiter.api.Test;

/** What the reader and the editor rely on when they ask a part, whatever its kind. */
class PartsTest {
    private static final int[] WHOLE_SCALE = {60, 64, 62, 69, 65, 71, 67, 74};

    @Test
    void everyListedPitchRuleIsOfferedForAPhraseThatFollowsIt() {
        Phrase a = Phrase.melody(250, WHOLE_SCALE);
        List<List<Note>> chords = a.notes().stream().map(List::of).toList();
        double[] onsets = a.notes().stream().mapToDouble(Note::onsetMillis).toArray();
        for (PitchRule rule : PitchRule.ALL) {
            IntUnaryOperator theory = rule.theory(60, 64);
            Phrase b = Phrase.melody(250, IntStream.of(WHOLE_SCALE).map(theory).toArray());
            Layout layout = Layout.of(chords, b, onsets, BeatCounting.NONE, false);
            assertThat(CandidateFinder.of(new Explanation(layout, Key.C_MAJOR)))
                    .extracting(Candidate::rule)
                    .contains(rule);
        }
    }

    @Test
    void onlyALengthWithATimeOfItsOwnIsFixed() {
        assertThat(List.of(Length.AS_HELD, Length.TO_RELEASE, new Length.Fixed(2)))
                .extracting(Length::isFixed)
                .containsExactly(false, false, true);
    }

    @Test
    void aLevelScalesItselfDownToSilence() {
        NoteContext note = new NoteContext().of(new Note(60, 0, 100, 100));
        Level softer = new Level.Factor(0.8);
        assertThat(softer.scaled(50).velocity(note)).isEqualTo(40);
        assertThat(softer.scaled(0).velocity(note)).isZero();
    }
}
