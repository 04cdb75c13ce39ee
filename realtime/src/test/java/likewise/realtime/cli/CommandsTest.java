package likewise.realtime.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TrackWriter;
import likewise.realtime.Audio;
import likewise.realtime.Ledger;
import likewise.realtime.Performer;
import likewise.realtime.Renders;
import likewise.realtime.controls.Action;
import likewise.realtime.offline.Performance;
import likewise.realtime.rigs.SineFont;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SineFont.class)
class CommandsTest {
    private static final Path SHARED = Path.of(System.getProperty("likewise.root"), "../shared/data");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Words that start with a slash are files in the test's folder. */
    private int run(String line) {
        String[] words = Stream.of(line.split(" "))
                .map(word -> word.startsWith("/") ? folder + word : word)
                .toArray(String[]::new);
        return Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(words);
    }

    private void melody(String name, int... pitches) throws IOException {
        TrackWriter track = new TrackWriter("Melody");
        for (int i = 0; i < pitches.length; i++) {
            track.add(240L * i, Midi.noteOn(0, pitches[i], 80));
            track.add(240L * i + 240, Midi.noteOff(0, pitches[i]));
        }
        track.tempo(240L * pitches.length, 777_777);
        Files.write(folder.resolve(name), TrackWriter.wholeFile(480, List.of(track.drain())));
    }

    private List<String> notes(String name) {
        return MidiFile.read(folder.resolve(name)).pitchedNotes().stream()
                .map(note -> note.pitch() + "@" + note.onTick())
                .toList();
    }

    @Test
    void aCapturedPresetPlaysItsStoredReadingUntilItsPairsAreEditedByHand() throws IOException {
        melody("a.mid", 60, 64, 62, 67);
        melody("b.mid", 72, 76, 74, 79);
        assertThat(run("capture /a.mid /b.mid -o /up.json")).isZero();
        assertThat(run("render /a.mid -o /stored.mid --preset /up.json")).isZero();
        assertThat(notes("stored.mid")).containsExactly("72@0", "76@240", "74@480", "79@720");
        assertThat(err.toString()).isEmpty();

        ObjectNode edited = Preset.read(folder.resolve("up.json")).toJson();
        assertThat(edited.has("reading")).isTrue();
        edited.at("/examples/0/b")
                .forEach(note ->
                        ((ObjectNode) note).put("pitch", note.get("pitch").asInt() - 24));
        Files.write(folder.resolve("up.json"), Json.pretty(edited));

        assertThat(run("render /a.mid -o /edited.mid --preset /up.json")).isZero();
        assertThat(notes("edited.mid")).containsExactly("48@0", "52@240", "50@480", "55@720");
        assertThat(err.toString())
                .contains("was edited by hand, so its pairs were read again")
                .hasLineCount(1);
    }

    @Test
    void capturesAPresetAndRendersWithItOnTheInputsTimeLine() throws IOException {
        melody("a.mid", 62, 66, 64, 69);
        melody("b.mid", 73, 67, 69, 66);
        melody("in.mid", 62, 71);
        assertThat(run("capture /a.mid /b.mid -o /mine.json")).isZero();
        assertThat(out.toString()).contains("a third up in D major, retrograde");
        assertThat(run("render /in.mid -o /out.mid --preset /mine.json")).isZero();
        assertThat(notes("out.mid")).containsExactly("74@1440", "66@1680");
        assertThat(MidiFile.read(folder.resolve("out.mid")).tempoMap().tempos()).hasSize(2);
        assertThat(run("render /in.mid -o /out.mid --preset /mine.json --key C --thru"))
                .isZero();
        assertThat(notes("out.mid")).containsExactly("62@0", "71@240", "74@1440", "65@1680");
    }

    @Test
    void rendersWithASceneWhichOptionsOverrule() throws IOException {
        melody("in.mid", 62, 74);
        Files.copy(Path.of("src/test/resources/scene-v1.json"), folder.resolve("verse.json"));
        assertThat(run("render /in.mid -o /out.mid --scene /verse.json")).isZero();
        assertThat(notes("out.mid")).containsExactlyInAnyOrder("66@0", "50@0");
        assertThat(run("render /in.mid -o /out.mid --scene /verse.json --key C --split C5"))
                .isZero();
        assertThat(notes("out.mid")).containsExactlyInAnyOrder("77@240", "62@240");
        assertThat(run("render /in.mid -o /out.mid --scene /verse.json --preset trill"))
                .isOne();
        assertThat(err.toString()).contains("A scene has its own layers").hasLineCount(1);
    }

    @Test
    void saysWhatWouldSettleAPairAndAddsTheNextOneAtAControl() throws IOException {
        TrackWriter track = new TrackWriter("Pairs");
        int[][] phrases = {{60, 67}, {62, 69}, {64, 65}, {65, 67}};
        for (int i = 0; i < phrases.length; i++) {
            long at = 2000L * i;
            if (i == 2) {
                track.add(at - 200, Midi.message(Midi.CONTROL, 20, 127));
                track.add(at - 100, Midi.message(Midi.CONTROL, 20, 0));
            }
            track.add(at, Midi.message(Midi.CONTROL, Midi.SOSTENUTO, 127));
            for (int note = 0; note < 2; note++) {
                track.add(at + 100 + 480 * note, Midi.noteOn(0, phrases[i][note], 80));
                track.add(at + 540 + 480 * note, Midi.noteOff(0, phrases[i][note]));
            }
            track.add(at + 1200, Midi.message(Midi.CONTROL, Midi.SOSTENUTO, 0));
        }
        track.add(9000, Midi.noteOn(0, 71, 80));
        track.add(9200, Midi.noteOff(0, 71));
        Files.write(folder.resolve("in.mid"), TrackWriter.wholeFile(480, List.of(track.drain())));
        assertThat(run("render /in.mid -o /out.mid --key C --add-cc 20")).isZero();
        assertThat(out.toString())
                .containsSubsequence(
                        "Playing: a whole tone up",
                        "It could also be a second up in C major; to settle it, add a phrase that includes E.",
                        "The next pair is added to this one.",
                        "Playing: a second up in C major");
        assertThat(notes("out.mid")).containsExactly("72@9000");
    }

    /** Writes middle C three times, with a press and release of a controller before the second and the third. */
    private void threeNotesAround(int firstController, int secondController) throws IOException {
        TrackWriter track = new TrackWriter("Controls");
        for (int i = 0; i < 3; i++) {
            if (i > 0) {
                int controller = i == 1 ? firstController : secondController;
                track.add(3840L * i - 2400, Midi.control(0, controller, 127));
                track.add(3840L * i - 2300, Midi.control(0, controller, 0));
            }
            track.add(3840L * i, Midi.noteOn(0, 60, 80));
            track.add(3840L * i + 240, Midi.noteOff(0, 60));
        }
        Files.write(folder.resolve("in.mid"), TrackWriter.wholeFile(480, List.of(track.drain())));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--cc bypass=20 --cc panic=21",
                "--cc BYPASS=cc20,Next_Scene=30",
                "--cc bypass=20 --cc bypass=20 --cc latch=21 --latch-cc 21"
            })
    void anyActionCanBeGivenAController(String options) throws IOException {
        threeNotesAround(20, 20);
        assertThat(run("render /in.mid -o /out.mid --preset octave-up " + options))
                .isZero();
        assertThat(notes("out.mid")).containsExactly("72@0", "72@7680");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--cc bypass=66 --cc capture=20", "--cc bypass=66 --pedal none", "--pedal 20 --cc bypass=66"})
    void theSostenutoPedalIsFreeOnceCaptureHasLeftIt(String options) throws IOException {
        threeNotesAround(66, 66);
        assertThat(run("render /in.mid -o /out.mid --preset octave-up " + options))
                .isZero();
        assertThat(notes("out.mid")).containsExactly("72@0", "72@7680");
    }

    @Test
    void theHelpForCcNamesEveryAction() {
        assertThat(run("render --help")).isZero();
        assertThat(out.toString())
                .containsIgnoringWhitespaces(
                        String.join(", ", Action.ALL.stream().map(Action::label).toList()));
    }

    @Test
    void aCaptureFromFilesSaysWhenItIsRough() throws IOException {
        melody("a.mid", 60, 62, 64, 65, 67, 69, 71, 72, 74, 76);
        melody("b.mid", 72, 74, 76, 78, 79, 81, 83, 84, 86, 87);
        assertThat(run("capture /a.mid /b.mid -o /mine.json --key C")).isZero();
        assertThat(out.toString()).contains(", roughly: an octave up. B has 2 notes of its own, which is not copied.");
    }

    @Test
    void theDemoCapturesThreeChangesAndWritesSound() throws Exception {
        assertThat(run("demo -o /")).isZero();
        assertThat(out.toString())
                .contains(
                        "a third up in D major",
                        "an octave up, retrograde",
                        "an octave down, half time",
                        "Playing: an accompaniment of two beats")
                .doesNotContain("Refused");
        Audio audio = Audio.read(folder.resolve("likewise-demo.wav"));
        assertThat(audio.pitchNear(62, audio.onsetSeconds(), 0)).isEqualTo(62);
        assertThat(notes("likewise-demo.mid")).hasSizeGreaterThan(80);
    }

    @ParameterizedTest
    @ValueSource(strings = {"help", "help nonsense"})
    void helpListsTheCommands(String line) {
        assertThat(run(line)).isZero();
        assertThat(out.toString()).contains("play", "render", "capture");
    }

    @Test
    void theHelpForSyncNamesEveryClockThatKeepsFiguresOnTheGrid() {
        assertThat(run("play --help")).isZero();
        assertThat(out.toString()).containsIgnoringWhitespaces("grid under MIDI clock, JACK or a plug-in host's clock");
    }

    @Test
    void takesAPerCentSign() throws IOException {
        melody("in.mid", 60);
        assertThat(run("render /in.mid -o /out.mid --preset octave-up --level 50%"))
                .isZero();
        assertThat(MidiFile.read(folder.resolve("out.mid"))
                        .pitchedNotes()
                        .get(0)
                        .velocity())
                .isEqualTo(40);
    }

    @Test
    void listsPresetsAndPorts() {
        assertThat(run("presets") + run("ports")).isZero();
        assertThat(out.toString())
                .contains("octave-up", "negative harmony", "Inputs:", "synth")
                .doesNotContain("cannot");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            render /text -o /out.mid | not a MIDI file
            render /missing.mid -o /out.mid | no such file
            render /in.mid -o /in.mid | also an input
            render /in.mid -o /nowhere/out.mid | folder does not exist
            render /in.mid -o /out.mp3 | .mid or .wav
            render /in.mid -o /out.mid --key J | Unknown key "J"
            render /in.mid -o /out.mid --track Tuba | 1 Melody
            render /in.mid -o /out.mid --pass low | like C1-B1
            render /in.mid -o /out.mid --window 17 | bar, phrase
            render /in.mid -o /out.mid --window 1.1 | 1 to 16 beats
            render /in.mid -o /out.mid --metre 3/5 | like 3/4
            render /in.mid -o /out.mid --phrase-gap soon | 0.1 to 10
            render /in.mid -o /out.mid --downbeat one | first-note
            render /in.mid -o /out.mid --preset nope | No preset is named
            render /in.mid -o /out.mid --preset /text | damaged
            render /in.mid -o /out.mid --checkpoint /text | not a checkpoint
            render /in.mid -o /out.mid --pedal 300 | --pedal takes
            render /in.mid -o /out.mid --out-channel 17 | --out-channel takes
            render /in.mid -o /out.mid --cc lach=20 | no action "lach". The actions are capture, panic,
            render /in.mid -o /out.mid --cc latch | such as latch=80, not "latch"
            render /in.mid -o /out.mid --cc latch=120 | --cc latch takes a number from 0 to 119
            render /in.mid -o /out.mid --cc latch= | --cc latch takes a number
            render /in.mid -o /out.mid --cc latch=20 --cc tap=20 | CC 20 cannot work both tap and latch
            render /in.mid -o /out.mid --cc tap=20 --speed-cc 20 | CC 20 cannot work both tap and speed
            render /in.mid -o /out.mid --cc tap=66 | as in --cc capture=N
            render /in.mid -o /out.mid --cc tap=16 --morph-to trill | both tap and morph
            render /in.mid -o /out.mid --cc latch=20 --latch-cc 21 | both CC 21 and CC 20
            render /in.mid -o /out.mid --cc capture=20 --pedal none | both choose the capture pedal
            render /in.mid -o /out.mid --in-channel 1-17 | --in-channel takes a number from 1 to 16
            render /in.mid | --output
            capture /in.mid /other.mid -o /out.mid | % of it fits
            --preset third-up | Did you mean `likewise play --preset third-up`?
            --key=D --thru | Did you mean `likewise play --key=D --thru`?
            --nonsense | no option --nonsense
            paly | Did you mean play?
            play --bpm fast | --bpm takes a number, not "fast"
            play --bpm 500,5 | from 20 to 400
            play --click sometimes | one of auto, on, off
            play --key | It needs --key KEY
            play --thur | no option --thur
            play --bpm 0 | --bpm takes
            """)
    void badInputGetsOneLineAndHarmsNoFile(String line, String cause) throws IOException {
        melody("in.mid", 60, 64, 62, 67, 69, 65);
        melody("other.mid", 66, 72, 58, 71, 62, 75);
        Files.writeString(folder.resolve("text"), "This is a shopping list.");
        Files.writeString(folder.resolve("out.mid"), "old");
        assertThat(run(line)).isNotZero();
        assertThat(err.toString()).contains(cause).hasLineCount(1).doesNotContain("Exception");
        assertThat(folder.resolve("out.mid")).hasContent("old");
    }

    @Test
    void everyPerformanceRendersUnderEveryPresetWithNoStuckNote() {
        File[] performances = SHARED.resolve("mozart/performances").toFile().listFiles();
        assumeTrue(performances != null, "../shared is absent");
        List<MidiFile> files = Stream.of(performances)
                .map(file -> MidiFile.read(file.toPath()))
                .toList();
        Map<String, Integer> keysPerAnswer = Map.of("bass-line", 5, "root-and-fifth", 20, "duet", 20, "trio", 20);
        for (String preset : Preset.shippedNames()) {
            for (MidiFile file : files) {

                Ledger ledger = new Ledger();
                Renders.of(new Performance(file), Performer.stack(preset), Renders.WIRING, false, folder)
                        .events()
                        .forEach(event -> ledger.hear(event.message()));
                ledger.assertSilent();
                assertThat(ledger.notes())
                        .as(preset)
                        .isGreaterThan(file.pitchedNotes().size() / keysPerAnswer.getOrDefault(preset, 3));
            }
        }
    }
}
