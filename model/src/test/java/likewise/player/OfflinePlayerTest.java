package likewise.player;

import static likewise.player.Patterns.shipped;
import static likewise.player.Spans.STEP;
import static likewise.player.Spans.notes;
import static likewise.player.Spans.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfflinePlayerTest {
    /** Half a second of silence, which is four steps, ends a phrase. */
    private static final Window PHRASE = Window.DEFAULT.withLength("phrase").withGap("0.5");

    private static List<Note> play(String preset, Window window, List<Note> played) {
        return answers(new OfflinePlayer(played, STEP, window).play(shipped(preset), null));
    }

    private static List<Note> answers(List<OfflinePlayer.Answer> answers) {
        return answers.stream().map(OfflinePlayer.Answer::note).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            retrograde | C4@0-1 E4@1-3 G4@4-8 | G4@8-12 E4@13-15 C4@15-16
            retrograde | C4@0.2-0.4 E4@0.8-3.3 G4@4.4-7.6 | G4@8-12 E4@13-15 C4@15-16
            retrograde | C4@6-10 | C4@8-10 C4@22-24
            retrograde | C4@0-2 C4@2-4 | C4@12-14 C4@14-16
            half-time | C4@0-1 E4@1-3 G4@3-4 A4@5-7 | C4@0-2 E4@2-6 G4@6-8
            double-time | C4@0-2 E4@2-6 G4@6-7 A4@7-8 | C4@8-9 E4@9-11 G4@11-11.5 A4@11.5-12
            """)
    void onTheGridANoteIsAnsweredByItsNearestSteps(String preset, String played, String answer) {
        assertThat(text(play(preset, Window.DEFAULT, notes(played)))).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            retrograde | 3 | C4@0-1.3 E4@2.7-4 G4@8-11.5 | G4@12.5-16 E4@20-21.3 C4@22.7-24
            retrograde | bar | C4@0-1.3 G4@8-11.5 | G4@20.5-24 C4@30.7-32
            retrograde | 3 | C4@10-15 | C4@12-14 C4@33-36
            retrograde | 3 | C4@10-12.2 | C4@12-14
            half-time | bar | C4@0.3-1.5 E4@5-7.2 G4@9-12 | C4@0.6-3 E4@10-14.4
            double-time | 3 | C4@0-3 E4@5-11 | C4@12-13.5 E4@14.5-17.5
            """)
    void inAMeasuredWindowANoteKeepsItsOwnTiming(String preset, String window, String played, String answer) {
        assertThat(text(play(preset, Window.DEFAULT.withLength(window), notes(played))))
                .isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            retrograde | G4@15-19 E4@21-22.5 C4@24-25
            half-time | C4@15-17 E4@20-23 G4@27-35
            double-time | C4@15-15.5 E4@16.25-17 G4@18-20
            """)
    void aPhraseIsAnsweredWholeOnceTheSilenceHasEndedIt(String preset, String answer) {
        assertThat(text(play(preset, PHRASE, notes("C4@1-2 E4@3.5-5 G4@7-11")))).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource({"half-time, double-time", "double-time, half-time", "retrograde, retrograde"})
    void aChangeAndThenItsOppositeGiveThePhraseBack(String first, String second) {
        List<Note> phrase = notes("C4@0-1.4 E4+G4@2-5 D4@5.6-6 D4@7-8.2 B4@9-13");
        List<Note> back = play(second, PHRASE, play(first, PHRASE, phrase));
        assertThat(text(new Phrase(back).notes())).isEqualTo(text(phrase));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            third-up | D4@0.3-1 F4@1.7-4 | F4@0.3-1 A4@1.7-4
            dotted-echo | C4@0.3-1 E4@1.7-4 | C4@0.3-1 E4@1.7-4 C4@3.3-4 E4@4.7-7
            bass-line | C4+E4+G4@0-4 B3+D4+G4@4-6 | C3@0-4 B2@4-6
            """)
    void strandsKeepThePlayersOwnTiming(String preset, String played, String answer) {
        assertThat(text(answers(
                        new OfflinePlayer(notes(played), STEP, Window.DEFAULT).play(shipped(preset), index -> true))))
                .isEqualTo(answer);
    }

    @Test
    void aLiveChordIsGatheredBeforeItsVoiceSounds() {
        List<Note> rolled = List.of(new Note(67, 0, 500), new Note(64, 5, 495), new Note(60, 10, 490));
        // A fourth note may still come, so it waits all of 29 ms.
        assertThat(play("bass-line", Window.DEFAULT, rolled))
                .singleElement()
                .extracting(Note::pitch, Note::onsetMillis)
                .containsExactly(48, 29.0);
    }

    @Test
    void answersThatShareAPitchStrikeItAgainAndEndWithTheLast() {
        assertThat(text(OfflinePlayer.counterpart(shipped("dotted-echo"), notes("C4@0-5"), STEP)))
                .isEqualTo("C4@0-3 C4@3-8");
    }
}
