package likewise.realtime.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import likewise.analogy.Preset;
import likewise.analogy.Shaping;
import likewise.pattern.LineEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PresetLibraryTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private PresetLibrary open() {
        return new PresetLibrary(new Home(folder.resolve("home")), warnings::add);
    }

    private List<String> ownAfterARestart() {
        return open().entries().stream()
                .filter(entry -> entry.file() != null)
                .map(PresetLibrary.Entry::name)
                .toList();
    }

    private static Preset named(String name) {
        return Preset.shipped("third-up").named(name);
    }

    @Test
    void everyChangeSurvivesARestart() {
        PresetLibrary library = open();
        Stream.of("Intro", "Verse", "intro").forEach(name -> library.save(named(name)));
        library.rename("Verse", "Chorus");
        library.setProgramNumber("Chorus", Preset.shippedNames().size());
        assertThat(ownAfterARestart()).containsExactly("Chorus", "Intro", "intro 2");
        library.delete("Intro");
        assertThat(ownAfterARestart()).containsExactly("Chorus", "intro 2");
        library.undoDelete();
        assertThat(ownAfterARestart()).containsExactly("Chorus", "Intro", "intro 2");
        assertThat(open().load("CHORUS")).isEqualTo(named("Chorus"));
    }

    @Test
    void aNameNeverBecomesAPath() throws IOException {
        open().save(named("../../outside"));
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(path -> path.toString().contains("outside")))
                    .containsExactly(folder.resolve("home/presets/outside.json"));
        }
        assertThat(open().loadNameOrFile("../../outside").name()).isEqualTo("../../outside");
    }

    @Test
    void aKillInMidSaveAndADamagedFileCostNoOtherPreset() throws IOException {
        open().save(named("Kept"));
        Files.writeString(folder.resolve("home/presets/.likewise-1.tmp"), "{\"form");
        Path damaged = Files.writeString(folder.resolve("home/presets/edited.json"), "{\"form");
        named("Not in the order yet").write(folder.resolve("home/presets/a.json"));
        assertThat(ownAfterARestart()).containsExactly("Kept", "Not in the order yet");
        assertThat(warnings).singleElement().asString().contains("edited.json");
        assertThat(damaged).exists();
    }

    @Test
    void opensAnOrderOfVersion1() throws IOException {
        Files.createDirectories(folder.resolve("home/presets"));
        Files.copy(Path.of("src/test/resources/preset-order-v1.json"), folder.resolve("home/preset-order.json"));
        named("Second").write(folder.resolve("home/presets/a.json"));
        named("First").write(folder.resolve("home/presets/b.json"));
        assertThat(ownAfterARestart()).containsExactly("First", "Second");

        PresetLibrary library = open();
        assertThat(numbers(library, "First", "Second", "third-up")).containsExactly(0, 1, 4);
        library.delete("First");
        library.save(named("New"));
        named("By hand").write(folder.resolve("home/presets/0.json"));
        int next = Preset.shippedNames().size() + 2;
        assertThat(numbers(open(), "Second", "third-up", "New", "By hand")).containsExactly(1, 4, next, next + 1);
    }

    private static Stream<Integer> numbers(PresetLibrary library, String... names) {
        return Stream.of(names)
                .map(name -> library.programNumberOf(library.find(name).orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"recent-v1.json", "recent-v2.json"})
    void opensNumbersOfVersion2AndCapturesOfEachVersion(String captures) throws IOException {
        Files.createDirectories(folder.resolve("home/presets"));
        Files.copy(Path.of("src/test/resources/preset-order-v2.json"), folder.resolve("home/preset-order.json"));
        Files.copy(Path.of("src/test/resources", captures), folder.resolve("home/recent.json"));
        named("Verse").write(folder.resolve("home/presets/Verse.json"));
        assertThat(numbers(open(), "octave-up", "Verse")).containsExactly(7, 0);
        assertThat(new RecentCaptures(new Home(folder.resolve("home")), warnings::add).all())
                .singleElement()
                .extracting(Preset::shaping)
                .isEqualTo(new Shaping("a second up in C major", List.of(new LineEdit(false, 80, -1))));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7,",
                "null,",
                "{'program': 3},",
                "{'preset': 'retrograde'},",
                "{'program': [], 'preset': {}},",
                "{'program': 90, 'preset': 'retrograde'},",
                "{'program': 3, 'program': 4, 'preset': 'retrograde'},",
                "{'program': 3 'preset': 'retrograde},",
                "{'program': 3, 'preset': "
            })
    void oneBadEntryCostsNoOtherNumber(String bad) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("home")).resolve("preset-order.json"),
                "{'format': 'likewise-preset-order', 'version': 2, 'numbers': [{'program': 90, 'preset': 'third-up'},"
                        + bad + "{'program': 7, 'preset': 'octave-up'}]}");
        open().storeProgramNumbers();
        assertThat(numbers(open(), "third-up", "octave-up")).containsExactly(90, 7);
        assertThat(warnings).singleElement().asString().contains("was damaged");
    }

    @Test
    void oneBadEntryOfVersion1CostsNoOtherNumber() throws IOException {
        Path presets = Files.createDirectories(folder.resolve("home/presets"));
        Stream.of("a", "b", "c").forEach(name -> named(name).write(presets.resolve(name + ".json")));
        Files.writeString(
                folder.resolve("home/preset-order.json"),
                "{'format': 'likewise-preset-order', 'version': 1, 'files': ['c.json', null, 'a.json']}");
        assertThat(numbers(open(), "c", "b", "a")).containsExactly(0, 1, 2);
    }

    @Test
    void aFileCopiedInMovesNoNumberThatWasKept() throws IOException {
        open().storeProgramNumbers();
        named("Gift")
                .write(Files.createDirectories(folder.resolve("home/presets")).resolve("gift.json"));
        assertThat(numbers(open(), "third-up", "Gift"))
                .containsExactly(2, Preset.shippedNames().size());
    }

    @Test
    void aPresetKeepsANameThatWasShippedLater() throws IOException {
        named("Swing")
                .write(Files.createDirectories(folder.resolve("home/presets")).resolve("a.json"));
        assertThat(open().load("swing")).isEqualTo(named("Swing"));
    }

    @Test
    void everyShippedPresetIsPresented() {
        assertThat(Preset.shippedNames()).allMatch(name -> PresetBlurb.of(name).isPresent());
    }
}
