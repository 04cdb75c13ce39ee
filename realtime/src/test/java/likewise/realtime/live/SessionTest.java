package likewise.realtime.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.capture.Capture;
import org.junit.jupiter.api.Test;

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
}
