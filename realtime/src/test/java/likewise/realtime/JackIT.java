package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.realtime.rigs.Cable;
import likewise.realtime.rigs.JackRig;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import likewise.realtime.rigs.SineFont;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JackIT {
    @TempDir
    Path folder;

    private Running play(JackRig jack, String options) {
        return Running.likewise(folder, jack.environment(), "play --no-stage --in jack --out jack " + options)
                .await("Ready");
    }

    private static Running record(JackRig jack) {
        Running recorder = jack.recorder();
        jack.connect("likewise:out", "dump:input");
        jack.connect("keys:out", "dump:input");
        jack.connect("keys:out", "likewise:in");
        return recorder;
    }

    @Test
    void anAnswerLeavesInItsNotesFrameAndSigtermEndsIt() {
        try (JackRig jack = new JackRig(folder);
                Running play = play(jack, "--preset octave-up")) {
            jack.start("jack_midiseq keys 7001 0 60 7000");
            Running recorder = record(jack);
            Rigs.await(recorder::printed, () -> JackRig.onsets(recorder, 72).size() >= 8);
            assertThat(JackRig.onsets(recorder, 60))
                    .containsAll(JackRig.onsets(recorder, 72).subList(0, 7));
            play.signal("TERM");
            play.exitCode();
            Rigs.await(
                    recorder::printed,
                    () -> JackRig.recorded(recorder).stream()
                            .filter(it -> Midi.data1(it.message()) == 72)
                            .reduce((earlier, later) -> later)
                            .filter(it -> Midi.isNoteOff(it.message()))
                            .isPresent());
            Ledger ledger = new Ledger();
            JackRig.recorded(recorder).stream()
                    .filter(it -> Midi.data1(it.message()) == 72)
                    .forEach(it -> ledger.hear(it.message()));
            ledger.assertSilent();
        }
    }

    @Test
    void delayedNotesLandOnTheirFramesAndFollowTheTransport() throws IOException {
        try (JackRig jack = new JackRig(folder);
                Running play = play(jack, "--preset retrograde --then octave-up --clock jack --bpm 120")) {
            // A timebase master at a tempo that its whole ticks keep exactly; a window is then 30,720 frames.
            Running master = jack.start("jack_transport");
            master.type("master\ntempo 187.5\nplay\n");
            jack.start("jack_midiseq keys 30720 0 60 100");
            Running recorder = record(jack);
            Rigs.await(recorder::printed, () -> JackRig.onsets(recorder, 72).size() >= 7);
            List<Long> frames = JackRig.onsets(recorder, 72);
            assertThat(IntStream.range(3, 7).mapToLong(i -> frames.get(i) - frames.get(i - 1)))
                    .as(play.printed())
                    .containsOnly(30_720L);
        }
    }

    @Test
    void aDyingServerLeavesNoNoteOnAnotherPortAndANewOneIsJoined() throws IOException {
        try (JackRig jack = new JackRig(folder);
                Cable cable = new Cable(folder)) {
            Map<String, String> environment = new HashMap<>(jack.environment());
            environment.putAll(cable.environment());
            try (Running play = Running.likewise(
                            folder,
                            environment,
                            "play --no-stage --in jack:keys --in cable --out cable --preset octave-up")
                    .await("Ready")) {
                jack.start("jack_midiseq keys 48000 0 60 47999");
                assertThat(cable.next(1)).isEqualTo("904840");
                jack.server().signal("KILL");
                play.await("The JACK server has gone");
                cable.send(0x903040, 0x803000);
                Ledger ledger = new Ledger();
                ledger.hear(0x904840);
                Stream.generate(cable::nextHeard)
                        .map(Cable.Heard::message)
                        .takeWhile(it -> it != 0x903c40)
                        .forEach(ledger::hear);
                ledger.assertSilent();

                jack.startServer();
                jack.start("jack_midiseq keys 48000 0 62 100");
                assertThat(cable.next(2)).isEqualTo("803c00 904a40");
            }
        }
    }

    @Test
    void eachConnectionIsASourceOfItsOwnAndSysExGoesThru() throws IOException {
        try (JackRig jack = new JackRig(folder);
                Running keys = jack.source("keys");
                Running daw = jack.source("daw");
                Running play =
                        play(jack, "--in jack:keys:out --in jack:daw:out --out jack:keys --preset octave-up --thru")) {
            Stream.of("keys:out", "daw:out", "keys:in").forEach(jack::awaitConnection);
            keys.type("903c40\n");
            keys.await("904840");
            String exclusive = "f0" + "01".repeat(4000) + "f7";
            daw.type("b07800\nb07b00\n" + exclusive + "\n");
            keys.await(exclusive);
            daw.type("903e40\n");
            keys.await("904a40");
            daw.close();
            keys.await("804a00");
            keys.type("b00740\n803c40\n");
            assertThat(keys.await("804840").printed().lines())
                    .as(play.printed())
                    .containsExactly(
                            "903c40", "904840", exclusive, "903e40", "904a40", "803e00", "804a00", "b00740", "803c40",
                            "804840");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oneClockOnTwoConnectionsReadsAsOne(boolean byHand) throws IOException {
        try (JackRig jack = new JackRig(folder);
                Running daw = jack.source("daw");
                Running play = play(jack, "--clock midi --record take.mid" + (byHand ? "" : " --in jack:daw"))) {
            for (String port : List.of("daw:out", "daw:twin")) {
                if (byHand) {
                    jack.connect(port, "likewise:in");
                }
                jack.awaitConnection(port);
            }
            daw.type("clock\n");
            Rigs.await(
                    play::printed,
                    () -> MidiFile.read(folder.resolve("take.mid")).tempoMap().tempos().stream()
                            .anyMatch(tempo -> Math.abs(tempo.microsPerQuarter() - 600_000) < 1000));
        }
    }

    /** The Linux recipe of docs/routing.md. */
    @Test
    void fluidSynthSoundsTheCounterpart() throws Exception {
        try (JackRig jack = new JackRig(folder)) {
            jack.start("fluidsynth -a jack -m jack " + SineFont.file());
            jack.start("jack_midiseq keys 48000 0 60 47000");
            try (Running play = Running.likewise(
                            folder,
                            jack.environment(),
                            "play --no-stage --in jack:keys --out jack:fluid --preset third-up --key C")
                    .await("Ready")) {
                Rigs.await(play::printed, () -> {
                    Running list = jack.start("jack_lsp -c likewise:out");
                    return list.exitCode() == 0 && list.printed().contains("fluidsynth");
                });
                String name = "fluidsynth-midi";
                assertThat(jack.start("jack_rec -f daw.wav -d 3 -b 16 " + name + ":left " + name + ":right")
                                .exitCode())
                        .isZero();
            }
            Audio audio = Audio.read(folder.resolve("daw.wav"));
            assertThat(audio.pitchNear(62, 2, 0)).isEqualTo(64);
            assertThat(audio.level(64, 2, 0)).isGreaterThan(20);
        }
    }
}
