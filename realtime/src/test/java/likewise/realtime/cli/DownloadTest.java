package likewise.realtime.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import likewise.LikewiseException;
import likewise.realtime.library.Home;
import likewise.realtime.library.OperatingSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class DownloadTest {
    @TempDir
    Path folder;

    private final StringWriter console = new StringWriter();
    private final List<String> alerts = new ArrayList<>();

    private int run(CommandLine command, String... arguments) {
        command.setOut(new PrintWriter(console, true)).setErr(new PrintWriter(console, true));
        int code = Download.run(command, arguments, new Home(folder.resolve("home")), alerts::add);
        // Windows cannot delete a log that is open.
        command.getOut().close();
        return code;
    }

    private static CommandLine playing(Runnable play) {
        return new CommandLine(CommandSpec.create()).addSubcommand("play", CommandSpec.wrapWithoutInspection(play));
    }

    private Path log() {
        return folder.resolve("home/likewise.log");
    }

    @Test
    void eachRunAddsWhatItPrintsToTheLog() {
        assertThat(run(Main.commandLine(), "render", "--help")).isZero();
        assertThat(run(Main.commandLine(), "flûte")).isEqualTo(2);
        assertThat(console.toString()).contains("--preset", "no command \"flûte\"");
        assertThat(log()).content(UTF_8).containsSubsequence(": render --help", "--preset", "no command \"flûte\"");
        assertThat(alerts).isEmpty();
    }

    @Test
    void aDoubleClickPlays() {
        List<String> done = new ArrayList<>();
        assertThat(run(playing(() -> done.add("played")))).isZero();
        assertThat(done).containsExactly("played");
        assertThat(alerts).isEmpty();
    }

    @Test
    void aFailureIsShownOnlyAfterADoubleClick() {
        Runnable failing = () -> {
            throw new LikewiseException("The port is busy.");
        };
        assertThat(run(playing(failing), "play")).isOne();
        assertThat(alerts).isEmpty();
        assertThat(log()).content(UTF_8).containsOnlyOnce("The port is busy.");
        assertThat(run(playing(failing))).isOne();
        assertThat(alerts).singleElement().asString().contains("The port is busy.", log().toString());
    }

    @Test
    void anErrorIsShownEvenWhereNoLogCanBeWritten() throws IOException {
        Files.writeString(folder.resolve("home"), "a file in the folder's place");
        assertThat(run(playing(() -> {
                    throw new UnsatisfiedLinkError("no jsound");
                })))
                .isOne();
        assertThat(alerts).singleElement().asString().contains("no jsound").doesNotContain("The log");
    }

    @Test
    void aLongLogIsSetAside() throws IOException {
        Files.createDirectories(log().getParent());
        Files.write(log(), new byte[LogFile.MAX_BYTES + 1]);
        run(playing(() -> {}));
        assertThat(log().resolveSibling("likewise-old.log")).hasSize(LogFile.MAX_BYTES + 1);
        assertThat(log()).content(UTF_8).hasLineCount(1);
    }

    @Test
    void anAlertsTextIsNeverPartOfAScript() {
        String text = "No port \"Bob's\".";
        assertThat(SystemDialog.commands(OperatingSystem.MAC, text).get(0))
                .filteredOn(it -> it.contains("Bob"))
                .containsExactly(text);
        assertThat(SystemDialog.commands(OperatingSystem.WINDOWS, text).get(0)).noneMatch(it -> it.contains("Bob"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anAlertUsesTheFirstDialogThatIsInstalled() {
        Path shown = folder.resolve("shown");
        List<String> dialog = List.of("sh", "-c", "echo \"$LIKEWISE_ALERT\" >>\"$0\"", shown.toString());
        SystemDialog.show(List.of(List.of(folder.resolve("missing").toString()), dialog, dialog), "The port is busy.");
        assertThat(shown).hasContent("The port is busy.");
    }
}
