package likewise.realtime.rigs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ardour on its dummy back end, with the VST3 that is installed in a folder. A second track records it, and tap.lua notes what it gives. */
public final class ArdourHost implements PluginHost {
    private static final String PART = "Session:route_by_name('part')";

    private final Path folder;
    private final Path session;
    private final Map<String, String> environment;
    private final Song song;
    private ArdourLua ardour;
    private int tapped;
    private List<Daw.Event> played;

    public ArdourHost(Path folder, Map<String, String> environment, Song song) throws Exception {
        this.folder = folder;
        this.environment = environment;
        this.song = song;
        session = folder.resolve(ArdourSession.NAME);
        Files.copy(
                Rigs.ROOT.resolve("realtime/src/test/resources/tap.lua"),
                Files.createDirectories(folder.resolve("ardour7/scripts")).resolve("tap.lua"));
        scan();
        start();
        ardour.create(session, false);
        ardour.must(
                "local plugin = ARDOUR.LuaAPI.new_plugin(Session, 'Likewise', ARDOUR.PluginType.VST3, '') assert(not plugin:isnil()) "
                        + PART + ":add_processor_by_index(plugin, 0, nil, true) "
                        + PART + ":add_processor_by_index(ARDOUR.LuaAPI.new_luaproc(Session, 'Tap'), 1, nil, true) "
                        + "assert(AudioEngine:connect('ardour:part/midi_out 1', 'ardour:answer/midi_in 1') == 0)");

        // Ardour 7.3 puts whatever it records from another track early by the latency of its outputs, so they are given
        // none.
        ardour.must("Session:master_out():output():disconnect_all(nil) "
                + ArdourLua.until(PART + ":playback_latency(true) == 0"));
    }

    /** Ardour's Lua takes only what has been scanned, and only if that was in a later second than the library's. */
    private void scan() throws IOException {
        Path bundle = folder.resolve(".vst3/Likewise.vst3");
        try (Stream<Path> files = Files.walk(bundle)) {
            files.forEach(file -> file.toFile().setLastModified(System.currentTimeMillis() - 10_000));
        }
        Map<String, String> scanning = ArdourLua.environment(folder, environment);
        scanning.put("LD_LIBRARY_PATH", "/usr/lib/ardour7");
        Rigs.need(ArdourLua.PROGRAM);
        new Running(folder, scanning, List.of("/usr/lib/ardour7/ardour-vst3-scanner", bundle.toString())).succeed();
    }

    private void start() {
        tapped = 0;
        ardour = new ArdourLua(folder, environment, song);
        ardour.must("AudioEngine:set_backend('None (Dummy)', 'ardour', '')");
    }

    @Override
    public void set(int parameter, int value) {
        ardour.must("assert(ARDOUR.LuaAPI.set_processor_param(" + PART + ":nth_plugin(0), " + parameter + ", " + value
                + ")) sleep(0.1)");
    }

    private void rollTo(double quarters) {
        ardour.must(ArdourLua.until("Session:transport_sample() >= " + ardour.frameOf(quarters)));
    }

    @Override
    public String record(double from, double to) throws Exception {
        String arm =
                "Session:route_by_name('answer'):rec_enable_control():set_value(%s, PBD.GroupControlDisposition.NoGroup) sleep(0.1)";
        ardour.locate(from);
        takeNotes();
        ardour.must(arm.formatted(1) + " Session:maybe_enable_record(false)");
        ardour.roll();
        rollTo(to);
        ardour.stop();
        played = takeNotes();
        ardour.must("sleep(0.3) " + arm.formatted(0));
        ardour.save();
        return ArdourSession.readTake(session, song).stream()
                .map(note -> note.pitch() + "@" + song.place(song.seconds(note.from()), 1))
                .collect(Collectors.joining(" "));
    }

    @Override
    public List<Daw.Event> played() {
        return played;
    }

    @Override
    public List<Daw.Event> loop(int passes) {
        ardour.locate(song.loopFrom());
        takeNotes();
        ardour.loop();
        long middle = ardour.frameOf((song.loopFrom() + song.loopTo()) / 2);
        for (int pass = 0; pass < passes; pass++) {
            ardour.must(ArdourLua.until("Session:transport_sample() > " + middle) + " "
                    + ArdourLua.until("Session:transport_sample() < " + middle));
        }
        ardour.stop();
        ardour.must("Session:request_play_loop(false, false) sleep(0.1)");
        return takeNotes();
    }

    @Override
    public List<Daw.Event> bounce(double from, double to) {
        ardour.stop();
        takeNotes();
        // The preset is Ardour's own for a CD.
        ardour.must(
                "local export = Session:simple_export() export:set_preset('df340c53-88b5-4342-a1c8-58e0704872ea') export:set_range("
                        + ardour.frameOf(from) + ", " + ardour.frameOf(to)
                        + ") assert(export:run_export()) export = nil collectgarbage() sleep(0.3)");
        return takeNotes();
    }

    @Override
    public void reopen() {
        ardour.save();
        close();
        start();
        ardour.load(session);
    }

    @Override
    public List<Daw.Event> playAcross(double from, double at, Runnable action) {
        ardour.locate(from);
        takeNotes();
        ardour.roll();
        rollTo(at);
        action.run();
        rollTo(at + 1);
        return takeNotes();
    }

    /** Those since the last call. */
    private List<Daw.Event> takeNotes() {
        String all = ardour.value(
                "local notes = " + PART
                        + ":nth_plugin(1):to_insert():plugin(0):to_luaproc():shmem():to_int(0):array() local text = '' "
                        + "for i = " + (tapped + 1)
                        + ", notes[1] do text = text .. string.format('%d:%06x,', notes[2 * i], notes[2 * i + 1]) end",
                "text");
        List<Daw.Event> notes = Daw.Event.parseAll(all);
        tapped += notes.size();
        return PluginHost.notesOf(notes);
    }

    @Override
    public List<ProcessHandle> children() {
        return ardour.running.children();
    }

    @Override
    public void close() {
        ardour.close();
    }
}
