package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.midi.Midi;
import likewise.pattern.Groove;
import likewise.pattern.Rate;
import likewise.realtime.Performer;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rate, gate, swing, octaves and aftertouch, on a figure that repeats. */
class GrooveTest {
    private static final Wiring KNOBS = Setup.DEFAULT
            .wiring()
            .withControl(Action.RATE, Control.controller(20))
            .withControl(Action.GATE, Control.controller(21))
            .withControl(Action.SWING, Control.controller(22))
            .withControl(Action.OCTAVES, Control.controller(23));

    private static Performer with(String preset, Groove groove) {
        return new Performer(
                Performer.stack(null)
                        .withSelectedPreset(Performer.loaded(preset).grooved(groove)),
                KNOBS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arpeggio-up | 1/8 | 50 | 1 | 48@0 52@2 55@4 48@6
            arpeggio-up | 1/8T | 50 | 1 | 48@0 52@1.33 55@2.67 48@4 52@5.33
            arpeggio-up | as shown | 75 | 1 | 48@0 52@1.5 55@2 48@3.5 52@4 55@5.5 48@6
            arpeggio-up | as shown | 50 | 2 | 48@0 52@1 55@2 60@3 64@4 67@5 48@6
            running-arpeggio | 1/8 | 60 | 3 | 48@0 52@2.4 55@4 60@6.4
            swung-arpeggio | 1/16 | 50 | 1 | 48@0 52@1.33 55@2 48@3.33 52@4 55@5.33 48@6
            """)
    void itSetsTheTimesAndOctaves(String preset, String rate, int swing, int octaves, String onsets) {
        assertThat(with(preset, new Groove(Rate.named(rate), 100, swing, octaves, false))
                        .chord(0, 6.5, 48, 52, 55)
                        .onsets())
                .isEqualTo(onsets);
    }

    @Test
    void theGateIsAShareOfEachNote() {
        List<Performer.Sent> whole =
                with("waltz", Groove.NONE).chord(0, 11, 48, 52, 55).sent(EventType.COUNTERPART);
        List<Performer.Sent> half = with("waltz", new Groove(Rate.named("as shown"), 50, 50, 1, false))
                .chord(0, 11, 48, 52, 55)
                .sent(EventType.COUNTERPART);
        assertThat(half.get(1).step()).isCloseTo(whole.get(1).step() / 2, within(0.01));
        assertThat(half)
                .extracting(Performer.Sent::message)
                .containsExactlyInAnyOrderElementsOf(
                        whole.stream().map(Performer.Sent::message).toList());
    }

    @Test
    void aKnobChangesAFigureThatIsHeldAndOneUndoTakesTheSweepBack() {
        Performer player = with("arpeggio-up", Groove.NONE)
                .chord(0, 15.5, 48, 52, 55)
                .control(3.2, 20, 20)
                .control(3.4, 20, 70)
                .control(3.5, 23, 40);
        player.at(11.5, manager -> player.session.engine().trigger(Action.UNDO));
        assertThat(player.onsets()).isEqualTo("48@0 52@1 55@2 48@3 55@4 60@6 64@8 67@10 48@12 52@13 55@14 48@15");
        assertThat(player.controls()).isEmpty();
    }

    @Test
    void aftertouchOfEitherKindMakesItLouderOnlyIfThatIsAskedFor() {
        Function<Boolean, List<Integer>> velocities =
                on -> with("repeated-notes", new Groove(Rate.named("as shown"), 100, 50, 1, on))
                        .note(60, 0, 3.5)
                        .hex(0.5, "d07f00")
                        .hex(1.5, "d00000")
                        .hex(2.5, "a03c7f")
                        .sent(EventType.COUNTERPART)
                        .stream()
                        .map(Performer.Sent::message)
                        .filter(Midi::isNoteOn)
                        .map(Midi::data2)
                        .toList();
        assertThat(velocities.apply(true)).containsExactly(90, 127, 90, 127);
        assertThat(velocities.apply(false)).containsOnly(90);
    }

    @Test
    void itIsSavedWithThePreset() {
        Preset preset = Performer.loaded("arpeggio-up")
                .grooved(new Groove(Rate.named("1/8"), 40, 50, 2, true))
                .preset();
        LoadedPreset read = LoadedPreset.of(Preset.parse(Json.of(preset.toJson(), "Saved")), Performer.ANALOGIST);
        assertThat(read.preset()).isEqualTo(preset);
        assertThat(new Performer(Performer.stack(null).withSelectedPreset(read), KNOBS)
                        .chord(0, 6.5, 48, 52, 55)
                        .onsets())
                .isEqualTo("48@0 52@2 55@4 60@6");
    }

    @Test
    void aChangeThatDoesNotRepeatTakesNoNotice() {
        Performer player = with("mordent", Groove.NONE).control(0, 20, 30).note(60, 1, 5);
        assertThat(player.onsets())
                .isEqualTo(Performer.of("mordent").note(60, 1, 5).onsets());
        assertThat(player.session.manager().status().canUndo()).isFalse();
    }

    @Test
    void aHeldFigureTellsOfItsNextRound() {
        assertThat(Performer.of("alberti-bass").chord(0, 1.5, 48, 52, 55).sent(EventType.FORESEEN))
                .extracting(it -> (it.message() & 0x7F) + "@" + Math.round(it.step()))
                .containsExactly("48@4", "55@5");
    }
}
