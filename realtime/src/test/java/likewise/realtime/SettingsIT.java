package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TrackWriter;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.library.Home;
import likewise.realtime.live.SetupFile;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import likewise.realtime.scenes.Scene;
import likewise.realtime.scenes.SetList;
import likewise.realtime.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line's settings and controls, with the scenes and the set-up in a folder of the test's own. */
class SettingsIT {
    @TempDir
    Path folder;

    private Running likewise(String line) {
        return Running.likewise(folder, Map.of("LIKEWISE_HOME", folder.toString()), line);
    }

    @Test
    void playRemembersItsOptionsAndControls() throws IOException {
        try (Running play = likewise(
                "play --no-stage --in none --out none --cc Tap=20 --cc capture=64 --in-channel 2,10 --hand LEFT --bpm 92,5 --window 3")) {
            play.await("Hold the pedal (CC 64)");
            Rigs.await(() -> "the set-up to be remembered", () -> Files.exists(folder.resolve("setup.json")));
        }

        Wiring wiring = new SetupFile(new Home(folder), text -> {})
                .read(null, preset -> {})
                .wiring();
        assertThat(wiring.controls())
                .isEqualTo(Map.of(Action.TAP, Control.controller(20), Action.CAPTURE, Control.controller(64)));
        assertThat(wiring.zone()).isEqualTo(new Zone(0b10_0000_0010, 0, 59, true, null));
        assertThat(wiring.window().lengthText()).isEqualTo("3");
        assertThat(wiring.get(Settings.BPM)).isEqualTo(92.5);
    }

    @Test
    void aControllerInAFileStepsThroughTheScenes() throws IOException {
        SetList scenes = new SetList(new Home(folder), text -> {});
        scenes.add(Scene.of("One", Performer.stack("octave-up"), 120, Wiring.LIVE));
        scenes.add(Scene.of("Two", Performer.stack("dotted-echo"), 60, Wiring.LIVE));
        TrackWriter track = new TrackWriter("Keys");
        track.add(0, Midi.noteOn(0, 60, 80));
        track.add(240, Midi.noteOff(0, 60));
        track.add(480, Midi.control(0, 80, 127));
        track.add(500, Midi.control(0, 80, 0));
        track.add(960, Midi.noteOn(0, 60, 80));
        track.add(1200, Midi.noteOff(0, 60));
        Files.write(folder.resolve("in.mid"), TrackWriter.wholeFile(480, List.of(track.drain())));

        try (Running render = likewise("render in.mid -o out.mid --scene One --cc next-scene=80")) {
            render.succeed();
        }

        assertThat(MidiFile.read(folder.resolve("out.mid")).pitchedNotes())
                .map(note -> note.pitch() + "@" + note.onTick())
                .as("the echo keeps to the file's tempo")
                .startsWith("72@0")
                .contains("60@1320");
    }
}
