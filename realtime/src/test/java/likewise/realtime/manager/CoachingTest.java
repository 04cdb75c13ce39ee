package likewise.realtime.manager;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.capture.Capture;
import org.junit.jupiter.api.Test;

/** What follows a capture that went wrong. */
class CoachingTest {
    private static Performer tap(Performer player, double step) {
        return player.control(step, Midi.SOSTENUTO, 127).control(step + 1, Midi.SOSTENUTO, 0);
    }

    private static Performer slipped() {
        return Performer.of(null).hold(1, 60, 62, 64, 67).hold(9, 64, 65, 69, 71);
    }

    @Test
    void aRefusalPointsToTheNoteThatSlipped() {
        Performer player = slipped();
        assertThat(player.answers()).isEmpty();
        assertThat(player.session.manager().captureCoach().refusal().misread()).containsExactly(2);
    }

    @Test
    void aTapThenAsksForPhraseBAlone() {
        assertThat(tap(slipped(), 16).hold(20, 64, 65, 67, 71).note(65, 32, 33).onsets())
                .isEqualTo("69@32");
    }

    @Test
    void aSecondTapDropsPhraseAAgain() {
        assertThat(tap(tap(slipped(), 16), 18)
                        .hold(21, 60, 64, 62)
                        .hold(27, 72, 76, 74)
                        .note(65, 32, 33)
                        .onsets())
                .isEqualTo("77@32");
    }

    @Test
    void aStrayTapIsNoRefusalAndLongAfterOneItKeepsNoPhrase() {
        for (Performer player : List.of(tap(Performer.of("third-up"), 1), tap(slipped(), 400))) {
            player.answers();
            assertThat(player.session.manager().captureCoach().refusal()).isNull();
            assertThat(player.session.manager().status().phase()).isEqualTo(Capture.Phase.IDLE);
            assertThat(player.said).last().asString().startsWith("Hold the pedal down");
        }
    }
}
