package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.live.Setup;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SyncMode;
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
        record Case(int[] chord, int overlap, int spread) {}
        List<Case> cases = new ArrayList<>();
        Performer player = Performer.of(preset);
        for (int[] chord : chords) {
            for (int overlap : new int[] {0, 10, 25, 60, 95}) {
                for (int spread : new int[] {0, 3, 9}) {
                    int at = 32 * cases.size();
                    cases.add(new Case(chord, overlap, spread));
                    player.chord(at, at + 7.5, chord).chord(at + 12, at + 20 + overlap * MS, C_MAJOR);
                    for (int i = 0; i < chord.length; i++) {
                        player.note(chord[chord.length - 1 - i], at + 20 + i * spread * MS, at + 27.5);
                    }
                }
            }
        }
        for (int i = 0; i < cases.size(); i++) {
            List<Integer> alone = pitches(player, 32 * i, 32 * i + 12);
            assertThat(pitches(player, 32 * i + 20, 32 * i + 32))
                    .as("%s, %s", Arrays.toString(cases.get(i).chord), cases.get(i))
                    .containsExactlyInAnyOrderElementsOf(alone)
                    .startsWith(alone.get(0));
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

    @ParameterizedTest
    @ValueSource(strings = {"arpeggio-up", "oom-pah"})
    void aSequencersLegatoIsHeardThroughACommonNoteThatIsStruckAgain(String preset) {
        Performer player = Performer.of(preset)
                .chord(0, 8 + 25 * MS, 53, 56)
                .note(60, 0, 8)
                .chord(8, 16, 55, 60, 64);
        assertThat(pitches(player, 8, 99))
                .isEqualTo(pitches(Performer.of(preset).chord(8, 16, 55, 60, 64), 8, 99));
    }

    @Test
    void aHandIsNotTakenForASequencerWhenOneKeyLeavesAsAnotherLands() {
        Performer player = Performer.of("arpeggio-up")
                .note(59, 0, 7.9)
                .note(62, 5 * MS, 8.6)
                .note(67, 9 * MS, 8.1)
                .note(52, 8.1, 11)
                .note(59, 8.2, 11)
                .note(56, 8.25, 11);
        assertThat(pitches(player, 8.1, 99)).containsExactly(52, 56, 59);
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
    @CsvSource({"fading-echoes, 73", "echo-2, 106"})
    void aPlayedNoteOutranksAnEcho(String preset, int echoVelocity) {
        Performer player = Performer.of(preset);
        for (int step = 0; step < 8; step += 2) {
            player.send(step, Midi.noteOn(0, 60, 100 + step)).send(step + 1.8, Midi.noteOff(0, 60));
        }
        assertThat(player.answers().stream().map(note -> note.replaceFirst("-.*", "")))
                .startsWith("60@0", "60@2", "60@4", "60@6")
                .hasSizeGreaterThan(4);
        assertThat(player.wire()).contains("903c64@0 ", "903c66@2 ", "903c68@4 ", "903c6a@6 ");
        // Of the three echoes that fall together next, the loudest is heard.
        assertThat(player.wire()).contains("903c" + Integer.toHexString(echoVelocity) + "@8 ");
    }

    /** Hands that land within 25 ms, early or late, and leave up to 90 ms before or after that. */
    @ParameterizedTest
    @CsvSource({
        "arpeggio-up, KEY",
        "arpeggio-up-down, GRID",
        "alberti-bass, GRID",
        "oom-pah, KEY",
        "oom-pah, GRID",
        "strum, KEY",
        "open-voicing, GRID"
    })
    void noHandSoundsTheOldChordOnceTheNewOneHasBegun(String preset, SyncMode sync) {
        Random random = new Random(Long.getLong("likewise.seed", 1));
        Performer player =
                new Performer(Performer.stack(preset), Setup.DEFAULT.wiring().with(Settings.SYNC, sync));
        double[] onsets = IntStream.range(0, 100)
                .mapToDouble(i -> 8 * i + 8 + random.nextDouble(-50, 50) * MS)
                .toArray();
        List<List<Integer>> chords = new ArrayList<>();
        for (int i = 0; i + 1 < onsets.length; i++) {
            // Chords take turns between the two whole-tone scales, so that a pitch tells its chord in any octave.
            int root = 46 + 2 * random.nextInt(8) + i % 2;
            chords.add(random.ints(0, 7)
                    .distinct()
                    .limit(3 + random.nextInt(2))
                    .mapToObj(step -> root + 2 * step)
                    .toList());
            double end = onsets[i + 1] + random.nextDouble(-70, 70) * MS;
            for (int pitch : chords.get(i)) {
                player.note(
                        pitch,
                        onsets[i] + (pitch == chords.get(i).get(0) ? 0 : random.nextDouble(25) * MS),
                        end + random.nextDouble(20) * MS);
            }
        }
        for (int i = 0; i < chords.size(); i++) {
            List<Integer> heard = pitches(player, onsets[i] + MS, onsets[i + 1] - MS);
            List<Integer> classes =
                    chords.get(i).stream().map(pitch -> pitch % 12).toList();
            assertThat(heard)
                    .as("chord %d, %s", i, chords.get(i))
                    .isNotEmpty()
                    .allMatch(pitch -> classes.contains(pitch % 12));
            if (!preset.equals("open-voicing")) {
                assertThat(heard.get(0) % 12)
                        .as("chord %d, %s", i, chords.get(i))
                        .isEqualTo(Collections.min(chords.get(i)) % 12);
            }
        }
    }

    @Test
    void aBassThatIsHeldStaysTheBassWhileTheOtherHandChanges() {
        Performer player = Performer.of("oom-pah")
                .note(48, 0, 15)
                .chord(0, 8 + 40 * MS, 64, 67, 72)
                .chord(8, 15, 65, 69, 74);
        assertThat(pitches(player, 8, 99)).containsExactlyInAnyOrder(36, 65, 69, 74);
    }
}
