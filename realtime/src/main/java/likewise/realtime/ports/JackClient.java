package likewise.realtime.ports;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.PointerType;
import com.sun.jna.ptr.IntByReference;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import likewise.LikewiseException;
import org.jaudiolibs.jnajack.JackOptions;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;
import org.jaudiolibs.jnajack.lowlevel.JackLibrary;
import org.jaudiolibs.jnajack.lowlevel.JackLibraryDirect;

/** A connection to a JACK or PipeWire server, with the ports likewise:in and likewise:out. While it lives, it drives the engine. */
final class JackClient {
    private static final long STALL_NANOS = 1_000_000_000;
    /** The library prints several lines for each failure unless it is given somewhere else to put them. */
    private static final JackLibrary.func QUIET = message -> {};

    private final Conductor conductor;
    private final JackLibrary jack;
    private final JackLibrary._jack_client client;
    private final JackLibrary._jack_port in;
    private final JackLibrary._jack_port out;
    private final JackPeriod period;
    /** Held so that they outlive the native code's use of them. */
    private final JackLibrary.JackProcessCallback process;

    private final JackLibrary.JackShutdownCallback shutdown;
    private final AtomicBoolean alive = new AtomicBoolean(true);
    private long seenPeriods;
    private long seenNanos = System.nanoTime();
    private int inConnections;

    JackClient(Conductor conductor) {
        this.conductor = conductor;
        jack = load();
        client = jack.jack_client_open("likewise", JackOptions.JackNoStartServer.getIntValue(), new IntByReference());
        if (client == null) {
            throw new LikewiseException(
                    "No JACK server is running. Start JACK, or under PipeWire run `pw-jack likewise play`.");
        }
        in = register("in", JackPortFlags.JackPortIsInput);
        out = register("out", JackPortFlags.JackPortIsOutput);
        period = new JackPeriod(
                conductor, address(client), address(in), address(out), jack.jack_get_sample_rate(client));
        process = frames -> {
            period.process(frames);
            return 0;
        };
        shutdown = unused -> {
            alive.set(false);
            conductor.setDriven(false);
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
            JackLibrary library = new JackLibraryDirect();
            library.jack_set_error_function(QUIET);
            library.jack_set_info_function(QUIET);
            return library;
        } catch (LinkageError e) {
            throw new LikewiseException("The JACK library was not found. Install jackd2 or pipewire-jack.", e);
        }
    }

    private JackLibrary._jack_port register(String name, JackPortFlags direction) {
        JackLibrary._jack_port port = jack.jack_port_register(
                client,
                name,
                JackPortType.MIDI.getTypeString(),
                new NativeLong(direction.getIntValue()),
                new NativeLong(0));
        if (port == null) {
            jack.jack_client_close(client);
            throw new LikewiseException("JACK has no room for another port. Close a client, or raise its --port-max.");
        }
        return port;
    }

    private static long address(PointerType handle) {
        return Pointer.nativeValue(handle.getPointer());
    }

    JackPeriod period() {
        return period;
    }

    String portName(boolean input) {
        return jack.jack_port_name(input ? in : out);
    }

    void activate() {
        // Also binds the calls, which must not happen inside the first period.
        inConnections = JackCalls.portConnected(address(in));
        conductor.setDriven(true);
        alive.set(jack.jack_activate(client) == 0);
    }

    /** Looks after the connection, and tells whether the server lives. */
    boolean watch() {
        if (!alive.get()) {
            return false;
        }
        if (period.periods() != seenPeriods) {
            seenPeriods = period.periods();
            seenNanos = System.nanoTime();
        }
        boolean stalled = System.nanoTime() - seenNanos > STALL_NANOS;
        conductor.setDriven(!stalled);
        int connections = JackCalls.portConnected(address(in));
        if (stalled || connections < inConnections) {
            conductor.submit(engine -> engine.release(Conductor.JACK_SOURCE));
        }
        inConnections = connections;
        return true;
    }

    /** Connects one of the two ports to every other client's port whose name contains some text. */
    void connect(boolean input, String text) {
        JackPortFlags theirs = input ? JackPortFlags.JackPortIsOutput : JackPortFlags.JackPortIsInput;
        Pointer list = jack.jack_get_ports(
                client, null, JackPortType.MIDI.getTypeString(), new NativeLong(theirs.getIntValue()));
        if (list == null) {
            return;
        }
        String own = portName(input);
        for (String name : list.getStringArray(0)) {
            if (name.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT))
                    && !name.equals(portName(!input))
                    && jack.jack_port_connected_to(input ? in : out, name) == 0) {
                jack.jack_connect(client, input ? name : own, input ? own : name);
            }
        }
        jack.jack_free(list);
    }

    /** Lets the last note-offs leave first. */
    void close() {
        long until = period.periods() + 3;
        for (int waited = 0; alive.get() && period.periods() < until && waited < 300; waited++) {
            LockSupport.parkNanos(1_000_000);
        }
        conductor.setDriven(false);
        conductor.submit(engine -> engine.release(Conductor.JACK_SOURCE));
        jack.jack_client_close(client);
    }
}
