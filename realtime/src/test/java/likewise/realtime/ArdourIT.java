package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import likewise.midi.Midi;
import likewise.realtime.rigs.ArdourRig;
import likewise.realtime.rigs.JackRig;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import likewise.realtime.rigs.Song;
import likewise.realtime.rigs.Song.Part;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Ardour recipes of docs/routing.md. Only the profile "ardour" runs it. Times are in quarter notes. */
@Tag("ardour")
class ArdourIT {
    private static final String RETROGRADE = "--preset retrograde --window bar";

    /** A key that ends each song that does not loop. */
    private static final int LAST = 100;

    @TempDir
    Path folder;

    private final List<AutoCloseable> started = new ArrayList<>();
    private Song song;
    private ArdourRig ardour;
    private Running recorder;

    private <T extends AutoCloseable> T keep(T process) {
        started.add(0, process);
        return process;
    }

    @AfterEach
    void stopAll() throws Exception {
        for (AutoCloseable process : started) {
            process.close();
        }
    }

    /** The answers come on channel 2. */
    private void start(Song played, int period, boolean inputFirst, String options) throws Exception {
        Rigs.need(ArdourRig.PROGRAM);
        song = played;
        boolean underJack = options.contains("--clock jack");
        JackRig jack = keep(new JackRig(folder, period));
        Running likewise = keep(Running.likewise(
                folder, jack.environment(), "play --no-stage --in jack --out jack --out-channel 2 " + options));
        ardour = keep(new ArdourRig(folder, jack, song, underJack));
        likewise.await("Ready");
        recorder = jack.recorder();
        jack.connect(ArdourRig.PART, "dump:input");
        jack.connect("likewise:out", "dump:input");
        if (!inputFirst) {
            jack.connect("likewise:out", ArdourRig.ANSWER);
        }
        jack.connect(ArdourRig.PART, "likewise:in");
        if (inputFirst) {
            jack.connect("likewise:out", ArdourRig.ANSWER);
        }
        if (underJack) {
            jack.awaitPlaybackLatency("likewise:in", ardour.lead());
        } else {
            jack.connect(ArdourRig.CLOCK, "likewise:in");
        }
    }

    private List<JackRig.Framed> onsets(int channel) {
        return JackRig.recorded(recorder).stream()
                .filter(it -> Midi.isNoteOn(it.message()) && Midi.channel(it.message()) == channel)
                .toList();
    }

    /**
     * Waits for Ardour to play so many notes, and gives the answers between the first and the last, like "60@4.5". One
     * that is over a millisecond from a sixteenth of the song has its error too.
     *
     * @param first the time of the first note
     */
    private String answers(int from, int notes, double first) {
        Rigs.await(recorder::printed, () -> onsets(0).size() >= from + notes);
        long begins = onsets(0).get(from).frame();
        long ends = onsets(0).get(from + notes - 1).frame();
        double zero = begins + ardour.lead() - song.seconds(first) * JackRig.RATE;
        return onsets(1).stream()
                .filter(it -> it.frame() >= begins && it.frame() < ends)
                .map(it -> Midi.data1(it.message()) + "@" + song.place((it.frame() - zero) / JackRig.RATE, 1))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({"1024, true", "512, false"})
    void aRetrogradeLandsOnTheBeatsOfSixEightInEitherOrderOfConnection(int period, boolean inputFirst)
            throws Exception {
        start(
                new Song(new Part(1, 150, 6, 8)).run(60, 3, 0.5, 6).chord(9, 10, LAST),
                period,
                inputFirst,
                RETROGRADE + " --clock jack");
        ardour.roll();
        assertThat(answers(0, 7, 3)).isEqualTo("65@6 64@6.5 63@7 62@7.5 61@8 60@8.5");
    }

    @Test
    void aFigureKeepsToTheSongThroughChangesOfTempoAndMetre() throws Exception {
        Song changing = new Song(new Part(1, 150, 3, 4), new Part(2, 110, 5, 8), new Part(3, 170, 2, 4));
        start(changing.chord(3, 8.4, 48, 52, 55).chord(9, 10, LAST), 512, true, "--preset alberti-bass --clock jack");
        ardour.roll();
        assertThat(answers(0, 4, 3)).endsWith("48@6.5 55@6.75 52@7 55@7.25 48@7.5 55@7.75 52@8 55@8.25");
    }

    @Test
    void aRetrogradeFollowsAChangeOfMetreAndIsExactOnceItHasBeenHeard() throws Exception {
        Song changing = new Song(new Part(1, 180, 4, 4), new Part(3, 180, 3, 4));
        start(changing.run(60, 8, 1, 6).chord(17, 18, LAST), 1024, true, RETROGRADE + " --clock jack");
        ardour.locate(7);
        ardour.roll();
        // Ardour shows that the bar was short only in the period after its end.
        assertThat(answers(0, 7, 8)).matches("62@11(\\(\\+\\d+ ms\\))? 61@12 60@13 65@14 64@15 63@16");
        ardour.locate(7);
        ardour.roll();
        assertThat(answers(7, 7, 8)).endsWith("62@11 61@12 60@13 65@14 64@15 63@16");
    }

    @Test
    void underMidiClockEveryPassOfALoopIsAnsweredInTheNext() throws Exception {
        start(new Song(new Part(1, 150, 4, 4)).run(60, 4, 1, 4).loop(4, 8), 1024, true, RETROGRADE + " --clock midi");
        ardour.locate(4);
        ardour.loop();
        assertThat(answers(0, 13, 4)).isEqualTo("63@8 62@9 61@10 60@11 63@12 62@13 61@14 60@15");
    }

    @Test
    void underMidiClockAFigurePlaysThroughALoop() throws Exception {
        start(
                new Song(new Part(1, 120, 4, 4)).chord(4, 7, 48, 52, 55).loop(4, 6),
                512,
                true,
                "--preset alberti-bass --clock midi");
        ardour.locate(4);
        ardour.loop();
        assertThat(answers(3, 7, 6))
                .isEqualTo("48@6 55@6.25 52@6.5 55@6.75 48@7 55@7.25 52@7.5 55@7.75"
                        + " 48@8 55@8.25 52@8.5 55@8.75 48@9 55@9.25 52@9.5 55@9.75");
    }
}
