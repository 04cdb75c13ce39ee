package likewise.realtime.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import likewise.analogy.Preset;
import likewise.files.AtomicFile;
import likewise.files.TemporaryFiles;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several copies in one folder. */
class SharingTest {
    private static final int SAVES = 10;

    @TempDir
    Path folder;

    private final List<String> said = new CopyOnWriteArrayList<>();

    /** A copy in a process of its own, which does its job when it is sent a line. */
    static final class Other {
        private Other() {}

        public static void main(String[] arguments) throws IOException {
            Home home = new Home(Path.of(arguments[0]));
            if (arguments[1].equals("write")) {
                AtomicFile.write(home.setupFile(), channel -> awaitLine());
            } else {
                PresetLibrary library = new PresetLibrary(home, System.out::println);
                awaitLine();
                saveMany(home, library, SAVES);
            }
        }

        private static void awaitLine() throws IOException {
            System.out.println("Waiting");
            if (System.in.read() < 0) {
                throw new IOException("The test has gone.");
            }
        }
    }

    private Running other(String job) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Running(
                        Path.of("."),
                        Map.of("CLASSPATH", System.getProperty("java.class.path")),
                        List.of(java, Other.class.getName(), folder.toString(), job))
                .await("Waiting");
    }

    private PresetLibrary open() {
        return new PresetLibrary(new Home(folder), said::add);
    }

    private static Preset named(String name) {
        return Preset.shipped("third-up").named(name);
    }

    private static int number(PresetLibrary library, String name) {
        return library.programNumberOf(library.find(name).orElseThrow());
    }

    private static List<Preset> differentPresets() {
        List<Preset> presets = new ArrayList<>();
        Preset.shippedNames().stream()
                .map(Preset::shipped)
                .filter(one ->
                        presets.stream().noneMatch(other -> other.examples().equals(one.examples())))
                .forEachOrdered(presets::add);
        return presets.subList(0, 2 * SAVES);
    }

    /** Every copy saves under the same name, and each has captures of its own. */
    private static void saveMany(Home home, PresetLibrary library, int first) {
        RecentCaptures recents = new RecentCaptures(home, System.out::println);
        for (Preset preset : differentPresets().subList(first, first + SAVES)) {
            library.save(preset.named("Take"));
            recents.add(preset);
            recents.save();
        }
    }

    private void assertNothingIsLost() throws IOException {
        PresetLibrary library = open();
        assertThat(library.entries().stream().filter(entry -> entry.file() != null))
                .extracting(entry -> entry.load().examples())
                .containsExactlyInAnyOrderElementsOf(
                        differentPresets().stream().map(Preset::examples).toList());
        assertThat(library.entries()).extracting(entry -> entry.load().name()).doesNotHaveDuplicates();
        assertThat(Files.readAllLines(folder.resolve("preset-order.json")))
                .filteredOn(line -> line.contains("Take"))
                .hasSize(2 * SAVES);
        assertThat(new RecentCaptures(new Home(folder), said::add).all())
                .extracting(Preset::name)
                .containsExactlyInAnyOrderElementsOf(
                        differentPresets().stream().map(Preset::name).toList());
        assertThat(said).isEmpty();
    }

    @Test
    void twoThreadsSavingAtOnceLoseNothing() throws IOException {
        PresetLibrary first = open();
        PresetLibrary second = open();
        CompletableFuture<Void> other = CompletableFuture.runAsync(() -> saveMany(new Home(folder), second, SAVES));
        saveMany(new Home(folder), first, 0);
        other.join();
        assertNothingIsLost();
    }

    @Test
    void twoProcessesSavingAtOnceLoseNothing() throws IOException {
        PresetLibrary library = open();
        try (Running other = other("save")) {
            other.type("\n");
            saveMany(new Home(folder), library, 0);
            assertThat(other.exitCode()).as(other.printed()).isZero();
        }
        assertNothingIsLost();
    }

    @Test
    void eachCopySeesTheOthersPresetsAndKeepsItsNumbers() {
        PresetLibrary first = open();
        PresetLibrary second = open();
        first.save(named("Verse"));
        assertThat(second.find("verse")).isPresent();
        first.setProgramNumber("Verse", 100);
        second.save(named("Chorus"));
        assertThatThrownBy(() -> first.rename("Verse", "Chorus")).hasMessageContaining("already");
        assertThat(List.of(number(open(), "Verse"), number(open(), "Chorus"))).containsExactly(100, 101);

        second.delete("Verse");
        Rigs.await(() -> "the same list", () -> first.entries().equals(second.entries()));
        first.save(Preset.shipped("retrograde").named("Verse"));
        second.undoDelete();
        assertThat(open().load("Verse 2")).isEqualTo(named("Verse 2"));
        assertThat(said).isEmpty();
    }

    @Test
    void aCopyThatCapturesNothingSeesTheOthersCaptures() {
        RecentCaptures idle = new RecentCaptures(new Home(folder), said::add);
        RecentCaptures busy = new RecentCaptures(new Home(folder), said::add);
        busy.add(named("Theirs"));
        busy.save();
        idle.save();
        assertThat(idle.all()).containsExactly(named("Theirs"));
    }

    @Test
    void aFolderThatCannotBeWrittenStopsNothing() throws IOException {
        Home home = new Home(Files.createFile(folder.resolve("file")).resolve("home"));
        assertThat(home.withLock(() -> home.withLock(() -> "done"))).isEqualTo("done");
        RunningCopy copy = new RunningCopy(home);
        assertThat(copy.findPageOrRegister()).isEmpty();
        copy.announcePage(Optional.empty());
        PresetLibrary library = new PresetLibrary(home, said::add);
        library.setProgramNumber("third-up", 100);
        library.storeProgramNumbers();
        assertThat(number(library, "third-up")).isEqualTo(100);
        assertThat(said).singleElement().asString().contains("not being remembered");
    }

    @Test
    void clearsOnlyTheDraftsThatNobodyIsWriting() throws IOException {
        try (Running writer = other("write")) {
            Path killed = Files.createFile(
                    Files.createDirectories(folder.resolve("presets/deleted")).resolve(".likewise-1.tmp"));
            Path players = Files.createFile(folder.resolve("notes.tmp"));
            AtomicFile.write(folder.resolve("own.json"), channel -> {
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.toList()) {
                        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
                    }
                }
                Path young = Files.createFile(folder.resolve(".likewise-2.tmp"));
                TemporaryFiles.deleteAbandoned(folder);
                assertThat(young).exists();
            });
            writer.type("\n");
            assertThat(writer.exitCode()).as(writer.printed()).isZero();
            assertThat(killed).doesNotExist();
            assertThat(List.of(players, folder.resolve("own.json"), folder.resolve("setup.json")))
                    .allMatch(Files::exists);
        }
    }
}
