package likewise.realtime.rack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import likewise.analogy.Preset;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.realtime.Player;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.Lane;
import likewise.realtime.engine.Program;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RackTest {
    private static Player play(Rack rack) {
        return new Player(rack, Setup.DEFAULT.wiring());
    }

    @Test
    void eachLayerHasItsOwnChannelAndLevel() {
        Rack rack = Player.rack("octave-up").withLayer(1, new Layer(Player.lesson("third-down"), 3, 50, false));
        assertThat(play(rack).note(60, 0, 1).sent(Lane.COUNTERPART))
                .extracting(Player.Sent::message)
                .containsExactly(0x90485a, 0x93392d, 0x804800, 0x833900);
    }

    @ParameterizedTest
    @CsvSource({
        "third-up, retrograde, 64@13-15",
        "retrograde, retrograde, 60@1-3",
        "retrograde, double-time, 60@10.5-11.5",
        "octave-up, inversion, 48@1-3"
    })
    void aChainChangesTheAnswerOfTheLayerBefore(String first, String second, String answer) {
        Rack rack = Player.rack(first).withLayer(1, new Layer(Player.lesson(second), Program.SAME_CHANNEL, 100, true));
        assertThat(play(rack).note(60, 1, 3).answers()).containsExactly(answer);
    }

    @Test
    void aMorphIsEachPresetAtItsEndsAndAWholeAnswerEverywhereBetween() {
        List<Routes> all = Preset.shippedNames().stream()
                .map(name -> Player.lesson(name).analogy().routes(Key.C_MAJOR))
                .toList();
        for (Routes from : all) {
            for (Routes to : all) {
                for (int value : new int[] {0, 20, 40, 63, 64, 90, 110, 127}) {
                    Routes between = Morph.between(from, to, value, Key.C_MAJOR);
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
        Player player = new Player(
                Player.rack("octave-up").withMorphTarget(Player.lesson("octave-down")),
                Setup.DEFAULT.wiring().withControl(Action.MORPH, Control.controller(16)));
        player.note(65, 0, 9)
                .control(1, 16, 64)
                .melody(2, 60, 62)
                .control(4, 16, 127)
                .melody(5, 60);
        assertThat(player.answers()).containsExactly("77@0-9", "72@2-2.9", "50@3-3.9", "48@5-5.9");
    }
}
