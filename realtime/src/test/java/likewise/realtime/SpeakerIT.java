package likewise.realtime;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import likewise.realtime.rigs.Cable;
import likewise.realtime.rigs.Retry;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import likewise.realtime.sound.Sound;
import likewise.realtime.sound.SoundFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in sound at real speed, into a PulseAudio sink that is recorded. */
class SpeakerIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"synth", "jsyn"})
    void soundsThePlayerAndTheCounterpart(String sound) throws IOException {
        assumeTrue(SoundFactory.availableNames().contains(sound), "JSyn is not in this build");
        Path config = Files.writeString(folder.resolve("alsa.conf"), "pcm.default { type pulse }");
        Path script = Files.writeString(
                folder.resolve("pulse.pa"),
                "load-module module-null-sink sink_name=room rate=48000\n"
                        + "load-module module-native-protocol-unix auth-anonymous=1 socket=" + folder.resolve("socket")
                        + "\n");
        Map<String, String> environment = new HashMap<>(Map.of(
                "XDG_RUNTIME_DIR",
                folder.toString(),
                "XDG_CONFIG_HOME",
                folder.toString(),
                "PULSE_SERVER",
                "unix:" + folder.resolve("socket"),
                "ALSA_CONFIG_PATH",
                config.toString()));
        try (Cable cable = new Cable(folder);
                Running pulse = Running.tool(
                        folder,
                        environment,
                        "pulseaudio -n --daemonize=no --exit-idle-time=-1 --use-pid-file=no -F " + script)) {
            Rigs.await(pulse::printed, () -> Files.exists(folder.resolve("socket")));
            environment.putAll(cable.environment());
            Path raw = folder.resolve("room.raw");
            try (Running play = Running.likewise(
                                    folder,
                                    environment,
                                    "play --no-stage --preset perfect-fifth-up --player-patch organ --patch organ --buffer 60 --out "
                                            + sound)
                            .await("Ready");
                    Running recorder = Running.tool(
                            folder,
                            environment,
                            "parec -d room.monitor --rate=48000 --format=s16le --latency-msec=50 --raw " + raw)) {
                cable.send(0x903c64);
                Rigs.await(() -> play.printed() + recorder.printed(), () -> hears(raw));
                Retry.of("suspending Likewise", () -> "it told of no dropouts. It printed:\n" + play.printed())
                        .until(() -> {
                            Stream.of("STOP", "CONT").forEach(signal -> {
                                play.signal(signal);
                                Rigs.pause(300);
                            });
                            return play.printed().contains("dropping out. Try --buffer 120");
                        });
            }
        }
    }

    /** Whether the last moments hold C on the left and G on the right. */
    private static boolean hears(Path raw) {
        Rigs.pause(200);
        try {
            Audio audio = Audio.of(Files.exists(raw) ? Files.readAllBytes(raw) : new byte[0]);
            double at = audio.samples().length / 2.0 / Sound.SAMPLE_RATE - 0.25;
            return at > 0
                    && audio.level(60, at, 0) > 100
                    && audio.pitchNear(60, at, 0) == 60
                    && audio.pitchNear(67, at, 1) == 67;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
