package likewise.realtime.plugin;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.files.Json;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.ReadingReport;
import likewise.realtime.library.Home;
import likewise.realtime.live.Messages;
import likewise.realtime.live.Session;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.settings.SettingScope;
import likewise.realtime.settings.Settings;
import likewise.realtime.stage.Browser;
import likewise.realtime.stage.StageServer;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the native plug-in's orders, such as loading a song, and keeps it told of the song's state. Only the
 * manager's thread uses this class.
 */
final class HostRequests {
    private final Session session;
    private final ProgramManager manager;
    private final HostControls controls;
    private final Home home;
    private final Messages messages;
    private final HostReports reports;
    private volatile @Nullable StageServer server;
    private @Nullable String address;

    /** The state of a new instance. */
    private final SongState blank;

    /** The state that the native plug-in has, and would save in the song. */
    private SongState stored;

    /**
     * Why the state that the plug-in keeps was refused, or null if it was not. Automation replaces neither that state
     * nor this message.
     */
    private @Nullable String refusal;

    HostRequests(Session session, HostControls controls, Home home, Messages messages, HostReports reports) {
        this.session = session;
        this.controls = controls;
        this.home = home;
        this.messages = messages;
        this.reports = reports;
        manager = session.manager();
        blank = SongState.of(manager, controls.preset);
        stored = blank;
    }

    /** Whether a stage page is open. Any thread may call this. */
    boolean hasPages() {
        StageServer started = server;
        return started != null && started.hasPages();
    }

    /** Carries out an order, reports whatever it has changed, and then answers "done" or "refused". */
    void obey(int order, byte[] bytes) {
        boolean done = false;
        try {
            switch (order) {
                case WireFormat.LOAD -> load(bytes);
                case WireFormat.OPEN_PAGE -> openPage();
                case WireFormat.KEEP_DAMAGED ->
                    keep(bytes, "The song's state is damaged. Open an earlier copy of the song.");
                case WireFormat.KEEP_NEWER ->
                    keep(bytes, "The song's state is from a newer Likewise. Update Likewise.");
                default -> {}
            }
            done = true;
        } catch (LikewiseException e) {
            messages.accept(LikewiseException.explain(e));
        } finally {
            report();
            reports.send(done ? "done" : "refused", "");
        }
    }

    /**
     * Loads a song's state. The native plug-in has written the first line: a name, a version, a checksum and the
     * parameters. The rest is JSON, or empty for a new instance.
     */
    private void load(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        int end = text.indexOf('\n');
        byte[] body = Arrays.copyOfRange(bytes, end + 1, bytes.length);
        try {
            take(body.length == 0 ? blank : SongState.parse(Json.parse(body, "The song's state"), manager.analogist()));
        } catch (LikewiseException e) {
            throw new LikewiseException(keepCopy(bytes, e.getMessage()), e);
        }
        controls.restore(Stream.of(text.substring(0, end).split(" ", -1))
                .skip(3)
                .map(Integer::valueOf)
                .toList());
        controls.observe();
        stored = SongState.of(manager, controls.preset);
        refusal = null;
    }

    private void take(SongState state) {
        manager.changeFromNextNote(state.scene().stack());
        manager.setSceneName(state.named() ? state.scene().name() : null);
        manager.assignments().rewire(new Wiring(session.settings().with(state.settings(), SettingScope::isInSongs)));
        controls.preset.restore(state.programs());
        LoadedPreset loaded = manager.stack().selectedPreset();
        Control pedal = state.settings().get(Settings.CONTROLS).get(Action.CAPTURE);
        messages.accept(
                loaded != null
                        ? "Playing" + ReadingReport.outcome(loaded.analogy(), manager.describe(loaded))
                        : "Hold the pedal (" + Objects.toString(pedal, "the Capture parameter")
                                + ") for a phrase, then again for the phrase changed.");
    }

    private void keep(byte[] bytes, String reason) {
        messages.accept(keepCopy(bytes, reason));
    }

    /** Writes a copy of a refused state to the player's folder, and returns the message that tells the player so. */
    private String keepCopy(byte[] bytes, @Nullable String reason) {
        refusal = reason + " It stays in the song until you change this instance.";
        Path folder = home.folder().resolve("refused");
        Path file = folder.resolve("plugin-state-" + Integer.toHexString(Arrays.hashCode(bytes)) + ".txt");
        AtomicFile.createFolder(folder);
        AtomicFile.write(file, bytes);
        refusal += " A copy is " + file + ".";
        return refusal;
    }

    /** Opens the stage page in a browser. The server is started only now, as most instances never need one. */
    private void openPage() {
        if (address == null) {
            StageServer started = new StageServer(OptionalInt.empty(), false);
            address = started.open(session, home, messages).get(0);
            server = started;
        }
        messages.accept("Stage page: " + address);
        Browser.open(address);
    }

    void report() {
        SongState state = SongState.of(manager, controls.preset);
        if (refusal != null ? !state.playsLike(stored) : !state.equals(stored)) {
            stored = state;
            refusal = null;
            reports.send("state", state.toJson().toString());
        }
        reports.show(manager, controls.preset, refusal != null ? refusal : messages.latest());
    }
}
