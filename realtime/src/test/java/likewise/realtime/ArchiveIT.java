package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
    @Test
    void runsFromAnyFolder(@TempDir Path temporary) throws IOException {
        Path folder = Files.createDirectories(temporary.resolve("My Instruments"));
        String name = "likewise-" + System.getProperty("likewise.version");
        Path zip = Rigs.ROOT.resolve("realtime/target/" + name + ".zip");
        assertThat(new Running(folder, Map.of(), List.of(Rigs.need("unzip").toString(), "-q", zip.toString()))
                        .exitCode())
                .isZero();
        Path link = Files.createSymbolicLink(temporary.resolve("likewise"), folder.resolve(name + "/likewise"));
        Running demo = new Running(
                temporary,
                Map.of("LIKEWISE_HOME", temporary.toString(), "ALSA_CONFIG_PATH", "/dev/null"),
                List.of(link.toString(), "demo"));
        assertThat(demo.exitCode()).isZero();
        assertThat(demo.printed()).contains("No audio device", "retrograde");
        assertThat(temporary.resolve("likewise-demo.wav")).isNotEmptyFile();
        assertThat(folder.resolve(name + "/lib").toFile().list()).noneMatch(jar -> jar.contains("nd4j"));
    }
}
