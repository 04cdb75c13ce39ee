package likewise.realtime.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Ardour with no window, under JACK. Its track "part" plays a song, and its track "answer" is free. It is steered in Lua. */
public final class ArdourRig implements AutoCloseable {
    public static final String PROGRAM = "ardour7-lua";
    public static final String PART = "ardour:part/midi_out 1";
    public static final String ANSWER = "ardour:answer/midi_in 1";
    public static final String CLOCK = "ardour:MIDI Clock out";

    /** Two of Ardour's threads may talk to JACK at once as it opens a session, and JACK then drops it. */
    private static final int ATTEMPTS = 6;

    private static final String DROPPED = "JACK HALTED";
    private static final String REFUSED = "Error: [string";
    private static final String BY_USER = "ARDOUR.TransportRequestSource.TRS_UI";
    private static final String SETTINGS = """
            <Ardour>
              <Config/>
              <TransportMasters current="JACK Transport">
                <TransportMaster name="JACK Transport" type="Engine" removeable="0"/>
              </TransportMasters>
            </Ardour>
            """;
    private static final String TRACK =
            "Session:new_midi_track(midi, midi, false, ARDOUR.PluginInfo(), nil, nil, 1, '%s',"
                    + " ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, false) ";

    private final Song song;
    private Running ardour;
    private int calls;

    /** It follows JACK's transport as its timebase master, or else sends MIDI clock. */
    public ArdourRig(Path folder, JackRig jack, Song song, boolean underJackTransport) throws Exception {
        this.song = song;
        Map<String, String> environment = new HashMap<>(jack.environment());
        for (String variable : new String[] {"HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"}) {
            environment.put(variable, folder.toString());
        }
        Files.writeString(Files.createDirectories(folder.resolve("ardour7")).resolve("config"), SETTINGS);
        boolean opened = false;
        for (int attempt = 1; !opened; attempt++) {
            ardour = Running.tool(folder, environment, PROGRAM + " --interactive");
            try {
                opened = open(Files.createTempDirectory(folder, "try").resolve(ArdourSession.NAME), underJackTransport);
            } finally {
                if (!opened) {
                    ardour.close();
                }
            }
            if (!opened && attempt == ATTEMPTS) {
                throw new AssertionError("Ardour did not start:\n" + ardour.printed());
            }
        }
    }

    private boolean open(Path session, boolean underJackTransport) throws Exception {
        boolean made = call("AudioEngine:set_backend('JACK', 'ardour', '')")
                && call("create_session('" + session + "', '" + ArdourSession.NAME + "', " + JackRig.RATE + ")")
                && call("local midi = ARDOUR.ChanCount(ARDOUR.DataType('midi'), 1) " + TRACK.formatted("part")
                        + TRACK.formatted("answer") + "Session:save_state('', false, false, false, false, false)")
                && call("close_session()");
        if (made) {
            ArdourSession.write(session, song, underJackTransport);
        }
        return made
                && call("load_session('" + session + "', '" + ArdourSession.NAME + "')")
                && call("ARDOUR.config():set_send_midi_clock(" + !underJackTransport + ")")
                && call(until("Session:worst_output_latency() > 0"));
    }

    /** Runs a line of Lua, and tells whether Ardour lived through it. */
    private boolean call(String lua) {
        int number = ++calls;
        try {
            ardour.type(lua + " print('done ' .. " + number + " .. '.')\n");
        } catch (IOException e) {
            throw new UncheckedIOException(ardour.printed(), e);
        }
        Rigs.await(
                ardour::printed,
                () -> isDropped()
                        || ardour.printed().contains(REFUSED)
                        || ardour.printed().contains("done " + number + "."));
        assertThat(ardour.printed()).doesNotContain(REFUSED);
        return !isDropped();
    }

    private boolean isDropped() {
        return ardour.printed().contains(DROPPED);
    }

    private void must(String lua) {
        if (!call(lua)) {
            throw new AssertionError(ardour.printed());
        }
    }

    private static String until(String condition) {
        return "repeat sleep(0.02) until " + condition;
    }

    /** How many frames ahead of its transport it plays. */
    public int lead() {
        must("print('lead ' .. Session:worst_output_latency())");
        return Integer.parseInt(ardour.find("lead (\\d+)"));
    }

    /** Stops, if it is rolling, and goes to a quarter note. Under JACK's transport it stands a little ahead of that. */
    public void locate(double quarters) {
        long frame = Math.round(song.seconds(quarters) * JackRig.RATE);
        must("Session:request_stop(false, false, " + BY_USER + ") " + until("Session:transport_stopped()"));
        must("Session:request_locate(" + frame + ", false, ARDOUR.LocateTransportDisposition.MustStop, " + BY_USER
                + ") "
                + until("math.abs(Session:transport_sample() - " + frame + ") <= 2 * Session:worst_output_latency()"));
    }

    public void roll() {
        must("Session:request_roll(" + BY_USER + ")");
    }

    public void loop() {
        must("Session:request_play_loop(true, false)");
    }

    @Override
    public void close() {
        ardour.close();
    }
}
