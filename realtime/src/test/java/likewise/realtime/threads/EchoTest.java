package likewise.realtime.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.Ledger;
import likewise.realtime.Performer;
import likewise.realtime.engine.state.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A DAW that sends the instrument's output back to it, and playing that only looks like that. */
class EchoTest {
    private record Returning(long nanos, int message) {}

    private final EngineRunner runner = new EngineRunner();
    private final Deque<Returning> returning = new ArrayDeque<>();
    private final List<Integer> struck = new ArrayList<>();
    private final Ledger ledger = new Ledger();
    private long nanos;

    private void start(String preset, boolean thru, boolean echo) {
        Program program = Performer.stack(preset).program(Key.C_MAJOR, 0);
        runner.submit(engine -> engine.play(program));
        runner.setMix(thru, false);
        runner.setPorts(List.of((time, message) -> {
            ledger.hear(message);
            if (Midi.isNoteOn(message)) {
                struck.add(Midi.data1(message));
            }
            if (echo) {
                returning.add(new Returning(time + 4_000_000, message));
            }
        }));
        runner.setDriven(true);
        runner.beginPeriod(0);
    }

    private void pass(int millis) {
        nanos += millis * 1_000_000L;
        for (long time = nanos - millis * 1_000_000L; time <= nanos; time += 1_000_000) {
            runner.advance(time);
            while (!returning.isEmpty() && returning.peek().nanos() <= time) {
                runner.receive(time, 0, returning.remove().message());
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
        assertThat(runner.takeNews().orElseThrow()).contains("coming back");
        assertThat(struck).hasSizeLessThan(24);
        ledger.assertSilent();

        struck.clear();
        play(62, 120);
        pass(6000);
        assertThat(struck).contains(answer).hasSizeLessThan(4);
        ledger.assertSilent();
    }

    @Test
    void aSequencerThatPlaysTheAnswersOwnNotesLosesNone() {
        start("octave-up", false, false);
        IntStream.range(0, 600).forEach(i -> play(36 + 12 * (i % 5), 1));
        assertThat(struck).hasSize(600);
        assertThat(runner.takeNews()).isEmpty();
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
