package likewise.realtime.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A process that a test started, with all that it has printed. */
public final class Running implements AutoCloseable {
    private static final String JAVA_OPTIONS = "LIKEWISE_JAVA_OPTIONS";
    private static final String NO_SERVER = "likewise-none";

    /** The user's variables that would lead a process to the user's own sound servers, or make Java print a line about its options. */
    private static final Pattern USERS_VARIABLES =
            Pattern.compile("(JACK|PIPEWIRE|PULSE)_.*|JAVA_TOOL_OPTIONS|(JDK)?_JAVA_OPTIONS");

    private final Process process;
    private final StringBuffer printed = new StringBuffer();
    private final Thread reader;

    public Running(Path folder, Map<String, String> environment, List<String> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(USERS_VARIABLES.asMatchPredicate());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        reader = new Thread(() -> {
            try {
                process.inputReader().lines().forEach(line -> printed.append(line + "\n"));
            } catch (UncheckedIOException e) {
                // The process was killed.
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    public static Running tool(Path folder, Map<String, String> environment, String line) {
        List<String> command = List.of(line.split(" "));
        Rigs.need(command.get(0));
        return new Running(folder, environment, command);
    }

    /**
     * Starts the launcher with its Likewise folder inside the given one, and with the tests' SoundFont. Unless the
     * environment says otherwise, it reaches no audio device, MIDI device, JACK server or PipeWire server.
     */
    public static Running likewise(Path folder, Map<String, String> environment, String line) {
        Rigs.need("sh");
        Map<String, String> all = new HashMap<>(
                Map.of("LIKEWISE_HOME", folder.resolve("home").toString(), "ALSA_CONFIG_PATH", "/dev/null"));
        all.put("JACK_DEFAULT_SERVER", NO_SERVER);
        all.put("PIPEWIRE_REMOTE", NO_SERVER);
        all.putAll(environment);
        String options = all.getOrDefault(JAVA_OPTIONS, System.getenv().getOrDefault(JAVA_OPTIONS, ""));
        all.put(JAVA_OPTIONS, SineFont.javaOption() + " " + options);
        List<String> command =
                new ArrayList<>(List.of(Rigs.ROOT.resolve("likewise").toString()));
        command.addAll(List.of(line.split(" ")));
        return new Running(folder, all, command);
    }

    public String printed() {
        return printed.toString();
    }

    public Running await(String text) {
        return await(text, 1);
    }

    public Running await(String text, int times) {
        try {
            Rigs.await(() -> text + " in:\n" + printed, () -> printed().split(Pattern.quote(text), -1).length > times);
        } catch (AssertionError e) {
            close();
            throw e;
        }
        return this;
    }

    /** The first group of a pattern in what it printed. */
    public String find(String pattern) {
        return Pattern.compile(pattern)
                .matcher(printed)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    public void type(String text) throws IOException {
        process.outputWriter().append(text).flush();
    }

    /** The processes that it has started. */
    public List<ProcessHandle> children() {
        return process.children().toList();
    }

    /** Waits for a long job, which must succeed. */
    public void succeed() {
        process.onExit().orTimeout(5, TimeUnit.MINUTES).join();
        assertThat(exitCode()).as(printed()).isZero();
    }

    public long pid() {
        return process.pid();
    }

    public int exitCode() {
        Rigs.await(() -> "the end of:\n" + printed, () -> !process.isAlive() && !reader.isAlive());
        return process.exitValue();
    }

    public void signal(String name) {
        new Running(Path.of("."), Map.of(), List.of("sh", "-c", "kill -s " + name + " " + pid())).exitCode();
    }

    @Override
    public void close() {
        process.toHandle().destroy();
        awaitEndBriefly();
        process.toHandle().destroyForcibly();
        // A JACK server that is still dying would keep the next from starting.
        awaitEndBriefly();
    }

    private void awaitEndBriefly() {
        process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
    }
}
