package likewise.realtime.plugin;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.library.Home;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.library.RecentCaptures;
import likewise.realtime.live.Messages;
import likewise.realtime.live.Session;
import likewise.realtime.live.Setup;
import likewise.realtime.live.SetupFile;
import likewise.realtime.ports.Routing;
import likewise.realtime.scenes.SetList;
import likewise.realtime.settings.ClickMode;
import likewise.realtime.settings.SettingValues;
import likewise.realtime.settings.Settings;
import likewise.realtime.threads.ThreadPriorities;
import likewise.realtime.threads.WorkLoop;

/** The instrument behind one instance of the plug-in. It lives for as long as its input is open. */
public final class Instance {
    private static final long REPORT_NANOS = 100_000_000;

    private final Lockstep lockstep = new Lockstep();
    private final Messages messages;

    private final Session session;
    private final HostRequests orders;
    private final BlockProcessor blocks;
    private volatile boolean closed;

    /** The order that is arriving in pieces. {@link #orderLength} says how many of its bytes have come. */
    private byte[] order = {};

    private int orderLength;

    Instance(Home home, Analogist analogist, OutputStream out, PrintStream err) {
        messages = new Messages(new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8)));
        HostReports reports = new HostReports(err);
        PresetLibrary library = new PresetLibrary(home, messages);
        session = new Session(setup(home), library.withNotices(analogist), library, messages, runner -> lockstep);
        session.useScenes(new SetList(home, messages), null);
        session.rememberIn(null, new RecentCaptures(home, messages));

        HostControls controls = new HostControls(session, reports, messages);
        lockstep.serve(controls);
        orders = new HostRequests(session, controls, home, messages, reports);
        blocks = new BlockProcessor(session.runner(), lockstep, out, orders::hasPages);
        session.manager().startAfresh();
    }

    /**
     * Returns a new instance's set-up, which has the controls that the player has learnt in the standalone instrument.
     * Program changes pick no presets, because a track's are meant for the synthesizer after the plug-in.
     */
    private Setup setup(Home home) {
        Wiring wiring = new Wiring(SettingValues.DEFAULT
                .with(Settings.CLOCK, ClockSource.HOST)
                .with(Settings.CLICK, ClickMode.OFF)
                .with(Settings.NO_PROGRAM_PRESETS, true)
                .with(Settings.INPUTS, List.of(Routing.NONE))
                .with(Settings.OUTPUTS, List.of(Routing.NONE))
                .with(Settings.THRU, true));
        Setup remembered = new SetupFile(home, messages).read(null, preset -> {});
        return new Setup(wiring.withLearnt(remembered.wiring()), LayerStack.EMPTY, 0);
    }

    /** Serves the native plug-in that has started this process, and returns when that has gone. */
    public static void serve(int protocol, Home home, Analogist analogist) {
        if (protocol != WireFormat.VERSION) {
            throw new LikewiseException(
                    "The plug-in is from another version of Likewise. Run `likewise install-plugins` again.");
        }
        // Standard output carries the records, so nothing else may write to it.
        System.setOut(System.err);
        Instance instance = new Instance(home, analogist, new FileOutputStream(FileDescriptor.out), System.err);
        // A reading thread that has hung cannot see the end of the input, so the process also ends soon after its host.
        ProcessHandle.current()
                .parent()
                .ifPresent(host -> WorkLoop.startOnce("host", instance.messages, () -> {
                    host.onExit().join();
                    LockSupport.parkNanos(3_000_000_000L);
                    Runtime.getRuntime().halt(1);
                }));
        // One pass is all the warm-up: a song opens all its instances at once, and the host needs the processor too.
        instance.session.warmUp(1);
        instance.session.manager().library().storeProgramNumbers();
        WorkLoop.startOnce("blocks", instance.messages, () -> instance.read(new FileInputStream(FileDescriptor.in)));
        instance.run();
    }

    /** Runs the manager on the caller's thread, until {@link #close}. */
    void run() {
        AtomicBoolean asked = new AtomicBoolean();
        new WorkLoop("reports", messages, () -> {
                    if (!asked.getAndSet(true)) {
                        session.execute(() -> {
                            asked.set(false);
                            orders.report();
                            session.manager().prepareAfresh();
                        });
                    }
                    return closed ? WorkLoop.DONE : REPORT_NANOS;
                })
                .start();
        session.run();
        messages.close();
    }

    private void read(InputStream in) {
        new ThreadPriorities().prioritiseNewThreads();
        ByteBuffer record = WireFormat.records(1);
        try (InputStream records = new BufferedInputStream(in)) {
            while (records.readNBytes(record.array(), record.arrayOffset(), WireFormat.RECORD_BYTES)
                    == WireFormat.RECORD_BYTES) {
                take(record);
            }
        } catch (IOException e) {
            // The host has gone.
        } finally {
            close();
        }
    }

    /** Takes one record from the plug-in. The pieces of an order may come between the records of a block. */
    void take(ByteBuffer record) {
        if (record.get(WireFormat.KIND) != WireFormat.ORDER) {
            blocks.take(record);
            return;
        }
        order = orderLength == 0 ? new byte[record.getInt(WireFormat.FRAME)] : order;
        record.get(WireFormat.DATA, order, orderLength, record.get(WireFormat.SIZE));
        orderLength += record.get(WireFormat.SIZE);
        if (orderLength == order.length) {
            int id = record.getShort(WireFormat.ID);
            byte[] bytes = order;
            session.execute(() -> orders.obey(id, bytes));
            orderLength = 0;
        }
    }

    /** Waits for the manager to deal with all that has been played. */
    void awaitManager() {
        lockstep.await(true);
    }

    /**
     * Closes the session. The engine goes back to its own timers to end its notes, so that a recording gets their
     * note-offs. The native plug-in has already ended the notes in the host.
     */
    void close() {
        closed = true;
        session.runner().setOutputs(List.of());
        session.runner().setDrivenByCallback(false);
        session.runner().start();
        session.close();
    }
}
