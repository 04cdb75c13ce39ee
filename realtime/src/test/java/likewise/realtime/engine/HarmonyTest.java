package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.Performer;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarmonyTest {
    private static Performer play(String preset, String key) {
        return new Performer(
                Performer.stack(preset).withKey(KeyChoice.parse(key)),
                Setup.DEFAULT.wiring().withZone(new Zone(1, 0, 127, false, null)));
    }

    private static Performer accompany(Performer player, int channel, double from, int... pitches) {
        IntStream.of(pitches)
                .forEach(pitch -> player.send(from, Midi.noteOn(channel, pitch, 70))
                        .send(from + 7.9, Midi.noteOff(channel, pitch)));
        return player;
    }

    private static Performer inAMinor(String preset) {
        return accompany(play(preset, "follow"), 1, 0, 45, 48, 52).melody(1, 69, 71, 72, 74, 76, 77, 79);
    }

    @Test
    void aChordOnAChannelThatIsNotAnsweredCountsFromTheNextNote() {
        assertThat(accompany(inAMinor("third-down"), 1, 8, 40, 44, 47)
                        .note(71, 8.1, 9)
                        .answers())
                .endsWith("68@8.1-9");
        assertThat(accompany(inAMinor("third-down"), 1, 8, 40, 43, 47)
                        .note(71, 8.1, 9)
                        .answers())
                .endsWith("67@8.1-9");
    }

    @ParameterizedTest
    @CsvSource({"third-up, 74@21", "sixth-down, 62@21"})
    void aChromaticRunOverAHeldChordLeavesItsScale(String preset, String answer) {
        Performer player = play(preset, "follow")
                .chord(0, 24, 48, 52, 55)
                .melody(4, IntStream.rangeClosed(60, 72).toArray());
        assertThat(player.note(71, 21, 22).onsets()).endsWith(answer);
    }

    @ParameterizedTest
    @CsvSource({"0, 77@8", "1, 77@8", "9, 78@8"})
    void thePedalHoldsAChordUnderANeighbourNoteUnlessItIsTheDrums(int channel, String answer) {
        Performer player = play("third-up", "follow")
                .send(0, Midi.control(channel, Midi.SUSTAIN, 127))
                .chord(0, 1, 48, 52, 55)
                .melody(4, 67, 66, 67)
                .send(10, Midi.control(channel, Midi.SUSTAIN, 0));
        assertThat(player.note(74, 8, 9).onsets()).endsWith(answer);
    }

    @Test
    void drumsAreLeftOut() {
        assertThat(accompany(inAMinor("third-down"), Midi.DRUM_CHANNEL, 8, 40, 44, 47)
                        .note(71, 8.1, 9)
                        .answers())
                .endsWith("67@8.1-9");
    }

    @Test
    void strandsFollowToo() {
        assertThat(accompany(inAMinor("mordent"), 1, 8, 38, 42, 45)
                        .note(76, 8.1, 10)
                        .onsets())
                .contains("76@8.1 78@8.6");
    }

    @Test
    void aSoundingNoteKeepsItsPitch() {
        assertThat(accompany(inAMinor("third-down"), 1, 9, 40, 44, 47)
                        .note(71, 8, 12)
                        .answers())
                .endsWith("67@8-12");
    }

    @ParameterizedTest
    @CsvSource({
        "D dorian, 69, 72, D dorian",
        "g Mixolydian, 62, 65, G mixolydian",
        "A harmonic minor, 64, 68, A harmonic minor",
        "a melodic minor, 62, 66, A melodic minor",
        "H, 59, 63, H major",
        "C#, 61, 65, C# major",
        "Db, 61, 65, Db major"
    })
    void playsInANamedScaleAndKeepsItsSpelling(String key, int played, int answer, String name) {
        Performer player = play("third-up", key).note(played, 0, 1);
        assertThat(player.answers()).containsExactly(answer + "@0-1");
        assertThat(player.said).containsExactly("Playing: a third up in " + name);
    }

    @Test
    void aPieceInOneKeyIsAnsweredAsIfItsKeyWereNamed() {
        int[] scale = {0, 2, 4, 5, 7, 9, 11};
        Random random = new Random(1);
        for (int tonic = 0; tonic < 12; tonic++) {
            int base = 60 + tonic;
            int[] tune = IntStream.concat(
                            IntStream.of(scale), random.ints(200, 0, 7).map(degree -> scale[degree]))
                    .map(step -> base + step)
                    .toArray();
            List<String> named = play("third-down", new Key(tonic, false).toString())
                    .melody(0, tune)
                    .answers();
            assertThat(play("third-down", "follow").melody(0, tune).answers())
                    .endsWith(named.subList(7, named.size()).toArray(String[]::new));
        }
    }
}
