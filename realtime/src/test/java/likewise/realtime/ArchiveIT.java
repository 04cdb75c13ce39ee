package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import likewise.realtime.rigs.SineFont;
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

        Running demo = new Running(
                temporary,
                Map.of(
                        "LIKEWISE_HOME",
                        temporary.toString(),
                        "ALSA_CONFIG_PATH",
                        "/dev/null",
                        "LC_ALL",
                        "C",
                        "LIKEWISE_JAVA_OPTIONS",
                        "-Duser.home=" + temporary + " " + SineFont.javaOption()),
                // The shell makes the name with an accent, which this JVM may have no way to write.
                List.of(
                        "sh",
                        "-c",
                        "to=$(printf 'Fl\\303\\274gel') && cp -R \"$0\" \"$to\" && ln -s \"$to/likewise\" likewise && ./likewise demo; s=$?; rm -r \"$to\" likewise; exit $s",
                        folder.resolve(name).toString()));
        assertThat(demo.exitCode()).isZero();
        assertThat(demo.printed()).contains("No audio device", "retrograde").doesNotContain("INFO", "WARNING");
        assertThat(temporary.resolve("likewise-demo.wav")).isNotEmptyFile();
        assertThat(folder.resolve(name + "/lib").toFile().list()).noneMatch(jar -> jar.contains("nd4j"));
    }
}
