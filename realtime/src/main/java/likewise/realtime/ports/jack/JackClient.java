package likewise.realtime.ports.jack;

import static likewise.realtime.ports.jack.JackCalls.address;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.realtime.library.OperatingSystem;
import likewise.realtime.threads.EngineRunner;
import org.jaudiolibs.jnajack.JackOptions;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;
import org.jaudiolibs.jnajack.lowlevel.JackLibrary;
import org.jaudiolibs.jnajack.lowlevel.JackLibraryDirect;

/**
 * A connection to a JACK or PipeWire server, with the ports likewise:in and likewise:out. While the connection lives,
 * its process callback runs the engine.
 */
final class JackClient {
    /** If no period has come for this long, the server has stalled, and the runner's timers take the engine back. */
    private static final long STALL_NANOS = 1_000_000_000;

    private static final String MIDI = JackPortType.MIDI.getTypeString();
    /** Swallows libjack's messages. Without a handler, it prints several lines for each failure. */
    private static final JackLibrary.func DISCARD_MESSAGES = message -> {};

    private final EngineRunner runner;
    private final JackLibrary jack;
    private final JackLibrary._jack_client client;
    private final JackLibrary._jack_port in;
    private final JackLibrary._jack_port out;
    private final JackPeriod period;
    private final JackLatencies latencies;
    /** The callbacks are kept in fields so that they are not collected while native code may call them. */
    private final JackLibrary.JackProcessCallback process;

    private final JackLibrary.JackShutdownCallback shutdown;
    private final AtomicBoolean alive = new AtomicBoolean(true);
    /**
     * One more input port for each connection that Likewise makes itself, so that each sender is its own source. These
     * ports are reused and never removed, as a period may be reading them.
     */
    private final List<JackLibrary._jack_port> extraPorts = new ArrayList<>();

    private long seenPeriods;
    private long seenNanos = System.nanoTime();

    JackClient(EngineRunner runner) {
        this.runner = runner;
        jack = load();
        client = jack.jack_client_open("likewise", JackOptions.JackNoStartServer.getIntValue(), new IntByReference());
        if (client == null) {
            throw new LikewiseException("No JACK server is running. Start JACK, or "
                    + (OperatingSystem.current() == OperatingSystem.LINUX
                            ? "under PipeWire run `pw-jack likewise play`."
                            : "use virtual in its place."));
        }
        try {
            in = register("in", JackPortFlags.JackPortIsInput);
            out = register("out", JackPortFlags.JackPortIsOutput);
        } catch (LikewiseException e) {
            jack.jack_client_close(client);
            throw e;
        }
        period = new JackPeriod(
                runner, address(client), new JackInput(runner, address(in), EngineRunner.JACK_SOURCE), address(out));
        latencies = new JackLatencies(jack, client, out, period);
        process = frames -> {
            period.process(frames);
            return 0;
        };
        shutdown = unused -> {
            alive.set(false);
            runner.setDrivenByCallback(false);
        };
        // Without this, JNA attaches and detaches the thread in every period.
        Native.setCallbackThreadInitializer(process, new CallbackThreadInitializer(true, false, "likewise-jack"));
        jack.jack_set_process_callback(client, process, null);
        jack.jack_on_shutdown(client, shutdown, null);
    }

    private static JackLibrary load() {
        try {
            if (Native.POINTER_SIZE != Long.BYTES) {
                throw new LikewiseException("JACK needs a 64-bit Java. Install one, or use a MIDI port.");
            }
            // Homebrew's folders on Apple silicon and on Intel, which the system does not search.
            Stream.of("/opt/homebrew/lib", "/usr/local/lib")
                    .filter(folder -> OperatingSystem.current() == OperatingSystem.MAC)
                    .forEach(folder -> NativeLibrary.addSearchPath("jack", folder));
            JackLibrary library = new JackLibraryDirect();
            library.jack_set_error_function(DISCARD_MESSAGES);
            library.jack_set_info_function(DISCARD_MESSAGES);
            return library;
        } catch (LinkageError e) {
            throw new LikewiseException(
                    "The JACK library was not found. "
                            + switch (OperatingSystem.current()) {
                                case LINUX -> "Install jackd2 or pipewire-jack.";
                                case MAC -> "Run `brew install jack`, or use virtual in its place.";
                                case WINDOWS -> "Install JACK 2 from jackaudio.org, or use virtual in its place.";
                            },
                    e);
        }
    }

    private JackLibrary._jack_port register(String name, JackPortFlags direction) {
        NativeLong flags = new NativeLong(direction.getIntValue());
        JackLibrary._jack_port port = jack.jack_port_register(client, name, MIDI, flags, new NativeLong(0));
        if (port == null) {
            throw new LikewiseException("JACK has no room for another port. Close a client, or raise its --port-max.");
        }
        return port;
    }

    JackPeriod period() {
        return period;
    }

    JackLatencies latencies() {
        return latencies;
    }

    String portName(boolean input) {
        return jack.jack_port_name(input ? in : out);
    }

    void activate() {
        // This also binds the native calls, which must not happen inside the first period.
        period.inputs().forEach(input -> input.checkConnections(false));
        runner.setDrivenByCallback(true);
        alive.set(jack.jack_activate(client) == 0);
    }

    /**
     * Returns whether the server is alive. Also ends the notes of inputs that lost a connection, and hands the engine
     * to the timers for as long as the server is stalled.
     */
    boolean checkAlive() {
        if (!alive.get()) {
            return false;
        }
        if (period.periodCount() != seenPeriods) {
            seenPeriods = period.periodCount();
            seenNanos = System.nanoTime();
        }
        boolean stalled = System.nanoTime() - seenNanos > STALL_NANOS;
        runner.setDrivenByCallback(!stalled);
        period.inputs().forEach(input -> input.checkConnections(stalled));
        return true;
    }

    /**
     * Connects Likewise to every other client's port whose name contains one of the given texts, unless it is connected
     * already. Each sender gets an input port of its own.
     */
    void connect(List<String> inputs, List<String> outputs) {
        for (String name : matchingPorts(JackPortFlags.JackPortIsInput, outputs)) {
            if (jack.jack_port_connected_to(out, name) == 0) {
                jack.jack_connect(client, portName(false), name);
            }
        }
        List<String> wanted = matchingPorts(JackPortFlags.JackPortIsOutput, inputs);
        for (String name : wanted) {
            // A sender that is also patched to likewise:in would be heard twice.
            if (jack.jack_port_connected_to(in, name) != 0) {
                jack.jack_disconnect(client, name, portName(true));
            }
            if (extraPorts.stream().noneMatch(port -> jack.jack_port_connected_to(port, name) != 0)) {
                jack.jack_connect(client, name, jack.jack_port_name(freeInputPort()));
            }
        }
        // Count the new connections now, in case one goes again before the next round.
        period.inputs().forEach(input -> input.checkConnections(false));
    }

    /** Returns an extra input port that nothing is connected to, and registers a new one if there is none. */
    private JackLibrary._jack_port freeInputPort() {
        for (int i = 0; i < extraPorts.size(); i++) {
            if (JackCalls.portConnected(address(extraPorts.get(i))) == 0) {
                int source = EngineRunner.FIRST_CONNECTION_SOURCE + i;
                runner.submit(engine -> {
                    engine.release(source);
                    engine.forgetRoles(source);
                });
                return extraPorts.get(i);
            }
        }
        int source = EngineRunner.FIRST_CONNECTION_SOURCE + extraPorts.size();
        if (source == EngineRunner.FIRST_PAGE_SOURCE) {
            throw new LikewiseException(
                    "More than " + extraPorts.size() + " JACK ports match --in. Give more of their names.");
        }
        JackLibrary._jack_port port = register("in-" + (extraPorts.size() + 2), JackPortFlags.JackPortIsInput);
        extraPorts.add(port);
        period.add(new JackInput(runner, address(port), source));
        return port;
    }

    private List<String> matchingPorts(JackPortFlags direction, List<String> texts) {
        Pointer list = texts.isEmpty()
                ? null
                : jack.jack_get_ports(client, null, MIDI, new NativeLong(direction.getIntValue()));
        if (list == null) {
            return List.of();
        }
        String ownPrefix = portName(true).replaceFirst("in$", "");
        List<String> names = Stream.of(list.getStringArray(0))
                .filter(name -> !name.startsWith(ownPrefix)
                        && texts.stream()
                                .anyMatch(
                                        text -> name.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT))))
                .toList();
        jack.jack_free(list);
        return names;
    }

    /** Closes the client, after waiting three periods or about 300 ms at most for the last note-offs to leave. */
    void close() {
        long until = period.periodCount() + 3;
        for (int waited = 0; alive.get() && period.periodCount() < until && waited < 300; waited++) {
            LockSupport.parkNanos(1_000_000);
        }
        runner.setDrivenByCallback(false);
        period.inputs().forEach(JackInput::release);
        jack.jack_client_close(client);
    }
}
