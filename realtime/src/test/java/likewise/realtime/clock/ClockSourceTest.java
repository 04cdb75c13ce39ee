package likewise.realtime.clock;

import static org.assertj.core.api.Assertions.assertThat;

import likewise.realtime.Performer;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.scenes.Scene;
import likewise.realtime.settings.ClickMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the engine does differently under each clock. */
class ClockSourceTest {
    private static Performer under(ClockSource clock, String preset) {
        return new Performer(Performer.stack(preset), Performer.timed(Wiring.LIVE, clock, ClickMode.AUTO, false));
    }

    @ParameterizedTest
    @CsvSource({"INTERNAL, 60", "MIDI, 120", "JACK, 120", "HOST, 120"})
    void aSceneSetsTheTempoOnlyOfAClockThatTakesOne(ClockSource clock, double bpm) {
        Performer player = under(clock, "octave-up");
        player.session.manager().playScene(Scene.of("Slow", Performer.stack("third-up"), 60, Wiring.LIVE));
        player.note(60, 0, 1).wire();

        assertThat(player.session.engine().transport().nanosPerBeat()).isEqualTo(Grid.nanosPerBeat(bpm));
    }

    @ParameterizedTest
    @CsvSource({"INTERNAL, false", "MIDI, true", "JACK, true", "HOST, true"})
    void figuresKeepToABeatThatOtherMusicShares(ClockSource clock, boolean onGrid) {
        assertThat(Performer.timed(Wiring.LIVE, clock, ClickMode.AUTO, false).isOnGrid())
                .isEqualTo(onGrid);
    }
}
