package likewise.harmony;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.music.Key;
import likewise.music.ScaleMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Notes are semitones above a tonic, and each passage is played on all twelve. */
class ScaleFollowerTest {
    private static final String MAJOR = "0 2 4 5 7 9 11";
    private static final String MINOR = "0 2 3 5 7 8 10";
    private static final String MIXOLYDIAN = "0 2 4 5 7 9 10";

    private static int[] notes(String text) {
        return Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    private static final class Passage {
        private record Event(double seconds, Consumer<ScaleFollower> action) {}

        private final List<Event> events = new ArrayList<>();
        private final int tonic;
        private double seconds;

        Passage(int tonic) {
            this.tonic = tonic;
        }

        private void note(int pitch, double length) {
            double on = seconds;
            events.add(new Event(on, follower -> follower.strike(on, pitch)));
            events.add(new Event(on + length, follower -> follower.release(on + length, pitch)));
        }

        Passage chord(String notes, double length) {
            IntStream.of(notes(notes)).forEach(note -> note(48 + tonic + note, length));
            seconds += 0.3;
            return this;
        }

        Passage hold(String notes) {
            return chord(notes, 1000);
        }

        Passage pedal(boolean down) {
            double at = seconds;
            events.add(new Event(at, follower -> follower.sustain(at, down)));
            return this;
        }

        Passage melody(double each, double legato, int... notes) {
            for (int note : notes) {
                note(72 + tonic + note, each * legato);
                seconds += each;
            }
            return this;
        }

        Passage melody(String notes) {
            return melody(0.2, 0.9, notes(notes));
        }

        /** Each note of the scale, if it came next, would be answered in it. */
        void assertIsIn(String scale) {
            events.sort(Comparator.comparingDouble(Event::seconds));
            int[] degrees = notes(scale);
            for (int first : IntStream.range(0, 7).toArray()) {
                ScaleFollower follower = new ScaleFollower();
                events.stream()
                        .filter(event -> event.seconds() < seconds)
                        .forEach(event -> event.action().accept(follower));
                follower.strike(seconds, 96 + tonic + degrees[first]);
                int[] expected = IntStream.range(first, first + 7)
                        .map(i -> tonic + degrees[i % 7])
                        .toArray();
                assertThat(Integer.toHexString(follower.scale()))
                        .as("degree %d on %d", first + 1, tonic)
                        .isEqualTo(Integer.toHexString(ScaleMap.pack(expected)));
            }
        }
    }

    private static void onEveryTonic(Consumer<Passage> play) {
        IntStream.range(0, 12).mapToObj(Passage::new).forEach(play);
    }

    @ParameterizedTest
    @CsvSource({
        "0 4 7," + MAJOR,
        "7 12 15," + MINOR,
        "0 4 7 10," + MIXOLYDIAN,
        "4 7 11 12," + MAJOR,
        "0 3 7 10," + MINOR
    })
    void aChromaticRunLeavesAHeldChordItsScale(String chord, String scale) {
        Random random = new Random(1);
        for (int length = 3; length < 20; length += 2) {
            int from = random.nextInt(12);
            int direction = length % 4 - 2;
            int[] run =
                    IntStream.range(0, length).map(i -> from + direction * i).toArray();
            double each = 0.03 * (1 << random.nextInt(6));
            double legato = 0.5 + 0.4 * random.nextInt(3);
            onEveryTonic(it ->
                    it.hold(chord).melody(each, legato, run).melody(0.5, 1, 19).assertIsIn(scale));
            onEveryTonic(it -> it.pedal(true)
                    .chord(chord, 0.2)
                    .melody(each, legato, run)
                    .melody(0.5, 1, 19)
                    .assertIsIn(scale));
        }
    }

    @ParameterizedTest
    @CsvSource({"0 4 7, 0, 1, " + MAJOR, "0 4 7, 12, -1, " + MAJOR, "0 3 7, 3, 1, " + MINOR})
    void soDoesARunInOctavesWhicheverKeyLandsFirst(String chord, int from, int direction, String scale) {
        Random random = new Random(1);
        onEveryTonic(it -> {
            it.hold(chord);
            for (int i = 0; i <= 12; i++) {
                int first = 12 * random.nextInt(2);
                it.melody(0.01, 10, from + direction * i + first).melody(0.12, 0.8, from + direction * i + 12 - first);
            }
            it.assertIsIn(scale);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "0 4 7, 7 6 7, " + MAJOR,
        "0 4 7, 8 7 1 0, " + MAJOR,
        "0 4 7, 7 3 0, " + MAJOR,
        "0 4 7, 0 3 5 6 7, " + MAJOR,
        "0 3 7, 0 -1 0, " + MINOR,
        "0 3 7, 0 6 3 0, " + MINOR,
        "0 4 7 10, 3 4 0, " + MIXOLYDIAN
    })
    void soDoNeighbourNotesAndBlueNotes(String chord, String melody, String scale) {
        onEveryTonic(it -> it.hold(chord).melody(melody).assertIsIn(scale));
        onEveryTonic(it -> it.chord(chord, 0.35).pedal(true).melody(melody).assertIsIn(scale));
    }

    @ParameterizedTest
    @CsvSource({"0 4 7, 4 6 7, 0 2 4 6 7 9 11", "0 4 7, 12 10 7, " + MIXOLYDIAN, "0 3 7, 7 9 10, 0 2 3 5 7 9 10"})
    void aScalePassageOverAChordDoesCount(String chord, String melody, String scale) {
        onEveryTonic(it -> it.hold(chord).melody(melody).assertIsIn(scale));
    }

    @Test
    void aDominantInAKnownMinorKeyLeavesItMinor() {
        ScaleFollower follower = new ScaleFollower();
        follower.setKey(Key.parse("Am"));
        IntStream.of(52, 56, 59).forEach(pitch -> follower.strike(0, pitch));
        follower.strike(0.5, 69);
        assertThat(follower.scale()).isEqualTo(ScaleMap.pack(9, 11, 0, 2, 4, 5, 8));
    }

    @Test
    void aChordEndsWithThePedal() {
        onEveryTonic(it -> it.pedal(true)
                .chord("0 4 7", 0.2)
                .pedal(false)
                .melody("0 7 6 7")
                .assertIsIn("0 2 4 6 7 9 11"));
    }

    @Test
    void aKeyOutlastsARunWithOrWithoutAChord() {
        onEveryTonic(it -> it.melody(MAJOR).melody("0 1 2 3 4 5 6 7").assertIsIn(MAJOR));
        onEveryTonic(it -> it.melody(MAJOR).hold("2 5 9").melody("9 8 9 10 11").assertIsIn(MAJOR));
    }

    @ParameterizedTest
    @CsvSource({"0 4 7," + MAJOR, "7 4 0," + MAJOR, "3 7 0," + MINOR})
    void anOpeningTriadGivesItsOwnScale(String melody, String scale) {
        onEveryTonic(it -> it.melody(melody).assertIsIn(scale));
    }
}
