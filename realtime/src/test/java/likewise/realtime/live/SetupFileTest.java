package likewise.realtime.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import likewise.music.Key;
import likewise.music.Metre;
import likewise.music.Window;
import likewise.realtime.Performer;
import likewise.realtime.StoredFields;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.library.Home;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SyncMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetupFileTest {
    private static final Path SAMPLE = Path.of("src/test/resources/setup-v1.json");

    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();

    @Test
    void opensVersion1Whole() throws IOException {
        Home home = new Home(folder);
        Files.copy(SAMPLE, home.setupFile());
        Setup setup = new SetupFile(home, said::add).read(Performer.ANALOGIST, preset -> {});
        assertThat(said).isEmpty();
        assertThat(setup.bpm()).isEqualTo(96);
        assertThat(setup.wiring().zone()).isEqualTo(new Zone(3, 60, 127, false, null));
        assertThat(setup.stack().selectedPreset().analogy().describe(Key.C_MAJOR))
                .isEqualTo("a third up in C major");
        StoredFields.assertEveryFieldKept(Files.readString(SAMPLE), SetupJson.write(setup));
    }

    @Test
    void opensVersion2Whole() throws IOException {
        Home home = new Home(folder);
        Files.copy(SAMPLE.resolveSibling("setup-v2.json"), home.setupFile());
        Setup setup = new SetupFile(home, said::add).read(Performer.ANALOGIST, preset -> {});
        assertThat(said).isEmpty();
        assertThat(setup.wiring().window()).isEqualTo(new Window(Window.Kind.BAR, 8, new Metre(6, 8), 500));
        assertThat(setup.wiring().get(Settings.SYNC)).isEqualTo(SyncMode.AUTO);
        StoredFields.assertEveryFieldKept(Files.readString(home.setupFile()), SetupJson.write(setup));
    }

    @ParameterizedTest
    @ValueSource(strings = {"setup-v3.json", "setup-v4.json"})
    void opensVersions3And4Whole(String sample) throws IOException {
        Home home = new Home(folder);
        Files.copy(SAMPLE.resolveSibling(sample), home.setupFile());
        Setup setup = new SetupFile(home, said::add).read(Performer.ANALOGIST, preset -> {});
        assertThat(said).isEmpty();
        assertThat(setup.wiring().isOnGrid()).isTrue();
        assertThat(setup.wiring().zone().chordChannelOf(5)).isZero();
        StoredFields.assertWrittenBack(Files.readString(home.setupFile()), SetupJson.write(setup));
    }

    @Test
    void aDamagedSetupKeepsWhatIsGoodAndACopy() throws IOException {
        Home home = new Home(folder);
        String damaged = Files.readString(SAMPLE)
                .replaceFirst("\"click\": \"\\w+\"", "\"click\": 7")
                .replaceFirst("\"level\": \\d+", "\"level\": \"loud\"");
        Files.writeString(home.setupFile(), damaged);
        SetupFile file = new SetupFile(home, said::add);
        Setup setup = file.read(Performer.ANALOGIST, preset -> {});
        assertThat(setup.bpm()).isEqualTo(96);
        assertThat(setup.wiring().zone()).isEqualTo(new Zone(3, 60, 127, false, null));
        assertThat(setup.stack().selectedPreset().analogy().describe(Key.C_MAJOR))
                .isEqualTo("a third up in C major");
        assertThat(file.notice().orElseThrow()).contains("but wiring.click, layers[0].level.");
        file.save(setup);
        assertThat(folder.resolve("damaged-setup.json"))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(damaged);
    }

    @Test
    void aNewerSetupIsLeftAlone() throws IOException {
        Home home = new Home(folder);
        String newer = Files.readString(SAMPLE).replaceFirst("\"version\": 1", "\"version\": 99");
        Files.writeString(home.setupFile(), newer);
        SetupFile file = new SetupFile(home, said::add);
        assertThat(file.read(Performer.ANALOGIST, preset -> {})).isEqualTo(Setup.DEFAULT);
        file.save(Setup.DEFAULT);
        assertThat(home.setupFile()).usingCharset(StandardCharsets.UTF_8).hasContent(newer);
        assertThat(said).singleElement().asString().contains("newer");
    }
}
