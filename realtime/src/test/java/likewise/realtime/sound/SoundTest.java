package likewise.realtime.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.midi.Midi;
import likewise.realtime.Audio;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.rigs.SineFont;
import likewise.realtime.settings.Patch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SineFont.class)
class SoundTest {
    private static final long SECOND = 1_000_000_000;

    @TempDir
    Path folder;

    private Audio render(String name, Timbre timbre, Consumer<EventSink> performance) throws Exception {
        assumeTrue(SoundFactory.availableNames().contains(name), "JSyn is not in this build");
        WavFile.write(folder.resolve("out.wav"), SoundFactory.create(name, timbre), 4 * SECOND, performance);
        return Audio.read(folder.resolve("out.wav"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"synth", "jsyn"})
    void soundsEachPartAtItsPitchTimeAndSide(String name) throws Exception {
        Audio audio = render(name, Timbre.DEFAULT, out -> {
            out.accept(SECOND / 2, EventType.PLAYER, Midi.noteOn(0, 57, 100));
            out.accept(SECOND, EventType.PLAYER, Midi.noteOff(0, 57));
            out.accept(2 * SECOND, EventType.COUNTERPART, Midi.noteOn(0, 73, 100));
            out.accept(5 * SECOND / 2, EventType.COUNTERPART, 0xe07f7f);
        });
        assertThat(audio.onsetSeconds()).isBetween(0.499, 0.51);
        assertThat(audio.pitchNear(57, 0.55, 0)).isEqualTo(57);
        assertThat(audio.pitchNear(73, 2.05, 1)).isEqualTo(73);
        assertThat(audio.pitchNear(73, 2.55, 1)).isEqualTo(75);
        assertThat(audio.level(57, 0.55, 0)).isGreaterThan(1.5 * audio.level(57, 0.55, 1));
        assertThat(audio.level(73, 2.05, 1))
                .isGreaterThan(1.5 * audio.level(73, 2.05, 0))
                .isGreaterThan(20 * audio.level(73, 1.79, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"synth", "jsyn"})
    void heedsVelocityAndASustainPedalOnAnyChannel(String name) throws Exception {
        Audio audio = render(name, new Timbre(Patch.ORGAN, Patch.ORGAN, null), out -> {
            out.accept(0, EventType.PLAYER, Midi.control(5, Midi.SUSTAIN, 127));
            for (int message : new int[] {0x903c78, 0x904328, 0x803c00, 0x804300}) {
                out.accept(0, EventType.PLAYER, message);
            }
            out.accept(SECOND, EventType.PLAYER, 0x904328);
            out.accept(2 * SECOND, EventType.PLAYER, Midi.control(5, Midi.SUSTAIN, 0));
        });
        assertThat(audio.level(60, 1.7, 0))
                .isGreaterThan(2 * audio.level(67, 1.7, 0))
                .isGreaterThan(30 * audio.level(60, 3.7, 0));
        assertThat(audio.level(67, 3.7, 0))
                .as("the key that was struck again")
                .isGreaterThan(0.5 * audio.level(67, 1.7, 0));
    }

    @ParameterizedTest
    @EnumSource(Patch.class)
    void jsynHolds32VoicesInEveryPatch(Patch patch) throws Exception {
        Audio audio = render(
                "jsyn",
                new Timbre(patch, patch, null),
                out -> IntStream.range(0, 32)
                        .forEach(i -> out.accept(0, EventType.PLAYER, Midi.noteOn(0, 60 + i, 40))));
        assertThat(IntStream.range(60, 92).mapToDouble(pitch -> audio.level(pitch, 0.3, 0)))
                .allMatch(level -> level > 40);
    }

    @ParameterizedTest
    @CsvSource({
        "synth, b06500 b06400 b0060c 903c64 e07f7f",
        "jsyn, b06500 b06400 b0060c 903c64 e07f7f",
        "synth, b06500 b06406 b0060f 993c64 e9554d e07f7f",
        "jsyn, b06500 b06406 b0060f 993c64 e9554d e07f7f",
        "synth, b00b00 b07900 904864",
        "jsyn, b00b00 b07900 904864"
    })
    void heedsBendRangesMpeAndAReset(String name, String messages) throws Exception {
        Audio audio = render(
                name,
                Timbre.DEFAULT,
                out -> Stream.of(messages.split(" "))
                        .forEach(message -> out.accept(0, EventType.COUNTERPART, Integer.parseInt(message, 16))));
        assertThat(audio.pitchNear(71, 0.1, 1)).isEqualTo(72);
        assertThat(audio.level(72, 0.1, 1)).isGreaterThan(40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"synth", "jsyn"})
    void allSoundOffSilencesWhatThePedalHolds(String name) throws Exception {
        Audio audio = render(name, new Timbre(Patch.ORGAN, Patch.ORGAN, null), out -> {
            IntStream.of(0xb0407f, 0x903c78, 0x803c00).forEach(message -> out.accept(0, EventType.PLAYER, message));
            out.accept(SECOND, EventType.PLAYER, 0xb07800);
        });
        assertThat(audio.level(60, 0.5, 0)).isGreaterThan(30 * audio.level(60, 2, 0));
    }

    @Test
    void playsASoundFontAndRefusesWhatIsNone() throws Exception {
        Path text = Files.writeString(folder.resolve("notes.sf2"), "RIFF but no more");
        assertThatThrownBy(() -> SoundFactory.create("synth", new Timbre(Patch.PIANO, Patch.PIANO, text)))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContaining("SoundFont");
        Path toneUp = Files.write(folder.resolve("tone-up.sf2"), SineFont.transposedBy(2));
        Audio audio = render(
                "synth",
                new Timbre(Patch.PIANO, Patch.PIANO, toneUp),
                out -> out.accept(0, EventType.PLAYER, 0x904564));
        assertThat(audio.pitchNear(69, 0.1, 0)).isEqualTo(71);
    }
}
