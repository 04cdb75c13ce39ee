package likewise.realtime.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.realtime.library.Home;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.rigs.Daw;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Song;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parameters, the song's state and what passes through. */
class InstanceTest extends OnTrack {
    private static final Song SILENCE = new Song(new Song.Part(1, 120, 4, 4));

    private static String heard(InProcess on, String... events) {
        return new Daw(SILENCE, on)
                .stand(true, events).stream().map(Daw.Event::text).collect(Collectors.joining(" "));
    }

    private void captureAThirdUp() {
        capture(0.5, 64, 65, 67, 71);
    }

    /** Phrase A is C D E G. */
    private void capture(double step, int... phraseB) {
        new Daw(
                        new Song(new Song.Part(1, 120, 4, 4))
                                .melody(0, 0.5, 60, 62, 64, 67)
                                .melody(3, step, phraseB),
                        track)
                .cue(0, "1=1")
                .cue(2, "1=0")
                .cue(3, "1=1")
                .cue(5, "1=0")
                .play(0, 6, 512, true);
    }

    @Test
    void theCaptureParameterCapturesAndThePresetParameterLiesOverThat() {
        captureAThirdUp();

        assertThat(track.latest("title")).isEqualTo("A third up in C major");
        assertThat(heard(track, InProcess.preset("octave-down"), "903e40", "803e00"))
                .isEqualTo("903e40 903240 803e00 803200");
        assertThat(track.latest("title")).isEqualTo("Octave down");
        assertThat(heard(track, "0=0", NO_THRU, "903e40")).isEqualTo("904140");
    }

    @Test
    void theWindowGoesOnFromARefusalToThePresetThatIsChosen() {
        capture(0.3, 61, 70, 59, 66, 73, 50);
        assertThat(track.latest("title")).isEqualTo("Refused");

        heard(track, InProcess.preset("octave-down"));
        assertThat(track.latest("title")).isEqualTo("Octave down");
        assertThat(track.latest("detail")).startsWith("Playing");
    }

    @Test
    void aCaptureTakesThePlaceOfThePresetAndTheHostIsTold() {
        heard(track, InProcess.preset("octave-down"));
        captureAThirdUp();

        assertThat(track.reported("parameter")).containsExactly("0 0 1");
    }

    @Test
    void bypassPassesTheKeysEvenWithThruOff() {
        assertThat(heard(track, InProcess.preset("octave-up"), NO_THRU, "3=1", "903c40"))
                .isEqualTo("903c40");
        assertThat(heard(track, "3=0", "903e40")).isEqualTo("803c00 904a40");
        assertThat(track.reported("parameter")).isEmpty();
    }

    @Test
    void latchHoldsAFigureUntilItIsTurnedOff() {
        Daw daw = answering("alberti-bass", new Song(new Song.Part(1, 120, 4, 4)).chord(0, 0.4, 48, 52, 55))
                .cue(0, "2=1")
                .cue(1.1, "2=0");

        assertThat(daw.onsets(daw.play(0, 3, 128, true), 2)).isEqualTo("48@0 55@0.25 52@0.5 55@0.75 48@1");
    }

    @Test
    void controllersZonesProgramsAndSysexPass() {
        String sysex = "f0" + "55".repeat(300) + "f7";
        String all = "b06500 b06406 b0060f " + sysex + " c005 b00140 e10050 d130 b14a20 913c40 a13c10 813c22";

        assertThat(heard(track, all.split(" "))).isEqualTo(all);
    }

    @Test
    void aSongOpensTheSameOnAMachineThatLacksItsPresets(@TempDir Path elsewhere) throws Exception {
        captureAThirdUp();
        PresetLibrary library = new PresetLibrary(new Home(home), text -> {});
        library.save(Preset.shipped("octave-down").named("Mine"));
        int value = library.programNumberOf(library.find("Mine").orElseThrow()) + 1;
        Rigs.await(() -> "the new preset", () -> track.latest("programs").contains("Mine"));
        heard(track, "0=" + value);

        try (InProcess other = new InProcess(elsewhere)) {
            assertThat(other.load(value + " 0 0 0 0 0 0 100", track.latest("state")))
                    .isTrue();
            assertThat(heard(other, "903e40")).isEqualTo("903240");
            assertThat(heard(other, "0=0", "904040")).isEqualTo("904340");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugin-state-v1.txt", "plugin-state-v2.txt"})
    void opensTheSampleOfEachVersion(String sample) throws IOException {
        String[] state = Files.readString(Path.of("src/test/resources", sample)).split("\n", 2);

        assertThat(track.load(state[0].split(" ", 4)[3], state[1])).isTrue();
        assertThat(heard(track, "903e40")).isEqualTo("903240");
        assertThat(heard(track, "0=0", "904040")).isEqualTo("904340");
    }

    @Test
    void aSongCarriesTheReadingOfItsCapture() {
        captureAThirdUp();
        JsonNode song = Json.parse(track.latest("state").getBytes(StandardCharsets.UTF_8), "The song")
                .node();
        assertThat(song.at("/scene/layers/0/preset/reading/change/pitch/amounts")
                        .toString())
                .isEqualTo("[2]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 0", "0 0 0 0 1 0 0 100 7 7"})
    void opensASongWithFewerOrMoreParameters(String values) {
        captureAThirdUp();
        String song = track.latest("state");
        assertThat(track.load("0 0 0 0 0 0 0 100", song)).isTrue();
        assertThat(heard(track, "903e40", "803e00")).isEqualTo("904140 804100");

        assertThat(track.load(values, song)).isTrue();

        assertThat(heard(track, "903e40")).as("Thru is on").isEqualTo("903e40 904140");
    }

    @Test
    void aNewerStateIsRefusedAndKeptAndAutomationDoesNotReplaceIt() throws IOException {
        captureAThirdUp();
        String newer = track.latest("state").replaceFirst("\"version\":2", "\"version\":3");
        int reports = track.reported("state").size();

        assertThat(track.load(InProcess.USUAL, newer)).isFalse();
        assertThat(track.latest("detail")).contains("Update Likewise", "stays in the song");
        try (Stream<Path> kept = Files.list(home.resolve("refused"))) {
            assertThat(kept.findFirst().orElseThrow()).content().endsWith(newer);
        }
        assertThat(heard(track, NO_THRU, "903e40")).isEqualTo("904140");
        heard(track, InProcess.preset("octave-up"));
        assertThat(track.reported("state")).hasSize(reports);
        assertThat(track.latest("detail")).contains("Update Likewise");
    }

    @Test
    void blocksAllocateNothing() {
        Daw daw = answering("alberti-bass", new Song(new Song.Part(1, 120, 4, 4)).chord(0, 3, 48, 52, 55));
        daw.cue(1, "7=50").cue(2, "f0017ff7").play(0, 4, 128, false);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first pass links calls, and the compiler may allocate in another.
        for (int pass = 0; pass < 4; pass++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int block = 0; block < 400; block++) {
                playBlock(block);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            assertThat(track.replies()).anyMatch(Daw.Event::isOnset);
        }

        assertThat(least).isZero();
    }

    private void playBlock(int block) {
        Instance instance = track.instance;
        instance.take(track.record(WireFormat.BEGIN, 0, 128)
                .putDouble(WireFormat.DATA, 48_000)
                .putLong(WireFormat.DATA + 8, 0));
        ByteBuffer song = track.record(WireFormat.SONG, 1, 0)
                .putDouble(WireFormat.DATA, block / 187.5)
                .putDouble(WireFormat.DATA + 8, block / 375.0);
        instance.take(song.putDouble(WireFormat.DATA + 16, 120).putDouble(WireFormat.DATA + 24, 0));
        if (block % 200 == 10) {
            instance.take(track.record(WireFormat.MIDI, 0, 5).putInt(WireFormat.DATA, block < 200 ? 0x403090 : 0x3080));
        }
        if (block % 100 == 0) {
            instance.take(track.record(WireFormat.PARAMETER, HostParameter.GATE.id(), 9)
                    .putInt(WireFormat.DATA, 50 + block / 4));
        }
        instance.take(track.record(WireFormat.END, 0, 0));
    }
}
