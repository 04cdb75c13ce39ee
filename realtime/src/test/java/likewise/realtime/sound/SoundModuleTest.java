package likewise.realtime.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.realtime.Audio;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.rigs.SineFont;
import likewise.realtime.settings.Patch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Resets and zones, as they are heard in an organ. */
@ExtendWith(SineFont.class)
class SoundModuleTest {
    private static final String ZONE = "b06500 b06406 b0060f ";
    private static final String TWO_ZONES = "b06500 b06406 b00607 bf6500 bf6406 bf0607 ";

    private Sound sound = new ClickSound();

    private void open(String name) {
        assumeTrue(SoundFactory.availableNames().contains(name), "JSyn is not in this build");
        sound = SoundFactory.create(name, new Timbre(Patch.ORGAN, Patch.ORGAN, null));
    }

    @AfterEach
    void close() {
        sound.close();
    }

    /** The player's messages in hex, and the sound once it has settled. */
    private Audio play(String messages) {
        Stream.of(messages.split(" ")).forEach(message -> sound.play(EventType.PLAYER, Integer.parseInt(message, 16)));
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        byte[] block = new byte[Sound.BLOCK_BYTES];
        for (int i = 0; i < 600; i++) {
            sound.render(block);
            pcm.write(block, 0, i < 440 ? 0 : block.length);
        }
        return Audio.of(pcm.toByteArray());
    }

    private Audio afterReset(String messages) {
        sound.play(EventType.RESET, Midi.ALL_CHANNELS);
        return play(messages);
    }

    @ParameterizedTest
    @ValueSource(strings = {"synth", "jsyn"})
    void tunesEachNoteByItsZone(String name) {
        open(name);
        String[][] cases = {
            {"the master's tuning", ZONE + "b06402 b00643 914564"},
            {"fine tuning with a member's", ZONE + "b06401 b0067f b16500 b16402 b10642 914564"},
            {"a zone that has ended", ZONE + "b00600 e17f7f 914664"},
            {"a zone that is sent again", ZONE + "b06400 b0060c b16500 b16400 b10602 b06406 b0060f e07f7f e12b41 914564"
            },
            {"one member's range", ZONE + "b26500 b26400 b2060c e17f7f 913c64"},
            {"data entry after CC 121", "b06500 b06400 b07900 b0060c e07f7f 904664"},
            {"a key under the pedal", ZONE + "b0407f 914864 814800 e10044"}
        };
        for (String[] each : cases) {
            assertThat(afterReset(each[1]).pitchNear(71, 0, 0)).as(each[0]).isEqualTo(72);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"synth", "jsyn"})
    void aBendInAFullZoneMovesNoOtherKey(String name) {
        open(name);
        for (EventType part : new EventType[] {EventType.PLAYER, EventType.COUNTERPART}) {
            IntStream.of(0xb06500, 0xb06406, 0xb0060f).forEach(message -> sound.play(part, message));
            IntStream.range(1, 16).forEach(channel -> sound.play(part, Midi.noteOn(channel, 30, 1)));
        }
        play("914864");
        IntStream.range(1, 16).forEach(channel -> sound.play(EventType.COUNTERPART, Midi.bend(channel, 512)));
        assertThat(play("e20044").pitchNear(73, 0, 0)).isEqualTo(72);
    }

    @ParameterizedTest
    @ValueSource(strings = {"synth", "jsyn"})
    void aMastersVolumeAndPedalReachItsOwnMembersOnly(String name) {
        open(name);
        double full = play("904864").level(72, 0, 0);
        assertThat(afterReset(TWO_ZONES + "b00732 914864").level(72, 0, 0)).isCloseTo(full / 4, withinPercentage(15));
        assertThat(afterReset(TWO_ZONES + "b00732 9e4864").level(72, 0, 0)).isCloseTo(full, withinPercentage(15));
        Audio held = afterReset(TWO_ZONES + "b0407f 914664 9e4364 814600 8e4300");
        assertThat(held.level(70, 0, 0)).isGreaterThan(20 * held.level(67, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"synth", "jsyn"})
    void aResetEndsWhatThePedalHoldsAndPutsTheChannelBack(String name) {
        open(name);
        double full = play("904864").level(72, 0, 0);
        play("804800 b0407f 904364 804300 c04900 b00720 b00b20 b06500 b06402 b00643");
        Audio audio = afterReset("904864");
        assertThat(audio.level(72, 0, 0))
                .isCloseTo(full, withinPercentage(15))
                .isGreaterThan(20 * audio.level(70, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"synth", "jsyn"})
    void channelTenIsPitchedOnlyOnceItIsNoDrumPart(String name) {
        open(name);
        Audio drum = play("994564");
        sound.play(EventType.DRUM_CHANNELS, 0);
        assertThat(play("894500 994564").level(69, 0, 0)).isGreaterThan(40).isGreaterThan(20 * drum.level(69, 0, 0));
    }
}
