package likewise.realtime.rigs;

import java.nio.file.Files;
import java.nio.file.Path;

/** Ardour with no window, under JACK. Its track "part" plays a song, and its track "answer" is free. */
public final class ArdourRig implements AutoCloseable {
    public static final String PROGRAM = ArdourLua.PROGRAM;
    public static final String PART = "ardour:part/midi_out 1";
    public static final String ANSWER = "ardour:answer/midi_in 1";
    public static final String CLOCK = "ardour:MIDI Clock out";

    /**
     * Two of Ardour's threads may talk to JACK at once as it opens a session, and JACK then drops it. It may also open
     * without ever learning its output latency.
     */
    private static final int ATTEMPTS = 6;

    private static final String SETTINGS = """
            <Ardour>
              <Config/>
              <TransportMasters current="JACK Transport">
                <TransportMaster name="JACK Transport" type="Engine" removeable="0"/>
              </TransportMasters>
            </Ardour>
            """;
    private ArdourLua ardour;
    private String failure;

    /** It follows JACK's transport as its timebase master, or else sends MIDI clock. */
    public ArdourRig(Path folder, JackRig jack, Song song, boolean underJackTransport) throws Exception {

        Files.writeString(Files.createDirectories(folder.resolve("ardour7")).resolve("config"), SETTINGS);
        Retry.of("starting Ardour", this::whyNotOpen).upTo(ATTEMPTS, () -> {
            ardour = new ArdourLua(folder, jack.environment(), song);
            boolean opened = false;
            try {
                opened = open(Files.createTempDirectory(folder, "try").resolve(ArdourSession.NAME), underJackTransport);
                return opened;
            } finally {
                if (!opened) {
                    failure = ardour.isDropped() ? "JACK dropped it" : "it learnt no output latency";
                    ardour.close();
                }
            }
        });
    }

    private String whyNotOpen() {
        return failure + ". It printed:\n" + ardour.running.printed();
    }

    private boolean open(Path session, boolean underJackTransport) throws Exception {
        return ardour.call("AudioEngine:set_backend('JACK', 'ardour', '')")
                && ardour.create(session, underJackTransport)
                && ardour.call("ARDOUR.config():set_send_midi_clock(" + !underJackTransport + ")")
                && ardour.call("for _ = 1, 250 do if Session:worst_output_latency() == 0 then sleep(0.02) end end")
                && lead() > 0;
    }

    /** How many frames ahead of its transport it plays. */
    public int lead() {
        return Integer.parseInt(ardour.value("", "Session:worst_output_latency()"));
    }

    public void locate(double quarters) {
        ardour.locate(quarters);
    }

    public void roll() {
        ardour.roll();
    }

    public void loop() {
        ardour.loop();
    }

    @Override
    public void close() {
        ardour.close();
    }
}
