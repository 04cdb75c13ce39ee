package likewise.realtime.offline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TrackWriter;
import likewise.music.Window;
import likewise.realtime.Performer;
import likewise.realtime.Renders;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.LayerStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileConductorTest {
    private static final int BEAT = 480;

    @TempDir
    Path folder;

    private final TrackWriter track = new TrackWriter("Piano");

    private void note(int pitch, long tick) {
        track.add(tick, Midi.noteOn(0, pitch, 80));
        track.add(tick + BEAT, Midi.noteOff(0, pitch));
    }

    private void metre(long tick, int count) {
        track.signature(tick, new MidiFile.Signature(tick, 0x58, 4, count << 24 | 0x021808));
    }

    private void sharps(long tick, int count) {
        track.signature(tick, new MidiFile.Signature(tick, 0x59, 2, count << 8));
    }

    private List<String> render(String preset, String window, OptionalLong downbeat) {
        Wiring wiring =
                Wiring.offline(Wiring.DEFAULT_CONTROLS, Zone.EVERYTHING).withWindow(Window.DEFAULT.withLength(window));
        MidiFile file = MidiFile.parse(TrackWriter.wholeFile(BEAT, List.of(track.drain())), "in");
        return Renders.of(
                        new Performance(file, downbeat, all -> true),
                        LayerStack.EMPTY.withSelectedPreset(Performer.loaded(preset)),
                        wiring,
                        false,
                        folder)
                .pitchedNotes()
                .stream()
                .map(note -> note.pitch() + "@" + note.onTick())
                .toList();
    }

    @Test
    void windowsBeginAfterAPickupBar() {
        metre(0, 1);
        note(55, 0);
        metre(BEAT, 4);
        note(60, BEAT);
        assertThat(render("retrograde", "grid", OptionalLong.empty())).containsExactly("55@480", "60@1920");
    }

    @Test
    void aBarFollowsEachTimeSignature() {
        metre(0, 3);
        note(60, 0);
        metre(6 * BEAT, 2);
        note(62, 6 * BEAT);
        assertThat(render("retrograde", "bar", OptionalLong.empty())).containsExactly("60@2400", "62@4320");
    }

    @Test
    void aDownbeatMovesTheGrid() {
        note(60, 700);
        assertThat(render("retrograde", "2", OptionalLong.of(700 * 500_000_000L / BEAT)))
                .containsExactly("60@2140");
    }

    @Test
    void aLaterKeySignatureHoldsFromItsFirstNote() {
        sharps(0, 0);
        note(64, 0);
        sharps(4 * BEAT, 4);
        note(64, 4 * BEAT);
        note(71, 5 * BEAT);
        assertThat(render("third-up", "grid", OptionalLong.empty())).containsExactly("67@0", "68@1920", "75@2400");
    }
}
