package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import likewise.analogy.Example;
import likewise.midi.Midi;
import likewise.music.Metre;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Window;
import likewise.realtime.Performer;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.live.Setup;
import likewise.realtime.settings.ClickMode;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SyncMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures under {@code --sync}. A step is 125 ms, so 50 ms is 0.4 of one. */
class OnTheBeatTest {
    private static Performer under(SyncMode sync, String preset) {
        return new Performer(Performer.stack(preset), Setup.DEFAULT.wiring().with(Settings.SYNC, sync));
    }

    private static Performer onGrid(String preset) {
        return under(SyncMode.GRID, preset);
    }

    private static Performer locate(Performer player, double step, double songSteps) {
        return player.at(
                step,
                manager -> player.session
                        .engine()
                        .transport()
                        .locate(player.session.nanos(), songSteps / 4, Grid.nanosPerBeat(120)));
    }

    @ParameterizedTest
    @CsvSource({
        "AUTO, MIDI, 48@4.4 52@5 55@6",
        "AUTO, JACK, 48@4.4 52@5 55@6",
        "AUTO, INTERNAL, 48@4.4 52@5.4 55@6.4",
        "KEY, MIDI, 48@4.4 52@5.4 55@6.4",
        "GRID, INTERNAL, 48@4.4 52@5 55@6"
    })
    void aLateChordSoundsAtOnceAndOnTheGridGoesOnInTime(SyncMode sync, ClockSource clock, String onsets) {
        Wiring wiring = Performer.timed(Setup.DEFAULT.wiring().with(Settings.SYNC, sync), clock, ClickMode.OFF, false);
        assertThat(new Performer(Performer.stack("arpeggio-up"), wiring)
                        .chord(4.4, 6.8, 48, 52, 55)
                        .onsets())
                .isEqualTo(onsets);
    }

    @ParameterizedTest
    @CsvSource({"3.4, 48@4 52@5 55@6", "3.9, 48@4 52@5 55@6", "4.6, 48@4.6 52@5 55@6", "4.9, 48@5 52@6"})
    void aChordBelongsToTheStepThatItWasMeantFor(double onset, String onsets) {
        assertThat(onGrid("arpeggio-up").chord(onset, 6.8, 48, 52, 55).onsets()).isEqualTo(onsets);
    }

    @Test
    void anEarlyChordSoundsOnItsStepThoughItIsOnlyTappedOrItsBassIsLate() {
        assertThat(onGrid("arpeggio-up").chord(3.5, 3.8, 48, 52, 55).onsets()).isEqualTo("48@4");
        assertThat(onGrid("arpeggio-up")
                        .chord(3.4, 5.5, 52, 55, 59)
                        .note(48, 3.9, 5.5)
                        .onsets())
                .isEqualTo("48@4 52@5");
        assertThat(onGrid("trill").note(64, 3.6, 3.7).note(60, 7.7, 9.5).onsets())
                .isEqualTo("64@4 60@8 62@9");
    }

    @Test
    void echoesAndOrnamentsKeepThePlayersTiming() {
        assertThat(onGrid("dotted-echo").note(60, 3.7, 4.5).onsets()).isEqualTo("60@3.7 60@6.7");
        assertThat(onGrid("mordent").note(64, 3.7, 6).onsets()).isEqualTo("64@3.7 65@4.2 64@4.7");
    }

    @Test
    void aFigureThatWasShownOffTheTempoTakesTheNearestNoteValue() {
        List<Note> a = new ArrayList<>();
        List<Note> b = new ArrayList<>();
        for (int pitch : new int[] {48, 53, 50}) {
            a.add(new Note(pitch, b.size() * 138, 1080, 80));
            IntStream.range(0, 8).forEach(i -> b.add(new Note(pitch + 7 * (i % 2), b.size() * 138, 110, 80)));
        }
        Performer player =
                onGrid(null).at(0, manager -> manager.captureCoach().teach(new Example(new Phrase(a), new Phrase(b))));
        assertThat(player.note(60, 4, 7.5).onsets()).isEqualTo("60@4 67@5 60@6 67@7");
    }

    @Test
    void aFigureKeepsItsPlaceInTheBeatWhenTheSongJumps() {
        // The song's beats now fall on 6.3, 10.3 and so on.
        Performer player = locate(onGrid("alberti-bass").chord(0, 12, 48, 52, 55), 2.3, 16);
        assertThat(player.onsets())
                .isEqualTo("48@0 55@1 52@2 55@3.3 52@4.3 55@5.3 48@6.3 55@7.3 52@8.3 55@9.3 48@10.3 55@11.3");
    }

    @Test
    void aChordThatComesJustBeforeTheStartBeginsWithIt() {
        Performer player = locate(onGrid("arpeggio-up").chord(2.6, 5.5, 48, 52, 55), 2.7, 0);
        assertThat(player.onsets()).isEqualTo("48@2.7 52@3.7 55@4.7");
    }

    @ParameterizedTest
    @EnumSource(names = {"KEY", "GRID"})
    void noControlTakesAFigureOffItsBeat(SyncMode sync) {
        Performer player = under(sync, "alberti-bass").chord(4, 31.5, 48, 52, 55);
        for (double step : new double[] {5.3, 10.9, 17.2}) {
            player.at(step, manager -> player.session.engine().trigger(Action.SPEED));
        }
        assertThat(player.onsets())
                .contains("55@5 55@5.5 48@6", "48@12 55@14 52@16 52@18 55@19 48@20")
                .endsWith("48@28 55@29 52@30 55@31");
    }

    @Test
    void tappingTheTempoBringsAFigureToTheTaps() {
        Performer player = under(SyncMode.KEY, "repeated-notes").note(60, 0, 12);
        for (double step : new double[] {1.3, 5.3}) {
            player.at(step, manager -> player.session.engine().trigger(Action.TAP));
        }
        assertThat(player.onsets()).endsWith("60@9.3 60@10.3 60@11.3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "bar"})
    void swingCountsItsBeatsFromEachBarLine(String window) {
        Wiring wiring = Setup.DEFAULT
                .wiring()
                .withWindow(Window.DEFAULT.withLength(window).withMetre(Metre.parse("7/8")));
        Performer player = new Performer(Performer.stack("swing"), wiring)
                .note(60, 12, 13)
                .note(62, 14, 15)
                .note(64, 16, 17)
                .note(65, 28, 29);
        assertThat(player.onsets()).isEqualTo("60@12 62@14 64@16.67 65@28");
    }

    /** The song is stopped, moved off the beat and continued, with a chord held throughout. */
    @ParameterizedTest
    @ValueSource(ints = {71, 133})
    void underMidiClockEveryLaterStepIsOnAPulse(int bpm) {
        Wiring wiring = Performer.timed(Setup.DEFAULT.wiring(), ClockSource.MIDI, ClickMode.OFF, false);
        Performer player = new Performer(Performer.stack("alberti-bass"), wiring);
        double step = 120.0 / bpm;
        double[] starts = {1.37, 2.11 + 40 * step};
        player.hex(1.36, "fa0000").hex(starts[0] + 32.4 * step, "fc0000 f22500").hex(starts[1] - 0.01, "fb0000");
        for (double start : starts) {
            IntStream.range(0, 6 * 32).forEach(pulse -> player.hex(start + pulse * step / 6, "f80000"));
        }
        player.chord(starts[0] + 16 * step + 0.4, starts[1] + 31.5 * step, 48, 52, 55);
        for (int song = 0; song < 2; song++) {
            double from = starts[song];
            int first = song == 0 ? 17 : 8;
            List<Performer.Sent> notes = player.sent(EventType.COUNTERPART).stream()
                    .filter(it -> Midi.isNoteOn(it.message()))
                    .filter(it -> it.step() > from + (first - 0.3) * step && it.step() < from + 31.5 * step)
                    .toList();
            assertThat(notes).hasSize(32 - first);
            for (int i = 0; i < notes.size(); i++) {
                assertThat(notes.get(i).step()).isCloseTo(from + (first + i) * step, within(0.004));
                // The second time, the song goes on from its 37th step.
                assertThat(Midi.data1(notes.get(i).message()) == 48).isEqualTo((first + i + 37 * song) % 4 == 0);
            }
        }
    }
}
