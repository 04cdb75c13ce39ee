package likewise.realtime.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import likewise.analogy.Preset;
import likewise.realtime.Performer;
import likewise.realtime.live.Session;
import likewise.realtime.live.Setup;
import likewise.realtime.live.SetupFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoredFileTest {
    enum Kept {
        SETUP("setup.json", "setup-v2.json"),
        NUMBERS("preset-order.json", "preset-order-v2.json"),
        RECENTS("recent.json", "recent-v1.json");

        final String file;
        final String sample;

        Kept(String file, String sample) {
            this.file = file;
            this.sample = sample;
        }

        String text() throws IOException {
            return Files.readString(Path.of("src/test/resources", sample));
        }
    }

    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();

    /** Reads all three files as a start does, and gives each something to remember. */
    private Session perform() {
        Home home = new Home(folder);
        PresetLibrary library = new PresetLibrary(home, said::add);
        library.save(Preset.shipped("third-up").named("Mine"));
        RecentCaptures recents = new RecentCaptures(home, said::add);
        recents.add(Preset.shipped("retrograde"));
        SetupFile setup = new SetupFile(home, said::add);
        setup.read(Performer.ANALOGIST, preset -> {});
        Session session = new Session(Setup.DEFAULT, Performer.ANALOGIST, library, said::add);
        session.rememberIn(setup, recents);
        session.runner().start();
        session.close();
        return session;
    }

    @ParameterizedTest
    @EnumSource
    void aNewerFileIsLeftAsItIs(Kept kept) throws IOException {
        String newer = kept.text().replaceFirst("\"version\": \\d+", "\"version\": 99");
        Path file = Files.writeString(folder.resolve(kept.file), newer);
        perform();
        assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent(newer);
        assertThat(folder.resolve("damaged-" + kept.file)).doesNotExist();
        assertThat(said).singleElement().asString().contains(kept.file + " is left as it is", "newer");
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedFileIsCopiedAndWrittenAnew(Kept kept) throws IOException {
        String damaged = kept.text().substring(0, 100);
        Files.writeString(folder.resolve(kept.file), damaged);
        perform();
        perform();
        Path copy = folder.resolve("damaged-" + kept.file);
        assertThat(copy).usingCharset(StandardCharsets.UTF_8).hasContent(damaged);
        assertThat(said).singleElement().asString().contains(kept.file + " was damaged", copy.toString());
    }

    @ParameterizedTest
    @EnumSource
    void aSecondDamageKeepsTheFirstCopy(Kept kept) throws IOException {
        Path first = Files.writeString(folder.resolve("damaged-" + kept.file), "first");
        Files.writeString(folder.resolve(kept.file), "second");
        perform();
        assertThat(first).hasContent("first");
        assertThat(folder.resolve("damaged-" + kept.file.replace(".", "-2."))).hasContent("second");
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedFileThatCannotBeCopiedIsLeftAsItIs(Kept kept) throws IOException {
        Files.createDirectories(folder.resolve("damaged-" + kept.file).resolve("in the way"));
        Path file = Files.writeString(folder.resolve(kept.file), "{\"form");
        perform();
        assertThat(file).hasContent("{\"form");
        assertThat(said).singleElement().asString().contains(kept.file + " is left as it is");
    }

    @Test
    void thePageIsToldOfEveryDamagedFile() throws IOException {
        for (Kept kept : Kept.values()) {
            Files.writeString(folder.resolve(kept.file), "{");
        }
        Files.writeString(Files.createDirectories(folder.resolve("presets")).resolve("edited.json"), "{");
        assertThat(perform().notice().orElseThrow())
                .contains("damaged-setup.json", "damaged-preset-order.json", "damaged-recent.json", "edited.json");
    }

    @Test
    void aDamagedCaptureCostsNoOther() throws IOException {
        Files.writeString(
                folder.resolve(Kept.RECENTS.file),
                Kept.RECENTS.text().replaceFirst("\"captures\": \\[", "$0{\"format\": 7},"));
        assertThat(new RecentCaptures(new Home(folder), said::add).all()).hasSize(1);
        assertThat(said).singleElement().asString().contains("1 of its captures are kept");
    }

    @Test
    void aDamagedNumberCostsNoOther() throws IOException {
        Path file = Files.writeString(
                folder.resolve(Kept.NUMBERS.file),
                Kept.NUMBERS.text().replaceFirst("\"program\": 0", "\"program\": \"none\""));
        ProgramNumbers numbering = new ProgramNumbers(file, said::add);
        assertThat(numbering.has("Verse.json")).isFalse();
        assertThat(numbering.has("octave-up")).isTrue();
        assertThat(numbering.numberOf("octave-up")).isEqualTo(7);
        assertThat(said).singleElement().asString().contains("was damaged");
    }
}
