package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chords change cleanly however the hands land. A step is 125 ms. */
class ChordChangeTest {
    private static final double MS = 1 / 125.0;
    private static final int[] C_MAJOR = {48, 52, 55};
    private static final int[] D_MINOR = {50, 53, 57};

    /** The pitches that begin from one step up to another. */
    static List<Integer> pitches(Performer player, double from, double to) {
        return player.sent(EventType.COUNTERPART).stream()
                .filter(it -> Midi.isNoteOn(it.message()) && it.step() >= from - 1e-3 && it.step() < to - 1e-3)
                .map(it -> Midi.data1(it.message()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02})
    void threeQuantisedBarsGive48Notes(double roundingMillis) {
        double late = roundingMillis * MS;
        Performer player = Performer.of("arpeggio-up")
                .chord(0, 16 + late, C_MAJOR)
                .chord(16 + late, 32 + late, 48, 53, 57)
                .chord(32 + late, 48 + late, 47, 50, 55);
        assertThat(pitches(player, 0, 99)).hasSize(48);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"arpeggio-up", "arpeggio-down", "alberti-bass", "oom-pah", "strum", "bass-line", "open-voicing"})
    void aChordThatOverlapsTheLastSoundsAsItDoesAlone(String preset) {
        int[][] chords = {D_MINOR, {47, 50, 53, 57}, {57, 60, 64}, {41, 45, 47}, {62, 65, 69, 72}};
        for (int[] chord : chords) {
            List<Integer> alone = pitches(Performer.of(preset).chord(8, 15.5, chord), 8, 99);
            for (int overlap : new int[] {0, 10, 25, 60, 95}) {
                for (int spread : new int[] {0, 3, 9}) {
                    Performer player = Performer.of(preset).chord(0, 8 + overlap * MS, C_MAJOR);
                    for (int i = 0; i < chord.length; i++) {
                        player.note(chord[chord.length - 1 - i], 8 + i * spread * MS, 15.5);
                    }
                    assertThat(pitches(player, 8, 99))
                            .as("%s, %d ms of overlap, keys %d ms apart", Arrays.toString(chord), overlap, spread)
                            .containsExactlyInAnyOrderElementsOf(alone)
                            .startsWith(alone.get(0));
                }
            }
        }
    }

    @Test
    void aChordThatKeepsOneNoteNeverSoundsThoseThatAreLeaving() {
        for (int beat = 8; beat < 11; beat++) {
            Performer player = Performer.of("arpeggio-up")
                    .note(48, 0, 15.5)
                    .chord(0, beat + 60 * MS, 52, 55)
                    .chord(beat, 15.5, 53, 57);
            assertThat(pitches(player, beat, 99)).hasSize(16 - beat).containsOnly(48, 53, 57);
        }
    }

    @Test
    void theLowestOfFourKeysIsWaitedFor() {
        Performer player = Performer.of("arpeggio-up")
                .note(64, 0, 3.5)
                .note(67, 2 * MS, 3.5)
                .note(71, 4 * MS, 3.5)
                .note(60, 25 * MS, 3.5);
        assertThat(pitches(player, 0, 99)).containsExactly(60, 64, 67, 71);
    }

    @ParameterizedTest
    @CsvSource({
        "arpeggio-up, 60, 64@0-0.4 60@0.4-0.9 64@1-1.9 67@2-2.9 71@3-3.9",
        "arpeggio-up, 74, 64@0-0.9 67@1-1.9 71@2-2.9 74@3-3.9",
        "bass-line, 60, 52@0-0.4 48@0.4-3.5"
    })
    void aWrongGuessGivesWayToALateKeyAndARightOneStays(String preset, int late, String notes) {
        Performer player = Performer.of(preset).chord(0, 3.5, 64, 67, 71).note(late, 0.4, 3.5);
        assertThat(player.answers()).containsExactly(notes.split(" "));
    }

    @Test
    void aStrumStrikesEachKeyOnceThoughItsLowestIsLate() {
        Performer player = Performer.of("strum").chord(0, 4, 64, 67, 71).note(60, 20 * MS, 4);
        assertThat(pitches(player, 0, 99)).containsExactly(64, 60, 67, 71);
    }

    @Test
    void theOldChordsStepEndsWhenTheNewChordIsLate() {
        Performer player = Performer.of("arpeggio-up").chord(0, 3.3, C_MAJOR).chord(3.3, 4, D_MINOR);
        assertThat(player.answers()).endsWith("48@3-3.3", "50@3.3-4.2");
    }

    @Test
    void noStepFallsBetweenAHandsReleases() {
        Performer player = Performer.of("arpeggio-up")
                .note(48, 0, 4 - 8 * MS)
                .note(52, 0, 4 + 4 * MS)
                .note(55, 0, 4 + 15 * MS);
        assertThat(pitches(player, 0, 99)).containsExactly(48, 52, 55, 48);
    }

    @Test
    void keysThatShareATimestampSoundAtOnceAndOnTime() {
        assertThat(Performer.of("arpeggio-up")
                        .chord(0, 3, C_MAJOR)
                        .chord(3, 5, 50, 57)
                        .onsets())
                .isEqualTo("48@0 52@1 55@2 50@3 57@4");
        assertThat(Performer.of("arpeggio-up")
                        .note(48, 0, 6)
                        .chord(0, 4, 52, 55)
                        .note(53, 4, 6)
                        .note(57, 4, 6)
                        .onsets())
                .isEqualTo("48@0 52@1 55@2 48@3 53@4 57@5");
    }

    @Test
    void theOtherHandsChordIsNotTakenForANewBass() {
        assertThat(Performer.of("bass-line")
                        .chord(0, 8, C_MAJOR)
                        .chord(4, 6, 64, 67, 72)
                        .onsets())
                .isEqualTo("36@0");
    }

    @Test
    void aZonesKeysAreOneChordAndEachKeepsItsBend() {
        Performer player = Performer.of("arpeggio-up")
                .hex(0, "b06500 b06406 b0060f e20050 913c40 924040 934340")
                .hex(3, "813c00 824000 834300");
        assertThat(player.wire())
                .containsSubsequence("913c40@0", "e20050@1", "924040@1", "934340@2")
                .doesNotContain("e10050", "e30050");
        assertThat(pitches(player, 0, 99)).containsExactly(60, 64, 67);
    }

    @ParameterizedTest
    @CsvSource({"63, 60@0 64@1", "0, 60@0.23 64@0.23 60@1.2 64@1.2"})
    void aGuitarsChannelsAreOneChordIfTheyAreNamed(int channels, String onsets) {
        Wiring wiring = Setup.DEFAULT.wiring().withZone(new Zone(Zone.ALL_CHANNELS, 0, 127, false, null, channels));
        Performer player = new Performer(Performer.stack("arpeggio-up"), wiring)
                .hex(0, "903c40 954040")
                .hex(1.5, "803c00 854000");
        assertThat(player.onsets().split(" ")).containsExactlyInAnyOrder(onsets.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fading-echoes", "dotted-echo"})
    void aPlayedNoteOutranksAnEcho(String preset) {
        Performer player = Performer.of(preset);
        for (int step = 0; step < 8; step += 2) {
            player.send(step, Midi.noteOn(0, 60, 100 + step)).send(step + 1.8, Midi.noteOff(0, 60));
        }
        assertThat(player.answers().stream().map(note -> note.replaceFirst("-.*", "")))
                .startsWith("60@0", "60@2", "60@4", "60@6")
                .hasSizeGreaterThan(4);
        assertThat(player.wire()).contains("903c64@0 ", "903c66@2 ", "903c68@4 ", "903c6a@6 ");
    }
}
