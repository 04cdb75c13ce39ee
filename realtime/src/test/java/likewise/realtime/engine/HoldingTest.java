package likewise.realtime.engine;

import static likewise.realtime.engine.ChordChangeTest.pitches;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.controls.Action;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The latch and the sustain pedal, under figures that go round. */
class HoldingTest {
    private static Performer latched(String preset) {
        Performer player = Performer.of(preset);
        return player.at(0, manager -> player.session.engine().trigger(Action.LATCH));
    }

    private static Performer until(Performer player, double step) {
        return player.at(step, manager -> player.session.engine().trigger(Action.LATCH));
    }

    @Test
    void thePedalHoldsAFigureUntilItLiftsOrANewChordComesAndDoesNotBlurIt() {
        Performer player = Performer.of("arpeggio-up")
                .chord(0, 1.5, 48, 52, 55)
                .control(1, Midi.SUSTAIN, 127)
                .chord(4, 4.5, 50, 53, 57)
                .control(7.5, Midi.SUSTAIN, 0);
        assertThat(player.onsets()).isEqualTo("48@0 52@1 55@2 48@3 50@4 53@5 57@6 50@7");
        assertThat(player.controls()).isEmpty();
    }

    @Test
    void aPedalHoldsOnlyItsOwnChannelUnlessThatHasNoKeys() {
        Performer player =
                Performer.of("trill").hex(0, "b5407f").note(60, 0, 0.5).hex(2.5, "b54000");
        player.hex(4, "914340 b1407f").hex(4.5, "814300").note(60, 8, 8.5).hex(10.5, "b14000");
        assertThat(pitches(player, 0, 4)).containsExactly(60, 62, 60);
        assertThat(pitches(player, 9, 99)).containsExactly(69, 67);
    }

    @ParameterizedTest
    @CsvSource({"-1, 72@0-2.5, ''", "1, 72@0-0.5, b1407f@0.2 b14000@2.5"})
    void anotherLayerIsStillSustained(int channel, String note, String controls) {
        LayerStack stack = Performer.stack("trill")
                .withLayer(1, new Layer(Performer.loaded("octave-up"), channel, 100, false, false, false));
        Performer player = new Performer(stack, Setup.DEFAULT.wiring())
                .note(60, 0, 0.5)
                .control(0.2, Midi.SUSTAIN, 127)
                .control(2.5, Midi.SUSTAIN, 0);
        assertThat(player.answers()).hasSize(4).contains(note);
        assertThat(String.join(" ", player.controls())).isEqualTo(controls);
    }

    @Test
    void aPedalThatIsDownIsLiftedForAFigureAndPressedAgainAfterIt() {
        Performer player =
                Performer.of("third-up").control(0, Midi.SUSTAIN, 127).control(20, Midi.SUSTAIN, 0);
        player.at(1, manager -> manager.choose("trill")).at(9, manager -> manager.choose("third-up"));
        assertThat(player.controls()).containsExactly("b0407f@0", "b04000@7.5", "b0407f@15.5", "b04000@20");
    }

    @Test
    void keysThatAreTappedWhileOneIsHeldAllStayUntilANewChord() {
        Performer player = latched("arpeggio-up")
                .note(60, 0, 6.5)
                .note(64, 1.5, 2)
                .note(67, 3.5, 4)
                .note(64, 4.5, 5)
                .note(71, 6, 6.6);
        until(player.chord(12, 12.5, 62, 65, 69), 18);
        assertThat(pitches(player, 8, 12)).containsExactly(60, 64, 67, 71);
        assertThat(pitches(player, 12, 99)).containsExactly(62, 65, 69, 62, 65, 69);
    }

    @ParameterizedTest
    @ValueSource(strings = {"arpeggio-up", "repeated-notes"})
    void aLegatoChangeReplacesWhatIsLatched(String preset) {
        Performer player = latched(preset)
                .chord(0, 1, 48, 52)
                .note(55, 0, 5.2)
                .chord(4, 6, 50, 53, 57)
                .note(59, 12, 16.4)
                .note(64, 16, 17);
        until(player, 24);
        assertThat(pitches(player, 7, 12)).containsOnly(50, 53, 57);
        assertThat(pitches(player, 18, 99)).containsOnly(64);
    }

    @Test
    void aPresetTakesALatchedChordOverAtTheNextWindow() {
        Performer player =
                latched("arpeggio-up").chord(4, 4.5, 48, 52, 55).at(5.3, manager -> manager.choose("arpeggio-down"));
        assertThat(until(player, 11.5).onsets()).isEqualTo("48@4 52@5 55@6 48@7 55@8 52@9 48@10 55@11");
    }

    @Test
    void theNewFigureKeepsTheOldOnesBeat() {
        Performer player =
                latched("arpeggio-up").chord(2.5, 3, 48, 52, 55).at(5, manager -> manager.choose("alberti-bass"));
        assertThat(until(player, 12).onsets()).endsWith("55@7.5 52@8.5 55@9.5 48@10.5 55@11.5");
    }

    @Test
    void anEditTakesOverAndTheFigureGoesOnFromWhereItIs() {
        Performer player = latched("arpeggio-up").chord(4, 4.5, 48, 52, 55);
        player.at(
                5.3,
                manager -> manager.changeFromNextNote(manager.stack()
                        .withLayer(1, new Layer(Performer.loaded("octave-up"), -1, 100, true, false, false))));
        assertThat(until(player, 10.5).onsets()).isEqualTo("48@4 52@5 55@6 48@7 64@8 67@9 60@10");
    }

    @Test
    void aLatchedChordPlaysThroughACaptureAndIsThenTakenOver() {
        Performer player = latched("trill")
                .note(64, 0, 0.5)
                .control(1.5, Midi.SOSTENUTO, 127)
                .control(15, Midi.SOSTENUTO, 0);
        player.control(16.5, Midi.SOSTENUTO, 127).control(30, Midi.SOSTENUTO, 0);
        int[] roots = {60, 65, 62};
        for (int i = 0; i < 12; i++) {
            player.note(roots[i / 4] + 7 * (i % 2), 17 + i, 17.9 + i);
        }
        IntStream.range(0, 3).forEach(i -> player.note(roots[i], 2 + 4 * i, 5.9 + 4 * i));
        until(player, 35.5);
        assertThat(pitches(player, 0, 32)).hasSize(32).containsOnly(64, 65);
        assertThat(pitches(player, 32, 99)).containsExactly(64, 71, 64, 71);
    }

    @Test
    void aChangeWithNoFigureEndsALatchedChord() {
        Performer player = latched("trill").note(64, 4, 4.5).at(5, manager -> manager.choose("third-up"));
        assertThat(player.onsets()).isEqualTo("64@4 65@5 64@6 65@7");
    }

    @Test
    void aSourceThatGoesEndsOnlyWhatItLatched() {
        Performer player = latched("trill")
                .send(0, 48, Midi.noteOn(0, 72, 90))
                .send(0.5, 48, Midi.noteOff(0, 72))
                .note(60, 2, 2.5);
        player.at(3.5, manager -> player.session.engine().release(48))
                .at(6.5, manager -> player.session.engine().release(0));
        assertThat(player.onsets()).isEqualTo("72@0 74@1 60@2 62@3 60@4 62@5 60@6");
    }
}
