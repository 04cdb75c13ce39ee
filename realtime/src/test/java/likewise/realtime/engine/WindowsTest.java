package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Metre;
import likewise.music.Window;
import likewise.realtime.Performer;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsTest {
    private static Performer play(String preset, Window window) {
        return new Performer(Performer.stack(preset), Setup.DEFAULT.wiring().withWindow(window));
    }

    private static Performer play(String preset, String window) {
        return play(preset, Window.DEFAULT.withLength(window));
    }

    @Test
    void aRetrogradeIsTheWindowsExactMirror() {
        Performer waltz = play("retrograde", "3")
                .note(60, 0, 4)
                .note(62, 4, 4 + 4 / 3.0)
                .note(64, 4 + 4 / 3.0, 4 + 8 / 3.0)
                .note(65, 4 + 8 / 3.0, 8)
                .note(67, 8.4, 11.1);
        assertThat(waltz.answers())
                .containsExactly("67@12.9-15.6", "65@16-17.33", "64@17.33-18.67", "62@18.67-20", "60@20-24");
    }

    @ParameterizedTest
    @CsvSource({
        "retrograde, 1.5, 60@9.5-11",
        "retrograde, '1,5', 60@9.5-11",
        "retrograde, 16, 60@125.5-127",
        "retrograde, bar, 60@29.5-31",
        "half-time, 3, 60@2-5",
        "double-time, 3, 60@12.5-13.25",
        "octave-up, 3, 72@1-2.5"
    })
    void aNoteKeepsItsOwnTimingInAWindowOfAnyLength(String preset, String window, String answer) {
        assertThat(play(preset, window).note(60, 1, 2.5).at(130, manager -> {}).answers())
                .containsExactly(answer);
    }

    @Test
    void aKeyHeldOverAnEdgeIsAnsweredInBothWindowsButALegatoOneIsNot() {
        assertThat(play("retrograde", "1").note(60, 3, 5).answers()).containsExactly("60@4-5", "60@11-12");
        assertThat(play("retrograde", "1").note(60, 3, 4.1).answers()).containsExactly("60@4-5");
        assertThat(play("retrograde", "1").note(60, 3.9, 5).answers()).containsExactly("60@11-12");
    }

    @Test
    void aBendStaysOnItsNote() {
        Performer player =
                play("retrograde", "3").note(60, 1, 3).send(1, 0xe00060).send(3, 0xe00040);
        assertThat(player.answers()).containsExactly("60@21-23");
        assertThat(player.controls()).endsWith("e00060@21", "e00040@23");
    }

    @ParameterizedTest
    @CsvSource({"3/4, 76@0 77@4 77@8 76@12", "6/8, 76@0 77@6 76@12 77@18", "7/8, 76@0 77@4 77@8 77@12 76@14"})
    void theClickMarksTheBar(String metre, String clicks) {
        Performer player = play("retrograde", Window.DEFAULT.withLength("bar").withMetre(Metre.parse(metre)))
                .note(60, 0, 1);
        assertThat(player.sent(EventType.CLICK).stream()
                        .filter(it -> Midi.isNoteOn(it.message()))
                        .map(it -> Midi.data1(it.message()) + "@" + Math.round(it.step())))
                .startsWith(clicks.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "retrograde, 64@16.4-17.4 62@19.9-21.9 60@22.4-23.4",
        "half-time, 60@16.4-18.4 62@19.4-23.4 64@28.4-30.4",
        "double-time, 60@16.4-16.9 62@17.15-18.15 64@19.4-19.9"
    })
    void aWholePhraseIsAnsweredAfterItsSilenceWithNoClick(String preset, String answers) {
        Performer player =
                play(preset, "phrase").note(60, 3, 4).note(62, 4.5, 6.5).note(64, 9, 10);
        assertThat(player.answers()).containsExactly(answers.split(" "));
        assertThat(player.sent(EventType.CLICK)).isEmpty();
    }

    @Test
    void playingOnDuringAnAnswerMakesTheNextPhrase() {
        Performer player = play(
                        "retrograde", Window.DEFAULT.withLength("phrase").withGap("0.25"))
                .note(60, 0, 4)
                .note(62, 4, 8)
                .note(65, 11, 12)
                .note(67, 12, 13);
        assertThat(player.onsets()).isEqualTo("62@10 60@14 67@15 65@16");
    }

    @Test
    void aPhraseIsAnsweredAtItsLimits() {
        Performer many = play("retrograde", "phrase");
        IntStream.range(0, 256 + 1).forEach(i -> many.note(40 + i % 40, i / 4.0, i / 4.0 + 0.2));
        assertThat(many.at(200, manager -> {}).answers())
                .hasSize(256 + 1)
                .first()
                .asString()
                .startsWith("55@64-");
        assertThat(play("retrograde", "phrase").note(60, 0, 500).answers()).containsExactly("60@240-480");
    }
}
