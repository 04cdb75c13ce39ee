package likewise.realtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import likewise.realtime.rigs.Cable;
import likewise.realtime.rigs.Retry;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A knob and a scene pedal, learnt and used through the real process. */
class GigIT {
    @TempDir
    Path folder;

    @Test
    void aLearntKnobRaisesAFigureAndALearntPedalTakesUpAScene() throws IOException {
        Files.copy(
                Path.of("src/test/resources/scene-v1.json"),
                Files.createDirectories(folder.resolve("home/scenes")).resolve("verse.json"));
        try (Cable cable = new Cable(folder);
                Running play = Running.likewise(
                                folder,
                                cable.environment(),
                                "play --no-stage --in cable --out cable --preset repeated-notes --learn octaves,next-scene")
                        .await("Move the knob")) {
            Retry.of("turning a knob", () -> "it was not learnt. Likewise printed:\n" + play.printed())
                    .until(() -> {
                        cable.send(0xb01400, 0xb01420, 0xb01440, 0xb0147f);
                        Rigs.pause(300);
                        return play.printed().contains("octaves is CC 20");
                    });
            Retry.of("pressing a pedal", () -> "it was not learnt. Likewise printed:\n" + play.printed())
                    .until(() -> {
                        cable.hold(80);
                        Rigs.pause(300);
                        return play.printed().contains("next-scene is CC 80");
                    });
            cable.send(0xb0147f, 0x903040);
            Rigs.await(() -> "the fourth octave", () -> cable.nextHeard().message() >> 8 == 0x9054);
            cable.send(0x803000);
            cable.hold(80);
            play.await("Scene: Verse");
        }
    }
}
