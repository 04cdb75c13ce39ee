package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.Layer;
import likewise.realtime.manager.ProgramManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What players report of other tools. The rows that need ports are in EchoTest and PlayIT. */
class PlayerReportsTest {
    @Test
    void aHeldNoteEndsOnItsOwnPitchWhateverChangesMeanwhile() {
        List<Consumer<ProgramManager>> changes = List.of(
                manager -> manager.choose("octave-down"),
                manager -> manager.changeFromNextNote(manager.stack().withKey(KeyChoice.parse("Eb"))),
                manager -> manager.changeFromNextNote(manager.stack()
                        .withLayer(0, new Layer(manager.stack().selectedPreset(), 5, 50, false, false, false))),
                manager -> manager.assignments()
                        .rewire(manager.assignments().wiring().withZone(new Zone(2, 0, 10, false, null))),
                manager -> manager.assignments().learn(List.of(Action.PANIC)));
        for (Consumer<ProgramManager> change : changes) {
            assertThat(Performer.of("third-up").note(60, 0, 20).at(1, change).answers())
                    .containsExactly("64@0-20");
        }
    }

    @Test
    void twoChordsThatShareAPitchDoNotCutEachOther() {
        assertThat(Performer.of("triad-above").note(60, 0, 2).note(64, 1, 5).answers())
                .containsExactly("64@0-2", "67@0-1", "67@1-5", "71@1-5");
    }

    @Test
    void aKeyStruckAgainUnderSustainOutlastsThePedal() {
        Performer player = Performer.of("octave-up")
                .control(0, 64, 127)
                .note(60, 1, 2)
                .note(60, 3, 6)
                .control(4, 64, 0);
        assertThat(player.answers()).containsExactly("72@1-2", "72@3-6");
    }

    @Test
    void aKeyboardThatSendsTwoNoteOnsForOneNoteOffLeavesNothing() {
        assertThat(Performer.of("octave-up")
                        .send(0, Midi.noteOn(0, 60, 90))
                        .note(60, 1, 2)
                        .answers())
                .containsExactly("72@0-1", "72@1-2");
    }

    @Test
    void aContinuousPedalIsOneHold() {
        Performer player =
                Performer.of(null).hold(2, 60, 64, 62).hold(10, 72, 76, 74).note(50, 16, 17);
        for (int i = 0; i < 20; i++) {
            player.control(2 + i * 0.1, 66, 64 + 3 * i).control(5.1 + i * 0.1, 66, 63 - 3 * i);
        }
        player.control(5.05, 66, 65);
        assertThat(player.answers()).containsExactly("62@16-17");
    }

    @ParameterizedTest
    @CsvSource({
        "127 0, 127, 0",
        "0 127, 0, 127",
        "20 70 100 127 107 57 0, 127, 0",
        "110 60 0 30 90 127, 0, 127",
        "64 0, 64, 0"
    })
    void aPedalOfEitherPolarityIsLearnt(String gesture, int down, int up) {
        Performer player =
                Performer.of(null).at(0, manager -> manager.assignments().learn(List.of(Action.CAPTURE)));
        Stream.of(gesture.split(" ")).forEach(value -> player.control(1, 64, Integer.parseInt(value)));
        player.control(2, 64, down)
                .melody(3, 60, 64, 62)
                .control(6, 64, up)
                .control(7, 64, down)
                .melody(8, 72, 76, 74)
                .control(11, 64, up);
        assertThat(player.note(50, 16, 17).answers()).containsExactly("62@16-17");
        assertThat(player.controls()).isEmpty();
    }

    @Test
    void pedalsWorkFromAnotherChannelThanTheNotes() {
        Performer player =
                Performer.of(null).melody(1, 60, 64, 62).melody(6, 72, 76, 74).note(50, 16, 17);
        player.send(0, 0xb5427f)
                .send(4, 0xb54200)
                .send(5, 0xb5427f)
                .send(9, 0xb54200)
                .send(15, 0xb5407f)
                .send(18, 0xb54000);
        assertThat(player.answers()).containsExactly("62@16-17");
        assertThat(player.controls()).containsExactly("b5407f@15", "b54000@18");
    }

    @Test
    void activeSensingIsSilentAndItsEndReleasesTheKeys() {
        Performer player = Performer.of("octave-up").send(0, Midi.noteOn(0, 60, 90));
        IntStream.rangeClosed(0, 10).forEach(i -> player.send(2.4 * i, Midi.ACTIVE_SENSING << 16));
        assertThat(player.answers()).containsExactly("72@0-33");
        assertThat(player.sent(EventType.PLAYER)).hasSize(2);
        assertThat(player.said).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"octave-up, 72@0-1", "half-time, 60@0-2", "retrograde, 60@15-16", "double-time, 60@8-8.5"})
    void aNoteOnTheVeryFirstTickIsAnswered(String preset, String answer) {
        assertThat(Performer.of(preset).note(60, 0, 1).answers()).containsExactly(answer);
    }

    @Test
    void allNotesOffFromTheKeyboardEndsTheCounterpart() {
        assertThat(Performer.of("octave-up")
                        .send(0, Midi.noteOn(0, 60, 90))
                        .control(3, 123, 0)
                        .answers())
                .containsExactly("72@0-3");
    }
}
