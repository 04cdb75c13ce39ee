package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import likewise.realtime.rigs.JackRig;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipeWireIT {
    @TempDir
    Path folder;

    @Test
    void answersInTheSameFrameAndKeepsItsTempoWhenTheSampleRateDoubles() throws IOException {
        Map<String, String> environment = Map.of(
                "XDG_RUNTIME_DIR",
                folder.toString(),
                "XDG_CONFIG_HOME",
                folder.toString(),
                "ALSA_CONFIG_PATH",
                "/dev/null",
                "DISABLE_RTKIT",
                "1",
                "LIKEWISE_HOME",
                folder.toString());
        try (Running server = Running.tool(folder, environment, "pipewire")) {
            Rigs.await(server::printed, () -> Files.exists(folder.resolve("pipewire-0")));
            try (Running keys = Running.tool(folder, environment, "pw-jack jack_midiseq keys 9001 0 60 5000");
                    Running recorder = Running.tool(folder, environment, "pw-jack stdbuf -oL jack_midi_dump -a dump");
                    Running play = Running.tool(
                            folder,
                            environment,
                            "pw-jack " + Rigs.ROOT.resolve("likewise")
                                    + " play --no-stage --in jack:keys --out jack:dump --preset octave-up --thru --click on --click-out")) {
                Rigs.await(
                        () -> play.printed() + keys.printed() + recorder.printed(),
                        () -> JackRig.onsets(recorder, 72).size() > 4);
                assertThat(JackRig.onsets(recorder, 60))
                        .containsAll(JackRig.onsets(recorder, 72).subList(0, 4));
                awaitWindowsOf(48_000, recorder);
                assertThat(Running.tool(folder, environment, "pw-metadata -n settings 0 clock.force-rate 96000")
                                .exitCode())
                        .isZero();
                awaitWindowsOf(96_000, recorder);
            }
        }
    }

    /** The click's high note comes once a second. */
    private static void awaitWindowsOf(long frames, Running recorder) {
        Rigs.await(() -> "windows of " + frames + " frames in " + JackRig.onsets(recorder, 76), () -> {
            List<Long> clicks = JackRig.onsets(recorder, 76);
            return IntStream.range(1, clicks.size())
                    .anyMatch(i -> Math.abs(clicks.get(i) - clicks.get(i - 1) - frames) <= 1);
        });
    }
}
