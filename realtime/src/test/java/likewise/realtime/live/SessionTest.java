package likewise.realtime.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.capture.Capture;
import likewise.realtime.library.Home;
import likewise.realtime.library.RecentCaptures;
import likewise.realtime.rigs.Rigs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
    private final List<String> said = new CopyOnWriteArrayList<>();
    private final Session session = new Session(Setup.DEFAULT, Performer.ANALOGIST, Performer.LIBRARY, said::add);

    /** The desk hears none of it until all is played. */
    private void playUnderTheCapturePedal(int notes) {
        session.runner().play(0, Midi.control(0, Midi.SOSTENUTO, 127));
        for (int i = 0; i < notes; i++) {
            session.runner().play(0, Midi.noteOn(0, 60, 90));
            session.runner().play(0, Midi.noteOff(0, 60));
        }
        session.runner().start();
    }

    private Capture.Phase phaseOnceTheDeskHasHeard() {
        CompletableFuture<Capture.Phase> phase =
                CompletableFuture.supplyAsync(() -> session.manager().status().phase(), session::execute);
        session.execute(session::close);
        session.run();
        return phase.join();
    }

    @Test
    void aFeedThatOverflowsIsToldOfOnceAndDropsTheCapture() {
        playUnderTheCapturePedal(10_000);
        assertThat(phaseOnceTheDeskHasHeard()).isEqualTo(Capture.Phase.IDLE);
        assertThat(said)
                .filteredOn(text -> text.contains("More MIDI arrived than could be followed"))
                .hasSize(1);
    }

    @Test
    void aDeskThatIsOnlyLateKeepsTheCapture() {
        playUnderTheCapturePedal(8000);
        assertThat(phaseOnceTheDeskHasHeard()).isEqualTo(Capture.Phase.PHRASE_A);
        assertThat(said).isEmpty();
    }

    @Test
    void noThreadIsLeftToWriteInTheFolderOfAClosedSession(@TempDir Path folder) {
        Home home = new Home(folder);
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        session.rememberIn(new SetupFile(home, said::add), new RecentCaptures(home, said::add));
        Thread saver = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread) && thread.getName().equals("likewise-setup"))
                .findAny()
                .orElseThrow();
        session.runner().start();
        Rigs.await(
                said::toString, () -> Files.exists(home.setupFile()) && saver.getState() == Thread.State.TIMED_WAITING);
        session.close();
        assertThat(saver.isAlive()).isFalse();
    }
}
