package likewise.realtime.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Ardour with no window, steered in Lua. */
final class ArdourLua implements AutoCloseable {
    static final String PROGRAM = "ardour7-lua";
    static final String BY_USER = "ARDOUR.TransportRequestSource.TRS_UI";

    private static final String DROPPED = "JACK HALTED";
    private static final String REFUSED = "Error: [string";
    private static final String TRACK =
            "Session:new_midi_track(midi, midi, false, ARDOUR.PluginInfo(), nil, nil, 1, '%s',"
                    + " ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, false) ";
    private static final String SAVE = "Session:save_state('', false, false, false, false, false)";

    final Running running;
    private final Song song;
    private int calls;

    ArdourLua(Path folder, Map<String, String> variables, Song song) {
        this.song = song;
        running = Running.tool(folder, environment(folder, variables), PROGRAM + " --interactive");
    }

    /** With the folder for all of its settings. */
    static Map<String, String> environment(Path folder, Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(variables);
        for (String variable : new String[] {"HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"}) {
            environment.put(variable, folder.toString());
        }
        return environment;
    }

    /** Makes a session whose track "part" plays the song, and whose track "answer" is free. Tells whether Ardour lived through that. */
    boolean create(Path session, boolean underJackTransport) throws Exception {
        boolean made = call("create_session('" + session + "', '" + ArdourSession.NAME + "', " + JackRig.RATE + ")")
                && call("local midi = ARDOUR.ChanCount(ARDOUR.DataType('midi'), 1) " + TRACK.formatted("part")
                        + TRACK.formatted("answer") + SAVE)
                && call("close_session()");
        if (made) {
            ArdourSession.write(session, song, underJackTransport);
        }
        return made && load(session);
    }

    boolean load(Path session) {
        return call("load_session('" + session + "', '" + ArdourSession.NAME + "')");
    }

    void save() {
        must(SAVE);
    }

    /** Runs a line of Lua, and tells whether Ardour lived through it. */
    boolean call(String lua) {
        int number = ++calls;
        try {
            running.type(lua + " print('done ' .. " + number + " .. '.')\n");
        } catch (IOException e) {
            throw new UncheckedIOException(running.printed(), e);
        }
        Rigs.await(
                running::printed,
                () -> isDropped()
                        || running.printed().contains(REFUSED)
                        || running.printed().contains("done " + number + "."));
        assertThat(running.printed()).doesNotContain(REFUSED);
        return !isDropped();
    }

    /** Returns whether JACK has dropped Ardour as a client. */
    boolean isDropped() {
        return running.printed().contains(DROPPED);
    }

    void must(String lua) {
        if (!call(lua)) {
            throw new AssertionError(running.printed());
        }
    }

    /** The value of an expression, after some statements. */
    String value(String statements, String expression) {
        int number = calls;
        must(statements + " print('value ' .. " + number + " .. ': ' .. " + expression + ")");
        return running.find("value " + number + ": (.*)");
    }

    static String until(String condition) {
        return "repeat sleep(0.02) until " + condition;
    }

    long frameOf(double quarters) {
        return Math.round(song.seconds(quarters) * JackRig.RATE);
    }

    void stop() {
        must("Session:request_stop(false, false, " + BY_USER + ") " + until("Session:transport_stopped()"));
    }

    /** Stops, if it is rolling, and goes to a quarter note. Under JACK's transport it stands a little ahead of that. */
    void locate(double quarters) {
        stop();
        must("Session:request_locate(" + frameOf(quarters) + ", false, ARDOUR.LocateTransportDisposition.MustStop, "
                + BY_USER + ") "
                + until("math.abs(Session:transport_sample() - " + frameOf(quarters)
                        + ") <= 2 * Session:worst_output_latency()"));
    }

    void roll() {
        must("Session:request_roll(" + BY_USER + ")");
    }

    void loop() {
        must("Session:request_play_loop(true, false)");
    }

    @Override
    public void close() {
        running.close();
    }
}
