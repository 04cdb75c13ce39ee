package likewise.realtime.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.Ledger;
import likewise.realtime.Performer;
import likewise.realtime.engine.state.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A DAW that sends the instrument's output back to it, and playing that only looks like that. */
class EchoTest {
    private static final int KEYBOARD = 0;
    private static final int DAW = 1;

    private record Returning(long nanos, int message) {}

    private final EngineRunner runner = new EngineRunner();
    private final Deque<Returning> returning = new ArrayDeque<>();
    private final List<Integer> struck = new ArrayList<>();
    private final Ledger ledger = new Ledger();
    private long nanos;
    private int echoSource = KEYBOARD;
    private int echoMillis = 4;

    /** What the DAW makes of a message, or 0 if it filters it out. */
    private IntUnaryOperator daw = message -> message;

    private void start(String preset, boolean thru, boolean echo) {
        Program program = Performer.stack(preset).program(Key.C_MAJOR, 0);
        runner.submit(engine -> engine.play(program));
        runner.setMix(thru, false);
        runner.setOutputs(List.of((time, message) -> {
            ledger.hear(message);
            if (Midi.isNoteOn(message)) {
                struck.add(Midi.data1(message));
            }
            if (echo && daw.applyAsInt(message) != 0) {
                returning.add(new Returning(time + echoMillis * 1_000_000L, daw.applyAsInt(message)));
            }
        }));
        runner.setDrivenByCallback(true);
        runner.beginPeriod(0);
    }

    private void pass(int millis) {
        nanos += millis * 1_000_000L;
        for (long time = nanos - millis * 1_000_000L; time <= nanos; time += 1_000_000) {
            runner.advance(time);
            while (!returning.isEmpty() && returning.peek().nanos() <= time) {
                runner.receive(time, echoSource, returning.remove().message());
            }
        }
    }

    private void play(int pitch, int millis) {
        runner.receive(nanos, 0, Midi.noteOn(0, pitch, 90));
        pass(millis);
        runner.receive(nanos, 0, Midi.noteOff(0, pitch));
    }

    @ParameterizedTest
    @CsvSource({
        "third-up, false, 65",
        "octave-down, true, 50",
        "retrograde, false, 62",
        "triad-above, false, 65",
        "echo-1, true, 62"
    })
    void aLoopIsFoundAndFromThenOnEachNoteIsAnsweredOnce(String preset, boolean thru, int answer) {
        start(preset, thru, true);
        play(60, 250);
        pass(6000);
        assertThat(runner.takeNotice().orElseThrow()).contains("coming back");
        assertThat(struck).hasSizeLessThan(24);
        ledger.assertSilent();

        struck.clear();
        play(62, 120);
        pass(6000);
        assertThat(struck).contains(answer).hasSizeLessThan(4);
        ledger.assertSilent();
    }

    private void startLoop(String preset, boolean thru, int source, int millis) {
        echoSource = source;
        echoMillis = millis;
        start("octave-up", thru, true);
        play(36, 250);
        pass(1000);
        assertThat(runner.takeNotice().orElseThrow()).contains("coming back");
        Program program = Performer.stack(preset).program(Key.C_MAJOR, 0);
        runner.submit(engine -> engine.play(program));
        runner.beginPeriod(nanos);
        struck.clear();
    }

    private void assertFallsSilent() {
        pass(2500);
        struck.clear();
        pass(500);
        assertThat(struck).isEmpty();
        ledger.assertSilent();
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 5", "0, 0", "0, 5"})
    void aTrillLastsAsLongAsItsKeyWheneverThatIsLifted(int source, int channel) {
        daw = message -> Midi.withChannel(message, channel);
        startLoop("trill", false, source, 40);
        for (int millis = 1000; millis < 1250; millis += 10) {
            play(60, millis);
            assertThat(struck).hasSizeGreaterThan(6);
            assertFallsSilent();
        }
    }

    @Test
    void aTrillEndsThoughTheEchoIsTurnedOffJustAsItsKeyIsLifted() {
        startLoop("trill", false, KEYBOARD, 4);
        for (int millis = 0; millis < 250; millis += 25) {
            daw = message -> message;
            play(60, 1000);
            pass(6000);
            runner.receive(nanos, KEYBOARD, Midi.noteOn(0, 60, 90));
            pass(500 + millis);
            daw = message -> 0;
            pass(150);
            runner.receive(nanos, KEYBOARD, Midi.noteOff(0, 60));
            assertFallsSilent();
        }
    }

    @Test
    void aKeyThatIsTheSameAsAnAnswerOnItsWayBackIsAnswered() {
        startLoop("octave-up", false, DAW, 40);
        play(48, 10);
        play(60, 10);
        assertThat(struck).containsExactly(60, 72);
        assertFallsSilent();
    }

    @ParameterizedTest
    @ValueSource(ints = {KEYBOARD, DAW})
    void thePedalLiftsThoughTheDawEchoesOnlyNotes(int source) {
        startLoop("octave-up", false, source, 4);
        daw = message -> Midi.command(message) == Midi.CONTROL ? 0 : message;
        for (int value : new int[] {127, 0, 100, 0}) {
            runner.receive(nanos, KEYBOARD, Midi.control(0, Midi.SUSTAIN, value));
            pass(50);
        }
        assertFallsSilent();
    }

    @ParameterizedTest
    @CsvSource({
        "trill, false, 1, 0",
        "trill, true, 0, 0",
        "third-up, true, 0, 0",
        "third-up, false, 0, 5",
        "arpeggio-up, false, 0, 5",
        "echo-1, true, 0, 0"
    })
    void nothingSticksAfterAnyPlaying(String preset, boolean thru, int source, int channel) {
        daw = message -> Midi.withChannel(message, channel);
        startLoop(preset, thru, source, 30);
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            int pitch = 60 + 2 * random.nextInt(3);
            runner.receive(nanos, KEYBOARD, Midi.noteOn(0, pitch, 90));
            runner.receive(nanos, KEYBOARD, Midi.control(0, Midi.SUSTAIN, 127 * random.nextInt(2)));
            play(pitch + 2, random.nextInt(200));
            pass(random.nextInt(100));
            runner.receive(nanos, KEYBOARD, Midi.noteOff(0, pitch));
        }
        runner.receive(nanos, KEYBOARD, Midi.control(0, Midi.SUSTAIN, 0));
        assertFallsSilent();
    }

    @Test
    void aSequencerThatPlaysTheAnswersOwnNotesLosesNone() {
        start("octave-up", false, false);
        IntStream.range(0, 600).forEach(i -> play(36 + 12 * (i % 5), 1));
        assertThat(struck).hasSize(600);
        assertThat(runner.takeNotice()).isEmpty();
    }

    @Test
    void withThruThePlayerAndTheCounterpartDoNotCutEachOther() {
        start("octave-up", true, false);
        runner.receive(0, 0, Midi.noteOn(0, 60, 50));
        pass(500);
        play(72, 100);
        assertThatThrownBy(ledger::assertSilent).hasMessageContaining("[60, 72]");
        runner.receive(nanos, 0, Midi.noteOff(0, 60));
        ledger.assertSilent();
    }
}
