package likewise.realtime.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import likewise.midi.Midi;

/** A JACK server with a dummy driver, and the clients that stand in for a keyboard and a recorder. */
public final class JackRig implements AutoCloseable {
    /** A message that the recorder got. */
    public record Framed(long frame, int message) {}

    public static final int RATE = 48_000;

    private static final Pattern DUMPED = Pattern.compile("(?m)^\\s*(\\d+): ((?:[0-9a-f]{2} ?){3})");

    private final Path folder;
    private final String options;
    /** JACK has room for eight server names, and only takes back that of a killed server when it is used again. */
    private final Map<String, String> environment = Map.of(
            "JACK_DEFAULT_SERVER", "likewise-test", "JACK_NO_START_SERVER", "1", "JACK_NO_AUDIO_RESERVATION", "1");

    private final Deque<Running> started = new ArrayDeque<>();
    private Running server;

    public JackRig(Path folder) {
        this(folder, "-d dummy -p 128");
    }

    /** For a DAW, which may take seconds to answer the server. */
    public JackRig(Path folder, int period) {
        this(folder, "-t 5000 -d dummy -p " + period);
    }

    private JackRig(Path folder, String options) {
        this.folder = folder;
        this.options = options;
        startServer();
    }

    public void startServer() {
        // Synchronous, since otherwise a busy machine loses messages.
        server = start("jackd -R -S " + options + " -r " + RATE);
        assertThat(start("jack_wait -w -t 20").exitCode()).isZero();
    }

    public Running server() {
        return server;
    }

    public Map<String, String> environment() {
        return environment;
    }

    public Running start(String line) {
        started.push(Running.tool(folder, environment, line));
        return started.peek();
    }

    public void connect(String from, String to) {
        List<String> command = List.of(Rigs.need("jack_connect").toString(), from, to);
        AtomicReference<Running> last = new AtomicReference<>();
        Retry.of("connecting " + from + " to " + to, () -> last.get().printed().strip())
                .until(() -> {
                    last.set(new Running(folder, environment, command));
                    return last.get().exitCode() == 0;
                });
    }

    /** A client that sends the lines of hex that it is given, and prints what it gets; see jack_source.c. */
    public Running source(String name) {
        Path program = folder.resolve("jack_source");
        if (!Files.exists(program)) {
            Rigs.compile(folder, "jack_source", "-o", "jack_source", "-ljack");
        }
        started.push(new Running(folder, environment, List.of(program.toString(), name)));
        return started.peek();
    }

    public void awaitConnection(String port) {
        Rigs.await(() -> "a connection to " + port, () -> {
            Running list = start("jack_lsp -c " + port);
            return list.exitCode() == 0 && list.printed().contains("likewise:");
        });
    }

    public void awaitPlaybackLatency(String port, int frames) {
        Rigs.await(() -> "a latency of " + frames + " at " + port, () -> {
            Running list = start("jack_lsp -l " + port);
            return list.exitCode() == 0
                    && list.printed().contains("playback latency = [ " + frames + " " + frames + " ]");
        });
    }

    /** Its port is dump:input. */
    public Running recorder() {
        Rigs.need("jack_midi_dump");
        return start("stdbuf -oL jack_midi_dump -a dump");
    }

    public static List<Framed> recorded(Running recorder) {
        return DUMPED.matcher(recorder.printed())
                .results()
                .map(line -> new Framed(
                        Long.parseLong(line.group(1)),
                        Integer.parseInt(line.group(2).replace(" ", ""), 16)))
                .toList();
    }

    /** The frames at which a pitch was struck. */
    public static List<Long> onsets(Running recorder, int pitch) {
        return recorded(recorder).stream()
                .filter(it -> Midi.isNoteOn(it.message()) && Midi.data1(it.message()) == pitch)
                .map(Framed::frame)
                .toList();
    }

    @Override
    public void close() {
        started.forEach(Running::close);
    }
}
