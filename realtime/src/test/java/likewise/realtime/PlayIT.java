package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.Checkpoint;
import likewise.gae.DenseGae;
import likewise.gae.Tensor;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TempoMap;
import likewise.music.Roll;
import likewise.realtime.rigs.Cable;
import likewise.realtime.rigs.Retry;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real process, through the JDK's own port code. */
class PlayIT {
    private static final String PLAY = "play --no-stage --in cable --out cable";

    @TempDir
    Path folder;

    private Cable cable;
    private long pulseNanos = Long.MIN_VALUE;

    @BeforeEach
    void plugIn() throws IOException {
        cable = new Cable(folder);
    }

    @AfterEach
    void unplug() throws IOException {
        if (cable != null) {
            cable.close();
        }
    }

    private Running start(String line) {
        return Running.likewise(folder, cable.environment(), line).await("Ready");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "HUP"})
    void capturesWithThePedalAnswersAndEndsEveryNoteOnASignal(String signal) {
        try (Running play = start(PLAY + " --key D")) {
            cable.hold(66, 62, 64, 66, 69);
            cable.hold(66, 66, 67, 69, 73);
            play.await("a third up in D major");
            cable.roundTrip();
            cable.send(0x904751, 0xe00040, 0xe07f7f, 0xb0407f);
            assertThat(cable.next(4)).isEqualTo("904a51 e00040 e07f7f b0407f");
            play.signal(signal);
            assertThat(cable.next(3)).isEqualTo("804a00 b04000 e00040");
            play.exitCode();
            assertThat(play.printed()).doesNotContain("Exception");
        }
    }

    @Test
    void learnsAnArpeggioFromThePedalAndBreaksOtherChordsLikewise() {
        int[][] chords = {{48, 52, 55}, {48, 53, 57}, {47, 50, 55}};
        try (Running play = start(PLAY + " --key C --record take.mid --latch-cc 80")) {
            hold(1200, chords);
            cable.hold(
                    66,
                    Stream.of(chords)
                            .flatMapToInt(chord -> IntStream.range(0, 6).map(i -> chord[2 - i % 3]))
                            .toArray());
            play.await("chords broken high, middle, low");
            cable.roundTrip();
            cable.send(0xb0507f, 0xb05000, 0x903e40, 0x904140, 0x904640);
            Rigs.pause(100);
            cable.send(0x803e00, 0x804100, 0x804600);
            assertThat(Stream.generate(cable::nextHeard)
                            .map(Cable.Heard::message)
                            .filter(Midi::isNoteOn)
                            .limit(7)
                            .map(Midi::data1))
                    .containsExactly(70, 65, 62, 70, 65, 62, 70);
            Rigs.await(
                    () -> "the figure in the recording",
                    () -> MidiFile.read(folder.resolve("take.mid")).pitchedNotes().stream()
                                    .filter(note -> note.pitch() == 70)
                                    .count()
                            >= 4);
        }
    }

    @Test
    void learnsAnAccompanimentFromThePedalAndVoicesOtherChords() {
        try (Running play = start(PLAY + " --key C --record take.mid")) {
            hold(1000, new int[][] {{48, 52, 55}, {41, 45, 48}});
            hold(250, new int[][] {{36}, {43}, {55, 64}, {60}, {41}, {48}, {57, 65}, {60}});
            play.await("an accompaniment of");
            cable.roundTrip();
            cable.send(0x902d50, 0x903050, 0x903450);
            List<Integer> pitches = Stream.generate(cable::nextHeard)
                    .map(Cable.Heard::message)
                    .filter(Midi::isNoteOn)
                    .limit(10)
                    .map(Midi::data1)
                    .toList();
            assertThat(pitches.get(0)).isIn(33, 45);
            assertThat(pitches).extracting(pitch -> pitch % 12).containsOnly(9, 0, 4);
            assertThat(pitches.subList(5, 10)).containsExactlyInAnyOrderElementsOf(pitches.subList(0, 5));
            Rigs.await(
                    () -> "the accompaniment in the recording",
                    () -> MidiFile.read(folder.resolve("take.mid"))
                                    .pitchedNotes()
                                    .size()
                            >= 19 + pitches.size());
        }
    }

    /** Chords of one length, under the pedal. */
    private void hold(double millis, int[][] chords) {
        cable.send(0xb0427f);
        for (int[] chord : chords) {
            cable.send(
                    IntStream.of(chord).map(pitch -> Midi.noteOn(0, pitch, 80)).toArray());
            Rigs.pause(millis);
            cable.send(IntStream.of(chord).map(pitch -> Midi.noteOff(0, pitch)).toArray());
        }
        cable.send(0xb04200);
    }

    @Test
    void answersBackwardsInTheNextWindowOfTheInternalClockAndCanSendIt() {
        try (Running play = start(PLAY + " --preset retrograde --bpm 60 --send-clock")) {
            // The start begins a window.
            Stream.generate(cable::nextHeard)
                    .filter(it -> it.message() == Midi.START << 16)
                    .findFirst()
                    .orElseThrow();
            Rigs.pause(500);
            cable.send(0x903c40, 0x803c00);
            Rigs.pause(500);
            cable.send(0x904040, 0x804000);
            assertThat(Stream.generate(cable::nextHeard)
                            .map(Cable.Heard::message)
                            .filter(it -> it != Midi.CLOCK << 16)
                            .limit(4))
                    .containsExactly(0x904040, 0x804000, 0x903c40, 0x803c00);
            assertThat(play.printed()).contains("--click-out");
        }
    }

    @Test
    void followsMidiClockAndEndsADelayedNoteWhenTheClockVanishes() {
        try (Running play = start(PLAY + " --preset retrograde --clock midi")) {
            // At 50 beats a minute, a window is 48 pulses and lasts 2.4 seconds. The internal clock's lasts one.
            pulses(24);
            cable.send(Midi.START << 16);
            pulses(12);
            cable.send(0x903c40);
            pulses(18);
            cable.send(0x803c00, 0x904040);
            pulses(6);
            cable.send(0x804000);
            pulses(12);
            assertThat(cable.drain()).isEmpty();
            pulses(21);
            assertThat(cable.next(4)).isEqualTo("904040 804000 903c40 803c00");
            assertThat(play.printed()).doesNotContain("ended");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--window 1.5", "--window bar --metre 3/8"})
    void mirrorsAWindowOfItsOwnLengthAndRemembersIt(String options) {
        start(PLAY + " --preset retrograde --bpm 60 --send-clock " + options).close();
        cable.drain();
        try (Running play = start("play --no-stage")) {
            Stream.generate(cable::nextHeard)
                    .filter(it -> it.message() == Midi.START << 16)
                    .findFirst()
                    .orElseThrow();
            // The window is 36 pulses. A key that is down from its 6th to its 18th is answered from the 54th, and on
            // two beats from the 78th.
            cable.next(7);
            cable.send(0x903c40);
            cable.next(12);
            cable.send(0x803c00);
            assertThat(18
                            + Stream.generate(cable::nextHeard)
                                    .takeWhile(it -> it.message() != 0x903c40)
                                    .count())
                    .as(play.printed())
                    .isBetween(45L, 54L);
        }
    }

    @Test
    void answersAPhraseWithNoClock() {
        try (Running play = start(PLAY + " --preset retrograde --window phrase --phrase-gap 1.5")) {
            for (int pitch : new int[] {60, 62}) {
                cable.send(Midi.noteOn(0, pitch, 64));
                Rigs.pause(100);
                cable.send(Midi.noteOff(0, pitch));
                Rigs.pause(1000);
            }
            assertThat(cable.next(4)).isEqualTo("903e40 803e00 903c40 803c00");
            assertThat(play.printed()).doesNotContain("click");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"follow", "A-harmonic-minor"})
    void givesEMajorInAMinorItsGSharp(String key) {
        try (Running play = start(PLAY + " --preset third-down --split C4 --key " + key)) {
            cable.send(
                    0x902d40, 0x903040, 0x903440, 0x802d00, 0x803000, 0x803400, 0x902840, 0x902c40, 0x902f40, 0x904740);
            assertThat(cable.next(1)).as(play.printed()).isEqualTo("904440");
        }
    }

    @Test
    void thruIsACable() {
        start(PLAY + " --preset octave-up --thru --no-program-presets --pedal none")
                .close();
        try (Running play = start("play --no-stage")) {
            cable.send(0xb00005, 0xc00300, 0xb06500, 0xb06400, 0xb0060c, 0xb0427f);
            cable.sendExclusive(6);
            cable.sendExclusive(4104);
            cable.send(0xb05820, 0x903c40, 0xe00060, 0x803c30, 0xb07900, 0xfa0000, 0xf11000);
            assertThat(cable.next(17))
                    .isEqualTo(
                            "b00005 c00300 b06500 b06400 b0060c b0427f f00006 f01008 b05820 903c40 904840 e00060 803c30 804830 b07900 fa0000 f11000");
            cable.sendExclusive(20_000);
            cable.send(0xb00740);
            assertThat(cable.next(1)).isEqualTo("b00740");
            play.await("at most 16 KB");
        }
    }

    @Test
    void aProgramChangeThatPicksAPresetStillGoesThru() {
        try (Running play = start(PLAY + " --thru")) {
            cable.send(0xb00005, 0xc00100);
            assertThat(cable.next(2)).isEqualTo("b00005 c00100");
            play.await("an octave down");
        }
    }

    private void pulses(int count) {
        for (int i = 0; i < count; i++) {
            pulseNanos = Math.max(pulseNanos, System.nanoTime() - 50_000_000) + 50_000_000;
            cable.send(Midi.CLOCK << 16);
            Rigs.pause((pulseNanos - System.nanoTime()) / 1e6);
        }
    }

    /** Presses a pedal, at a foot's pace, until it is learnt. */
    private void learn(Running play, int controller) {
        play.await("Press and release");
        Retry.of("pressing the pedal CC " + controller, () -> "it was not learnt. Likewise printed:\n" + play.printed())
                .until(() -> {
                    cable.hold(controller);
                    Rigs.pause(500);
                    return play.printed().contains("is CC " + controller);
                });
    }

    @Test
    void aLearntTapSetsTheTempoThatIsRecorded() {
        Path take = folder.resolve("take.mid");
        try (Running play = start(PLAY + " --learn tap --record take.mid")) {
            learn(play, 80);
            for (int tap = 0; tap < 4; tap++) {
                Rigs.pause(1000);
                cable.send(0xb0507f, 0xb05000, 0x903c40, 0x803c00);
            }
            Rigs.await(
                    () -> "a tempo near 60 in the file",
                    () -> MidiFile.read(take).tempoMap().tempos().stream()
                            .anyMatch(tempo -> Math.abs(tempo.microsPerQuarter() - 1_000_000) < 200_000));
        }
    }

    @Test
    void theMorphControlMovesTheAnswerAndAHeldNoteEndsWhereItBegan() {
        try (Running play = start(PLAY + " --preset octave-up --morph-to octave-down")) {
            cable.send(0x904040);
            assertThat(cable.next(1)).isEqualTo("904c40");
            cable.send(0xb0107f);
            Retry.of("playing C4 after the morph", () -> "its answer was not C3")
                    .until(() -> {
                        cable.send(0x903c40, 0x803c00);
                        return cable.next(2).equals("903040 803000");
                    });
            cable.send(0x804000);
            assertThat(cable.next(1)).isEqualTo("804c00");
        }
    }

    @Test
    void playsADenseCheckpointWithinItsRange() {
        // Factor f joins cell f of x to the cell an octave up in y, and the one mapping is always on.
        int cells = DenseGae.CELLS;
        int factors = cells - 12 * Roll.STEPS;
        float[] u = new float[cells * factors];
        float[] v = new float[cells * factors];
        for (int f = 0; f < factors; f++) {
            u[f * factors + f] = 1;
            v[(f + 12 * Roll.STEPS) * factors + f] = 1;
        }
        Map<String, Tensor> tensors = Map.of(
                "U", new Tensor(List.of(cells, factors), u),
                "V", new Tensor(List.of(cells, factors), v),
                "W", filled(factors, 1, 8),
                "mapping.bias", filled(1, 1, 8),
                "x.bias", filled(1, cells, -4),
                "y.bias", filled(1, cells, -4));
        new Checkpoint(DenseGae.MODEL, Map.of(), tensors).write(folder.resolve("dense.safetensors"));
        try (Running play = start(PLAY + " --checkpoint dense.safetensors --key C")) {
            cable.hold(66, 60, 64, 62, 67);
            cable.hold(66, 72, 76, 74, 79);
            play.await("an octave up");
            cable.roundTrip();
            cable.send(0x901e40, 0x801e00, 0x903c40, 0x803c00);
            assertThat(cable.next(2)).isEqualTo("904840 804800");
        }
    }

    private static Tensor filled(int rows, int columns, float value) {
        float[] values = new float[rows * columns];
        Arrays.fill(values, value);
        return new Tensor(List.of(rows, columns), values);
    }

    @Test
    void unpluggingEndsTheNotesAndPluggingInCarriesOn() throws IOException {
        try (Running play = start(PLAY + " --preset octave-up")) {
            cable.send(0x903c40);
            assertThat(cable.next(1)).isEqualTo("904840");
            cable.unplug();
            play.await("Input closed");
            cable.plugIn();
            play.await("Input: ", 2);
            cable.send(0x903e40, 0x803e00);
            assertThat(cable.next(5)).isEqualTo("804800 b04000 b07b00 904a40 804a00");
        }
    }

    @Test
    void waitsForAKeyboardAndRemembersTheSetUpAndALearntPedal() throws IOException {
        try (Running play = start("play --no-stage --out cable --out-channel 3 --pedal learn --preset octave-up")) {
            learn(play, 64);
            play.await("capture is CC 64");
            cable.roundTrip();
            cable.hold(64, 60, 64, 62);
            cable.hold(64, 48, 52, 50);
            play.await("an octave down");
        }
        cable.drain();
        cable.unplug();
        try (Running play = start("play --no-stage")) {
            assertThat(play.printed()).contains("Waiting for a MIDI keyboard", "CC 64");
            cable.plugIn();
            play.await("Input: ");
            cable.send(0x903c40);
            assertThat(cable.next(1)).isEqualTo("923040");
        }
    }

    @Test
    void aRecordingOutlivesAKillAndHarmsNoEarlierOne() throws IOException {
        Files.writeString(folder.resolve("take.mid"), "last night");
        Path take = folder.resolve("take-2.mid");
        try (Running play = start(PLAY + " --preset octave-up --bpm 100 --record take.mid")) {
            cable.send(0x903c40, 0x803c00, 0x903e40);
            Rigs.await(
                    () -> "the notes in the file",
                    () -> MidiFile.read(take).pitchedNotes().size() == 4);
            play.signal("KILL");
            play.exitCode();
        }
        assertThat(folder.resolve("take.mid")).hasContent("last night");
        assertThat(new String(Files.readAllBytes(take), StandardCharsets.ISO_8859_1))
                .containsSubsequence("MTrk", "MTrk", "Player", "MTrk", "Counterpart");
        MidiFile file = MidiFile.read(take);
        assertThat(file.tempoMap().tempos())
                .extracting(TempoMap.Tempo::microsPerQuarter)
                .containsExactly(600_000);
        assertThat(file.events())
                .filteredOn(event -> Midi.isNoteOff(event.message()))
                .hasSize(4);
    }

    @Test
    void aFloodLosesNothing() {
        try (Running play = start(PLAY + " --preset octave-up")) {
            for (int i = 0; i < 3000; i++) {
                cable.send(Midi.noteOn(0, 40 + i % 11, 1 + i % 127), Midi.noteOff(0, 40 + i % 11));
                Rigs.pause(0.3);
            }
            for (int i = 0; i < 3000; i++) {
                assertThat(cable.next(2))
                        .isEqualTo("%x %x", Midi.noteOn(0, 52 + i % 11, 1 + i % 127), Midi.noteOff(0, 52 + i % 11));
            }
            assertThat(play.printed()).doesNotContain("ended");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--in nord --out none | The inputs: Cable",
                "--out synth | No audio device",
                "--in none --out jack | JACK"
            })
    void aPortThatIsNotThereGetsOneLine(String options, String cause) {
        try (Running play = Running.likewise(folder, cable.environment(), "play --no-stage " + options)) {
            assertThat(play.exitCode()).isOne();
            assertThat(play.printed()).contains(cause).hasLineCount(1);
        }
    }
}
