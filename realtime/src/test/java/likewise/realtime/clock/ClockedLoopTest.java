package likewise.realtime.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Metre;
import likewise.music.Window;
import likewise.realtime.Performer;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.live.Setup;
import likewise.realtime.settings.ClickMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A DAW's loops and stops under MIDI clock, with Ardour 7.3's messages as they were recorded. Times are in steps. */
class ClockedLoopTest {
    private static final int[] ALBERTI = {48, 55, 52, 55};
    private static final double FIRST_PULSE = 8;

    /** How long before Ardour's Continue its position comes, and how long after a pass's first notes "all notes off" does. */
    private static final double PERIOD = 0.15;

    private static Performer following(String preset, String metre) {
        Wiring wiring = Setup.DEFAULT
                .wiring()
                .withWindow(Window.DEFAULT.withLength("bar").withMetre(Metre.parse(metre)));
        return new Performer(Performer.stack(preset), Performer.timed(wiring, ClockSource.MIDI, ClickMode.OFF, false));
    }

    private static void pulses(Performer player, double from, double to) {
        for (int i = 0; from + i / 6.0 < to - 1e-6; i++) {
            player.send(from + i / 6.0, Midi.CLOCK << 16);
        }
    }

    private static Performer position(Performer player, double step, int value) {
        return player.send(step, Midi.message(Midi.SONG_POSITION, value & 127, value >> 7));
    }

    /** Ardour plays from the song's start, and goes round from the end of a loop to the loop's start. */
    private static void loopAsArdour(Performer player, int from, int to, int passes) {
        double end = FIRST_PULSE + to;
        pulses(player.send(FIRST_PULSE, Midi.START << 16), FIRST_PULSE, end);
        int nextBeat = (from / 4 + 1) * 4;
        for (int pass = 1; pass < passes; pass++, end += to - from) {
            double resumes = end + nextBeat - from;
            // Its Stop may fall in the period before "all notes off", or in the one after.
            player.control(end + PERIOD, Midi.ALL_NOTES_OFF, 0).send(end + pass % 2 * 2 * PERIOD, Midi.STOP << 16);
            position(player, resumes - PERIOD, 6 * nextBeat).send(resumes, Midi.CONTINUE << 16);
            pulses(player, resumes, end + to - from);
        }
    }

    private static String alberti(int from, int to) {
        return IntStream.range(0, to - from)
                .mapToObj(i -> ALBERTI[i % 4] + "@" + (from + i))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({"4/4, 16, 32", "4/4, 0, 32", "3/4, 12, 24", "3/4, 24, 48", "7/8, 14, 28", "6/8, 12, 36"})
    void aRetrogradeAnswersEachPassInTheNext(String metre, int from, int to) {
        Performer player = following("retrograde", metre);
        int bar = Metre.barSteps(Metre.parse(metre).count(), Metre.parse(metre).unit());
        loopAsArdour(player, from, to, 4);
        StringBuilder expected = new StringBuilder();
        for (int pass = 0; pass < 3; pass++) {
            int end = (int) FIRST_PULSE + to + pass * (to - from);
            player.note(60, end - bar, end - bar + 2).note(64, end - 2, end);
            expected.append(" 64@" + end + " 60@" + (end + bar - 2));
        }
        assertThat(player.onsets()).isEqualTo(expected.toString().strip());
    }

    @ParameterizedTest
    @CsvSource({"16, 24", "16, 32", "0, 12", "20, 40"})
    void aFigurePlaysThroughEachPass(int from, int to) {
        Performer player = following("alberti-bass", "4/4");
        loopAsArdour(player, from, to, 3);
        int first = (int) FIRST_PULSE + from;
        for (int pass = 0; pass < 3; pass++) {
            player.chord(first + pass * (to - from), first + (pass + 1) * (to - from), 48, 52, 55);
        }
        assertThat(player.onsets()).isEqualTo(alberti(first, first + 3 * (to - from)));
    }

    @Test
    void aPassKeepsItsFirstNoteThoughTheLastOfTheOneBeforeOverlapsIt() {
        Performer player = following("retrograde", "4/4");
        loopAsArdour(player, 0, 16, 3);
        assertThat(player.note(64, 20, 24.01).note(60, 24, 28).onsets()).isEqualTo("64@24 60@52");
    }

    @Test
    void aLoopThatEndsWithAnAudioPeriodContinuesBeforeItsAllNotesOff() {
        Performer player = following("alberti-bass", "4/4").send(0, Midi.START << 16);
        pulses(player, 0, 8);
        position(player.send(8 - PERIOD, Midi.STOP << 16), 8, 0).send(8, Midi.CONTINUE << 16);
        pulses(player, 8, 16);
        player.chord(8, 16, 48, 52, 55).control(8.01, Midi.ALL_NOTES_OFF, 0);
        assertThat(player.onsets()).isEqualTo(alberti(8, 16));
    }

    @Test
    void allNotesOffStillEndsAChordThatHasJustBegunIfTheSongDoesNotGoRound() {
        Performer player = following("alberti-bass", "4/4").send(0, Midi.START << 16);
        pulses(player, 0, 16);
        player.chord(16, 40, 48, 52, 55).control(16.1, Midi.ALL_NOTES_OFF, 0).send(16.1, Midi.STOP << 16);
        assertThat(player.onsets()).isEqualTo(alberti(16, 21));
    }

    /** It is a multiple of 24, as Ardour's are. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 2})
    void anotherMastersPositionIsInSixteenths(double beforeContinue) {
        Performer player = following("retrograde", "4/4").send(0, Midi.START << 16);
        pulses(player, 0, 16);
        position(player.send(16, Midi.STOP << 16), 20 - beforeContinue, 48).send(20, Midi.CONTINUE << 16);
        pulses(player, 20, 56);
        assertThat(player.note(60, 20, 22).onsets()).isEqualTo("60@50");
    }

    @Test
    void ardourGoesOnAtTheBeatAfterItsStop() {
        Performer player = following("retrograde", "4/4").send(0, Midi.START << 16);
        pulses(player, 0, 17);
        position(player.send(17, Midi.STOP << 16), 40 - PERIOD, 6 * 20).send(40, Midi.CONTINUE << 16);
        pulses(player, 40, 70);
        assertThat(player.note(60, 40, 42).onsets()).isEqualTo("60@62");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 2, 3.1})
    void aFigureThatIsHeldBeforeTheStartGoesToTheBeat(double pressed) {
        Performer player = following("alberti-bass", "4/4").chord(pressed, 24.5, 48, 52, 55);
        pulses(player.send(9, Midi.START << 16), 9, 30);
        assertThat(player.onsets()).endsWith(alberti(13, 25));
    }
}
