package likewise.realtime.live;

import static likewise.realtime.rigs.Rigs.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TrackWriter;
import likewise.music.Window;
import likewise.realtime.Ledger;
import likewise.realtime.Performer;
import likewise.realtime.Renders;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.offline.Performance;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.WorkLoop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A live session with no port open. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FilePlayerTest {
    private static final int BEAT = 480;
    private static final int NEVER = 2000 * BEAT;
    private static final Wiring WIRING = Wiring.LIVE.withWindow(Window.DEFAULT.withLength("bar"));
    private static final LayerStack STACK = LayerStack.EMPTY.withSelectedPreset(Performer.loaded("third-up"));

    @TempDir
    Path folder;

    private final TrackWriter track = new TrackWriter("Piano");
    private final List<Integer> played = new CopyOnWriteArrayList<>();
    private final List<Integer> answers = new CopyOnWriteArrayList<>();
    private final AtomicInteger ends = new AtomicInteger();
    private final Session session =
            new Session(new Setup(WIRING, STACK, 0), Performer.ANALOGIST, Performer.LIBRARY, text -> {});
    private final EngineRunner runner = session.runner();

    @BeforeEach
    void start() {
        runner.addListener((nanos, type, message) -> {
            if (type == EventType.PLAYER || type == EventType.COUNTERPART) {
                (type == EventType.PLAYER ? played : answers).add(EventType.midiOf(message));
            }
        });
        runner.start();
        WorkLoop.startOnce("desk", text -> {}, session::run);
    }

    @AfterEach
    void close() {
        session.filePlayer().stop();
        session.close();
    }

    private void on(long tick, int pitch) {
        track.add(tick, Midi.noteOn(0, pitch, 80));
    }

    private void off(long tick, int pitch) {
        track.add(tick, Midi.noteOff(0, pitch));
    }

    private void sharps(long tick, int count) {
        track.signature(tick, new MidiFile.Signature(tick, 0x59, 2, count << 8));
    }

    private MidiFile drop(String name) {
        MidiFile file = MidiFile.parse(TrackWriter.wholeFile(BEAT, List.of(track.drain())), name);
        session.filePlayer().play(file, name, ends::incrementAndGet);
        return file;
    }

    /** Each like "+64" or "-64". */
    private static List<String> notes(List<Integer> messages) {
        return messages.stream()
                .filter(message -> Midi.command(message) <= Midi.NOTE_ON)
                .map(message -> (Midi.isNoteOn(message) ? "+" : "-") + Midi.data1(message))
                .toList();
    }

    private void awaitAnswer(String note) {
        await(() -> note + " among " + notes(answers), () -> notes(answers).contains(note));
    }

    private void awaitEndAndCommands() {
        await(
                () -> "the file's end",
                () -> ends.get() > 0 && session.filePlayer().name().isEmpty());
        CompletableFuture.runAsync(() -> {}, session::execute).join();
        CompletableFuture.runAsync(() -> {}, job -> runner.submit(engine -> job.run()))
                .join();
    }

    private void assertAnsweredAsRendered(String... expected) {
        MidiFile rendered = Renders.of(new Performance(drop("song.mid")), STACK, WIRING, false, folder);
        assertThat(notes(rendered.events().stream().map(MidiFile.Event::message).toList()))
                .containsExactly(expected);
        awaitAnswer(expected[expected.length - 1]);
        assertThat(notes(answers)).containsExactly(expected);
    }

    /** Runs the engine ahead of the clock, and measures the last bar by the engine's own times. */
    private long barMillis() {
        List<Long> starts = new CopyOnWriteArrayList<>();
        EventSink listener = (nanos, type, message) -> {
            if (type == EventType.WINDOW_EIGHTH && message == 0) {
                starts.add(nanos);
            }
        };
        runner.addListener(listener);
        CompletableFuture.runAsync(
                        () -> runner.advance(runner.engineNanos() + 8_000_000_000L),
                        job -> runner.submit(engine -> job.run()))
                .join();
        runner.removeListener(listener);
        return Math.round((starts.get(starts.size() - 1) - starts.get(starts.size() - 2)) / 1e6);
    }

    private void holdAChordUnderThePedal() {
        track.add(0, Midi.control(0, Midi.SUSTAIN, 127));
        on(0, 60);
        on(0, 60);
        on(0, 67);
        off(NEVER, 60);
        off(NEVER, 60);
        off(NEVER, 67);
        drop("chord.mid");
        awaitAnswer("+71");
        assertThat(session.filePlayer().name()).contains("chord.mid");
    }

    private void assertSilent() {
        for (List<Integer> messages : List.of(played, answers)) {
            Ledger ledger = new Ledger();
            messages.forEach(ledger::hear);
            assertThat(ledger.notes()).isPositive();
            ledger.assertSilent();
        }
    }

    @Test
    void overlappingNotesHoldTheirKeyUntilTheLastEnds() {
        on(0, 60);
        on(20, 60);
        off(40, 60);
        on(60, 67);
        off(80, 60);
        off(100, 67);
        assertAnsweredAsRendered("+64", "-64", "+64", "+71", "-64", "-71");
    }

    @Test
    void aKeySignatureHoldsFromItsFirstNoteUntilTheFileIsOver() {
        sharps(0, 0);
        on(0, 64);
        off(20, 64);
        sharps(40, 4);
        on(40, 64);
        off(60, 64);
        assertAnsweredAsRendered("+67", "-67", "+68", "-68");

        session.filePlayer().stop();
        awaitEndAndCommands();
        answers.clear();
        runner.play(0, Midi.noteOn(0, 64, 80));
        await(() -> "an answer", () -> !notes(answers).isEmpty());
        assertThat(notes(answers)).containsExactly("+67");
    }

    @Test
    void theFilesTempoAndMetreHoldUntilItIsStopped() {
        track.tempo(0, 400_000);
        track.signature(0, new MidiFile.Signature(0, 0x58, 4, 3 << 24 | 0x021808));
        holdAChordUnderThePedal();
        assertThat(barMillis()).isEqualTo(3 * 400);
        session.filePlayer().stop();
        awaitEndAndCommands();
        assertThat(barMillis()).isEqualTo(4 * 500);
        await(() -> "the set-up's own tempo", () -> session.setup().bpm() == 120);
    }

    @Test
    void stoppingLeavesNoNoteOnAndNoPedalDown() {
        holdAChordUnderThePedal();
        session.filePlayer().stop();
        awaitEndAndCommands();
        assertSilent();
        assertThat(ends).hasValue(1);
    }

    @Test
    void aPanicStopsTheFile() {
        holdAChordUnderThePedal();
        runner.submit(engine -> engine.trigger(Action.PANIC));
        awaitEndAndCommands();
        assertSilent();
    }
}
