package likewise.realtime.engine.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.Performer;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.state.Program;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import org.junit.jupiter.api.Test;

class EventTypeTest {
    private final List<Integer> answers = new ArrayList<>();
    private final Engine engine = new Engine((nanos, type, message) -> {
        if (type == EventType.COUNTERPART) {
            answers.add(message);
        }
    });

    private static Layer layer(String preset, int channel) {
        return new Layer(Performer.loaded(preset), channel, 100, false, false, false);
    }

    private void play(LayerStack stack, int... messages) {
        engine.play(stack.program(Key.C_MAJOR, 0));
        for (int message : messages) {
            engine.receive(0, 0, message);
        }
        engine.advance(2_000_000_000L);
    }

    @Test
    void aNoteOnCarriesItsOwnLayerHoweverLateItSounds() {
        play(
                Performer.stack("echo-1")
                        .withLayer(1, Layer.EMPTY)
                        .withLayer(2, layer("octave-down", Program.SAME_CHANNEL))
                        .withLayer(3, layer("octave-up", Program.SAME_CHANNEL)),
                Midi.noteOn(0, 60, 90));
        assertThat(answers)
                .filteredOn(Midi::isNoteOn)
                .extracting(message -> Midi.data1(message) + " in " + (message >> EventType.LAYER_SHIFT))
                .containsExactly("60 in 0", "48 in 2", "72 in 3", "60 in 0");
        assertThat(answers).noneMatch(message -> (message & EventType.COPY) != 0);
    }

    @Test
    void onlyAControlOnThePlayersOwnChannelIsMarkedAsACopy() {
        int pedal = Midi.control(0, Midi.SUSTAIN, 127);
        play(Performer.stack("octave-up").withLayer(1, layer("octave-down", 5)), pedal, Midi.noteOn(0, 60, 90));
        assertThat(answers)
                .containsExactlyInAnyOrder(
                        pedal | EventType.COPY,
                        Midi.withChannel(pedal, 5),
                        Midi.noteOn(0, 72, 90),
                        Midi.noteOn(5, 48, 90) | 1 << EventType.LAYER_SHIFT);
    }

    @Test
    void theMidiOfAMessageHasNeitherMark() {
        int marks = EventType.COPY | (Program.MAX_LAYERS - 1) << EventType.LAYER_SHIFT;
        assertThat(EventType.midiOf(Midi.noteOn(15, 127, 127) | marks)).isEqualTo(Midi.noteOn(15, 127, 127));
    }
}
