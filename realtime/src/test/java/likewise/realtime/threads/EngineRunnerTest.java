package likewise.realtime.threads;

import static likewise.realtime.rigs.Rigs.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.Performer;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Program;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EngineRunnerTest {
    private static final int ON = Midi.noteOn(0, 72, 90);
    private static final int OFF = Midi.noteOff(0, 72);

    private final EngineRunner runner = new EngineRunner();
    private final List<Integer> sent = new CopyOnWriteArrayList<>();

    @BeforeEach
    void start() {
        Program program = Performer.stack("octave-up").program(Key.C_MAJOR, 0);
        runner.submit(engine -> engine.play(program));
        runner.setOutputs(List.of((nanos, message) -> sent.add(message)));
        runner.start();
    }

    @AfterEach
    void close() {
        runner.close();
    }

    private void run(Consumer<Engine> command) {
        AtomicBoolean done = new AtomicBoolean();
        runner.submit(command);
        runner.submit(engine -> done.set(true));
        await(() -> "the engine to take a command", done::get);
    }

    private void strike() {
        runner.play(EngineRunner.FIRST_PAGE_SOURCE, Midi.noteOn(0, 60, 90));
        run(engine -> {});
    }

    @Test
    void anErrorInACommandEndsTheNotesAndALaterPanicStillRuns() {
        strike();
        run(engine -> {
            throw new StackOverflowError();
        });
        assertThat(sent).containsExactly(ON, OFF);
        assertThat(runner.takeNotice().orElseThrow()).contains("Every note was ended", "StackOverflowError");

        strike();
        assertThat(sent).containsExactly(ON, OFF, ON);
        run(Engine::panic);
        assertThat(sent).containsExactly(ON, OFF, ON, OFF);
        assertThat(runner.takeNotice()).isEmpty();
    }

    @Test
    void aListenerThatThrowsErrorsKeepsAPanicFromNoPortOrOtherListener() {
        List<Integer> heard = new CopyOnWriteArrayList<>();
        runner.addListener((nanos, type, message) -> {
            throw new OutOfMemoryError();
        });
        runner.addListener((nanos, type, message) -> {
            if (type == EventType.COUNTERPART) {
                heard.add(message);
            }
        });
        strike();
        assertThat(sent).containsExactly(ON);
        run(Engine::panic);
        assertThat(sent).containsExactly(ON, OFF);
        assertThat(heard).containsExactly(ON, OFF);
        assertThat(runner.takeNotice().orElseThrow()).contains("OutOfMemoryError");
    }

    @Test
    void aPortThatThrowsErrorsKeepsAPanicFromNoOtherPort() {
        runner.setOutputs(List.of(
                (nanos, message) -> {
                    throw new UnsatisfiedLinkError();
                },
                (nanos, message) -> sent.add(message)));
        strike();
        run(Engine::panic);
        assertThat(sent).containsExactly(ON, OFF);
        assertThat(runner.takeNotice().orElseThrow()).contains("UnsatisfiedLinkError");
    }
}
