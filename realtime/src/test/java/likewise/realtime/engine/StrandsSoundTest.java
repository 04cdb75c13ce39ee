package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventType;
import org.junit.jupiter.api.Test;

/** When each kind of strand sounds. A step is 125 ms, so 30 ms is 0.24 of one. */
class StrandsSoundTest {

    /** To the nearest step, for figures that begin a little late while their chord is gathered. */
    private static String steps(Performer player) {
        return player.sent(EventType.COUNTERPART).stream()
                .filter(it -> Midi.isNoteOn(it.message()))
                .map(it -> Midi.data1(it.message()) + "@" + Math.round(it.step()))
                .collect(Collectors.joining(" "));
    }

    private static Performer press(Performer player, double step, Action action) {
        return player.at(step, manager -> player.session.engine().trigger(action));
    }

    @Test
    void aDelayKeepsThePlayersOwnTimingAndNeedsNoClick() {
        Performer player = Performer.of("dotted-echo").note(60, 0.37, 1.5);
        assertThat(player.answers()).containsExactly("60@0.37-1.5", "60@3.37-4.5");
        assertThat(player.sent(EventType.COUNTERPART).get(2).message()).isEqualTo(Midi.noteOn(0, 60, 54));
        assertThat(player.sent(EventType.CLICK)).isEmpty();
        assertThat(player.sent(EventType.PLANNED))
                .singleElement()
                .satisfies(it -> assertThat(it.step()).isCloseTo(3.37, within(0.01)));
    }

    @Test
    void anOrnamentEndsWithItsKeyAndATapStillSoundsItsMainNote() {
        assertThat(Performer.of("mordent").note(64, 1, 5).note(67, 8, 8.4).answers())
                .containsExactly("64@1-1.5", "65@1.5-2", "64@2-5", "67@8-8.5", "69@8.5-9", "67@9-9.4");
    }

    @Test
    void aRepeatRunsFromTheOnsetAndAKeyThatComesUpOnItDoesNotGetIt() {
        assertThat(Performer.of("trill").note(64, 0.3, 3.3).onsets()).isEqualTo("64@0.3 65@1.3 64@2.3");
    }

    @Test
    void aRepeatFollowsTheTempoAndOutlastsAJumpOfTheClock() {
        Performer player = Performer.of("repeated-notes").note(60, 0, 7.5);
        player.at(2.5, manager -> player.session.engine().transport().setTempo(Grid.nanosPerBeat(60)));
        player.at(
                4,
                manager ->
                        player.session.engine().transport().locate(player.session.nanos(), 9.3, Grid.nanosPerBeat(60)));
        assertThat(player.onsets()).isEqualTo("60@0 60@1 60@2 60@3.5 60@5.5");
    }

    @Test
    void aChordIsGatheredWithin30MillisAndItsFigureThenCatchesUp() {
        Performer player =
                Performer.of("arpeggio-up").note(67, 0, 9.5).note(64, 0.1, 9.5).note(60, 0.22, 9.5);
        assertThat(player.onsets()).startsWith("60@0.23 64@1.2 67@2.17").endsWith("67@8 60@9");
    }

    @Test
    void heldKeysArePartOfTheChordAndANewChordBeginsAfresh() {
        Performer player = Performer.of("arpeggio-up")
                .note(48, 0, 5.5)
                .chord(2.5, 5.5, 64, 67)
                .chord(7, 9.5, 50, 53, 57);
        assertThat(steps(player)).isEqualTo("48@0 48@1 48@2 48@3 64@4 67@5 50@7 53@8 57@9");
    }

    @Test
    void aLegatoChangeOfChordLosesNoBassNote() {
        assertThat(steps(Performer.of("bass-line").chord(0, 4.4, 48, 52, 55).chord(4, 8, 50, 53, 57)))
                .isEqualTo("36@0 38@4");
        assertThat(steps(Performer.of("arpeggio-up").chord(0, 3.9, 48, 52, 55).chord(3.6, 5.9, 50, 53, 57)))
                .isEqualTo("48@0 52@1 55@2 48@3 50@4 53@5 57@6");
    }

    @Test
    void aChordThatIsOnlyTappedStillSounds() {
        assertThat(steps(Performer.of("strum").chord(0, 0.05, 48, 52, 55))).isEqualTo("48@0 52@1 55@1");
        assertThat(steps(Performer.of("arpeggio-up").chord(0, 0.05, 48, 52, 55)))
                .isEqualTo("48@0");
    }

    @Test
    void swingGoesByTheClocksGridAndSoTheClickSounds() {
        Performer player = Performer.of("swing").note(60, 2, 3.8).note(62, 4.1, 5.8);
        assertThat(player.answers()).containsExactly("60@2.67-3.8", "62@4.1-5.8");
        assertThat(player.sent(EventType.CLICK)).isNotEmpty();
    }

    @Test
    void theLatchKeepsAFigureGoingUntilTheNextChordOrUntilItIsTurnedOff() {
        Performer player = press(Performer.of("arpeggio-up"), 0, Action.LATCH)
                .chord(1, 1.5, 48, 52, 55)
                .chord(5, 5.5, 50, 53, 57);
        assertThat(steps(press(player, 8.5, Action.LATCH))).isEqualTo("48@1 52@2 55@3 48@4 50@5 53@6 57@7 50@8");
    }

    @Test
    void theSpeedControlDoublesHalvesAndRestoresAFigureThatIsGoing() {
        Performer player = Performer.of("repeated-notes").note(60, 0, 9);
        for (double step : new double[] {1.3, 2.7, 6.5}) {
            press(player, step, Action.SPEED);
        }
        assertThat(player.onsets()).isEqualTo("60@0 60@1 60@1.5 60@2 60@2.5 60@4 60@6 60@7 60@8");
        assertThat(player.said)
                .contains("Speed of figures: double.", "Speed of figures: half.", "Speed of figures: as shown.");
    }

    @Test
    void aHeldFigureKeepsItsCodeThroughACaptureAndUndoBringsItBack() {
        Performer player = Performer.of("trill")
                .note(64, 0, 2.5)
                .hold(4, 60, 64, 62)
                .hold(9, 72, 76, 74)
                .note(64, 14, 15.5);
        assertThat(press(player, 16, Action.UNDO).note(64, 17, 18.5).onsets())
                .isEqualTo("64@0 65@1 64@2 76@14 64@17 65@18");
    }

    @Test
    void keyPressureReachesTheNoteThatIsSounding() {
        assertThat(Performer.of("grace-note")
                        .note(60, 0, 4)
                        .send(2, Midi.message(Midi.KEY_PRESSURE, 60, 9))
                        .controls())
                .containsExactly("a03c09@2");
    }
}
