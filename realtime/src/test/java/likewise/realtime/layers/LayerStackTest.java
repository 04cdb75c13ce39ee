package likewise.realtime.layers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import likewise.analogy.Preset;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.realtime.Performer;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Program;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerStackTest {
    private static Performer play(LayerStack stack) {
        return new Performer(stack, Setup.DEFAULT.wiring());
    }

    @Test
    void eachLayerHasItsOwnChannelAndLevel() {
        LayerStack stack = Performer.stack("octave-up")
                .withLayer(1, new Layer(Performer.loaded("third-down"), 3, 50, false, false, false));
        assertThat(play(stack).note(60, 0, 1).sent(EventType.COUNTERPART))
                .extracting(Performer.Sent::message)
                .containsExactlyInAnyOrder(0x90485a, 0x93392d, 0x804800, 0x833900);
    }

    @ParameterizedTest
    @CsvSource({
        "third-up, retrograde, 64@13-15",
        "retrograde, retrograde, 60@1-3",
        "retrograde, double-time, 60@10.5-11.5",
        "octave-up, inversion, 48@1-3"
    })
    void aChainChangesTheAnswerOfTheLayerBefore(String first, String second, String answer) {
        LayerStack stack = Performer.stack(first)
                .withLayer(1, new Layer(Performer.loaded(second), Program.SAME_CHANNEL, 100, true, false, false));
        assertThat(play(stack).note(60, 1, 3).answers()).containsExactly(answer);
    }

    @ParameterizedTest
    @CsvSource({
        "triad-above, arpeggio-up, 64@0.23 67@1.2 64@2.17",
        "repeated-notes, octave-up, 72@0 72@1 72@2",
        "dotted-echo, grace-note, 59@0 60@0.5 59@3 60@3.5",
        "repeated-notes, retrograde, 60@13 60@14 60@15",
        "retrograde, grace-note, 59@13 60@13.5"
    })
    void strandsChainWithAnything(String first, String second, String onsets) {
        LayerStack stack = Performer.stack(first)
                .withLayer(1, new Layer(Performer.loaded(second), Program.SAME_CHANNEL, 100, true, false, false));
        assertThat(play(stack).note(60, 0, 2.9).onsets()).isEqualTo(onsets);
    }

    @Test
    void aMorphCrossesFromRoutesToStrandsNoteByNote() {
        Performer player = play(Performer.stack("octave-up").withMorphTarget(Performer.loaded("dotted-echo")));
        player.at(0, manager -> manager.setMorph(64))
                .melody(1, 60, 62)
                .at(8, manager -> manager.setMorph(127))
                .melody(9, 60);
        assertThat(player.onsets()).isEqualTo("72@1 62@2 62@5 60@9 60@12");
    }

    @Test
    void aMorphIsEachPresetAtItsEndsAndAWholeAnswerEverywhereBetween() {
        List<Routes> all = Preset.shippedNames().stream()
                .filter(name ->
                        Performer.loaded(name).analogy().playable(Key.C_MAJOR).change() == null)
                .map(name -> Performer.loaded(name).analogy().routes(Key.C_MAJOR))
                .toList();
        for (Routes from : all) {
            for (Routes to : all) {
                for (int value : new int[] {0, 20, 40, 63, 64, 90, 110, 127}) {
                    Routes between = from.replacing(Morph.crossedPitches(value, Key.C_MAJOR), to);
                    for (int pitch = 60; pitch < 72; pitch++) {
                        List<Routes.Route> answer = between.from(pitch, 1);
                        assertThat(answer)
                                .isNotEmpty()
                                .isIn(value == 127 ? null : from.from(pitch, 1), value == 0 ? null : to.from(pitch, 1));
                    }
                }
            }
        }
    }

    @Test
    void theMorphControlMovesNoteByNoteAndCutsNone() {
        Performer player = new Performer(
                Performer.stack("octave-up").withMorphTarget(Performer.loaded("octave-down")),
                Setup.DEFAULT.wiring().withControl(Action.MORPH, Control.controller(16)));
        player.note(65, 0, 9)
                .control(1, 16, 64)
                .melody(2, 60, 62)
                .control(4, 16, 127)
                .melody(5, 60);
        assertThat(player.answers()).containsExactly("77@0-9", "72@2-2.9", "50@3-3.9", "48@5-5.9");
    }
}
