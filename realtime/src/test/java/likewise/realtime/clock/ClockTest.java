package likewise.realtime.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.live.Setup;
import likewise.realtime.settings.ClickMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockTest {
    private static final int PULSE = Midi.CLOCK << 16;

    private static Performer following() {
        return new Performer(
                Performer.stack("retrograde"),
                Performer.timed(Setup.DEFAULT.wiring(), ClockSource.MIDI, ClickMode.OFF, false));
    }

    private static void pulses(Performer player, double from, double to) {
        for (int i = 0; from + i / 6.0 < to - 1e-6; i++) {
            player.send(from + i / 6.0, PULSE);
        }
    }

    /** The tempo that is read after each pulse of 64 beats at one tempo, and then 16 at another. */
    private static double[] readings(double first, double second, long seed, boolean gaussian) {
        Engine engine = new Engine((nanos, type, message) -> {});
        engine.configure(Performer.timed(Setup.DEFAULT.wiring(), ClockSource.MIDI, ClickMode.OFF, false));
        Random random = new Random(seed);
        double[] bpm = new double[80 * 24];
        double nanos = 1e9;
        for (int i = 0; i < bpm.length; i++) {
            engine.receive(
                    Math.round(nanos + 2e6 * (gaussian ? random.nextGaussian() : 2 * random.nextDouble() - 1)),
                    0,
                    PULSE);
            bpm[i] = 60e9 / engine.transport().nanosPerBeat();
            nanos += Grid.nanosPerBeat(i < 64 * 24 ? first : second) / 24;
        }
        return bpm;
    }

    @ParameterizedTest
    @CsvSource({"120, 140", "120, 90", "60, 120", "180, 170", "120, 124", "97, 194"})
    void readsAJitteryClockSteadilyAndFollowsAChangeWithinTwoBeats(double first, double second) {
        for (int seed = 0; seed < 20; seed++) {
            double[] bpm = readings(first, second, seed, seed % 2 == 0);
            assertThat(Arrays.stream(bpm, 4 * 24, 64 * 24)
                            .map(it -> Math.abs(it / first - 1))
                            .max()
                            .orElseThrow())
                    .isLessThan(0.003);
            assertThat(Arrays.stream(bpm, 66 * 24, bpm.length)
                            .map(it -> Math.abs(it / second - 1))
                            .max()
                            .orElseThrow())
                    .isLessThan(0.01);
            assertThat(bpm[bpm.length - 1]).isCloseTo(second, withinPercentage(0.3));
        }
    }

    @Test
    void windowsBeginAtTheStartEvenForANoteAheadOfTheFirstPulse() {
        Performer player = following().note(60, 2.99, 5).send(3, Midi.START << 16);
        pulses(player, 3, 30);
        assertThat(player.answers()).containsExactly("60@17-19");
    }

    @Test
    void aLoopThatStartsMidBarKeepsInStep() {
        Performer player = following().send(0, Midi.START << 16);
        pulses(player, 0, 16);
        player.send(16, Midi.STOP << 16)
                .send(16, Midi.message(Midi.SONG_POSITION, 6, 0))
                .send(16, Midi.CONTINUE << 16);
        pulses(player, 16, 40);
        assertThat(player.note(60, 16, 17).answers()).containsExactly("60@19-20");
    }

    @Test
    void aLoopOfWholeWindowsKeepsTheLastWindowsAnswer() {
        Performer player = following().send(0, Midi.START << 16).note(60, 8, 10);
        pulses(player, 0, 16);
        player.send(16, Midi.STOP << 16).send(16, Midi.SONG_POSITION << 16).send(16, Midi.CONTINUE << 16);
        pulses(player, 16, 32);
        assertThat(player.answers()).containsExactly("60@22-24");
    }

    @Test
    void stopEndsTheAnswerAndAVanishedClockLetsItFinish() {
        Performer stopped = following()
                .send(0, Midi.START << 16)
                .note(60, 0, 2)
                .note(62, 4, 8)
                .send(9, Midi.STOP << 16);
        pulses(stopped, 0, 9);
        assertThat(stopped.answers()).containsExactly("62@8-9.33");
        Performer vanished = following().send(0, Midi.START << 16).note(62, 4, 8);
        pulses(vanished, 0, 9);
        assertThat(vanished.answers()).containsExactly("62@8-12");
    }

    @Test
    void sendsStartAndSixPulsesAStep() {
        Performer player = new Performer(
                        LayerStack.EMPTY,
                        Performer.timed(Setup.DEFAULT.wiring(), ClockSource.INTERNAL, ClickMode.OFF, true))
                .note(60, 0, 1);
        List<Performer.Sent> clock = player.sent(EventType.CLOCK);
        // The start comes at the first window's end, a millisecond and a half before its pulse.
        assertThat(clock.get(48).message()).isEqualTo(Midi.START << 16);
        assertThat(clock.get(48).step()).isCloseTo(8 - 1.5 / 125, within(1e-6));
        for (int i = 49; i < 150; i++) {
            assertThat(clock.get(i).message()).isEqualTo(PULSE);
            assertThat(clock.get(i).step()).isCloseTo((i - 1) / 6.0, within(1e-6));
        }
    }

    @Test
    void tapsSetTheTempoAndTheWindow() {
        Performer player = new Performer(
                Performer.stack("retrograde"), Setup.DEFAULT.wiring().withControl(Action.TAP, Control.controller(20)));
        IntStream.range(0, 4).forEach(i -> player.control(3 + 8 * i, 20, 127).control(4 + 8 * i, 20, 0));
        assertThat(player.note(60, 35, 37).answers()).containsExactly("60@65-67");
        assertThat(player.session.manager().status().bpm()).isEqualTo(60);
    }
}
