package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.live.Setup;
import likewise.realtime.settings.ClickMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
    private static final int PULSE = Midi.CLOCK << 16;

    private static Performer following(String preset) {
        return new Performer(
                Performer.stack(preset),
                Performer.timed(Setup.DEFAULT.wiring(), ClockSource.MIDI, ClickMode.OFF, false));
    }

    @Test
    void theSourceThatStartsTakesTheClock() {
        Performer player = following("echo-4").send(10, 1, Midi.START << 16).note(60, 26, 28);
        IntStream.range(0, 300).forEach(i -> player.send(i / 6.0, 0, PULSE).send(10 + i / 3.0, 1, PULSE));
        assertThat(player.onsets()).isEqualTo("60@26 60@34");
    }

    @Test
    void oneClockFromTwoSourcesReadsAsOneAndOutlivesEither() {
        Performer player = following("echo-4");
        IntStream.range(0, 300)
                .forEach(i -> player.send(i / 5.0, i < 100 ? 0 : 1, PULSE).send(i / 5.0, i < 100 ? 1 : 2, PULSE));
        player.sent(EventType.CLOCK);
        assertThat(player.session.manager().status().bpm()).isCloseTo(100, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.96, 2, 5})
    void aClockThatIsHeldUpAndBurstsLosesNoAnswer(double heldSteps) {
        Performer player = following("retrograde").send(0, Midi.START << 16).melody(16, 60, 62, 64, 65, 67, 69, 71, 72);
        IntStream.range(0, 300)
                .mapToDouble(i -> i / 6.0)
                .forEach(due ->
                        player.send(due > 26 && due < 26 + heldSteps ? 26 + heldSteps + (due - 26) / 100 : due, PULSE));
        assertThat(player.onsets()).isEqualTo("72@24 71@25 69@26 67@27 65@28 64@29 62@30 60@31");
    }

    @ParameterizedTest
    @ValueSource(strings = {"octave-up", "retrograde", "trill"})
    void aDawThatStopsLeavesTheKeyboardAlone(String preset) {
        Supplier<Performer> playing = () -> Performer.of(preset)
                .control(0, Midi.SUSTAIN, 127)
                .note(60, 0, 12)
                .control(13, Midi.SUSTAIN, 0);
        Performer disturbed = playing.get();
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            for (int controller : new int[] {120, 121, 123}) {
                disturbed.send(9, 1, Midi.control(channel, controller, 0));
            }
        }
        disturbed.send(9, 1, Midi.control(0, Midi.SUSTAIN, 0));
        assertThat(disturbed.wire()).isEqualTo(playing.get().wire());
        assertThat(disturbed.sent(EventType.PLAYER)).isEqualTo(playing.get().sent(EventType.PLAYER));
    }

    @Test
    void allSoundOffSilencesItsOwnChannelWithThePedalDown() {
        Performer player = Performer.of("echo-4")
                .hex(0, "b0407f 903c40 913e40")
                .hex(1, "803c00 813e00")
                .hex(2, "b07800")
                .hex(9, "b04000");
        assertThat(player.onsets()).isEqualTo("60@0 62@0 62@4");
        assertThat(player.controls()).containsExactly("b0407f@0", "b07800@2", "b04000@9");
    }
}
