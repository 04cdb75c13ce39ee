package likewise.realtime.ports.jack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.realtime.ports.jack.PlayedSong.Master;
import likewise.realtime.rigs.Song;
import likewise.realtime.rigs.Song.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The engine under each kind of timebase master. Times are in quarter notes. */
class JackTransportTest {
    private static final int[] ALBERTI = {48, 55, 52, 55};

    static Stream<Arguments> metres() {
        return Stream.of(Master.values())
                .flatMap(master -> Stream.of(
                        Arguments.of(master, 4, 4),
                        Arguments.of(master, 6, 8),
                        Arguments.of(master, 7, 8),
                        Arguments.of(master, 5, 16),
                        Arguments.of(master, 3, 2)));
    }

    static Stream<Arguments> changes() {
        int[][] changes = {{4, 4, 3, 4}, {3, 4, 4, 4}, {4, 4, 7, 8}, {7, 8, 4, 4}, {3, 4, 6, 8}, {6, 8, 5, 4}};
        return Stream.of(Master.values())
                .flatMap(master -> Stream.of(changes)
                        .map(it ->
                                Arguments.of(master, new Part(1, 120, it[0], it[1]), new Part(2, 120, it[2], it[3]))));
    }

    private static String onset(int pitch, double quarters) {
        return pitch + "@" + Double.toString(quarters).replaceFirst("\\.0$", "");
    }

    /** Sixteenths that fall by semitones. */
    private static String falling(int pitch, double from, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> onset(pitch - i, from + i / 4.0))
                .collect(Collectors.joining(" "));
    }

    /** With its bass at the start. */
    private static String alberti(double from, double to) {
        return IntStream.range(0, (int) (4 * (to - from)))
                .mapToObj(i -> onset(ALBERTI[i % 4], from + i / 4.0))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @MethodSource("metres")
    void readsTheTempoHoweverItIsStatedAndThroughALoop(Master master, int count, int unit) {
        PlayedSong played = new PlayedSong(new Song(new Part(1, 120, count, unit)), master, 128, "retrograde");
        List<Double> tempos = played.roll(0, 4).roll(0, 4).tempos();
        // The first two beats show what the master means by one.
        assertThat(tempos.subList(tempos.size() / 4 + 50, tempos.size())).containsOnly(120.0);
    }

    @ParameterizedTest
    @CsvSource({"IN_QUARTERS, 8", "IN_BEATS, 8", "IN_QUARTERS, 2", "IN_BEATS, 2", "ARDOUR, 4"})
    void theTempoIsRightWithinFiftyMilliseconds(Master master, int unit) {
        PlayedSong played = new PlayedSong(new Song(new Part(1, 120, 4, unit)), master, 128, "retrograde");
        assertThat(played.roll(0, 2).roll(0, 2).tempos().stream().skip(16)).containsOnly(120.0);
    }

    @ParameterizedTest
    @MethodSource("metres")
    void aRetrogradeTurnsEachBar(Master master, int count, int unit) {
        Part part = new Part(1, 131, count, unit);
        double bar = part.barQuarters();
        int steps = (int) (4 * bar);
        PlayedSong played = new PlayedSong(new Song(part).run(50, bar, 0.25, steps), master, 1024, "retrograde");
        assertThat(played.roll(0, 3 * bar).answers(0)).isEqualTo(falling(49 + steps, 2 * bar, steps));
    }

    @ParameterizedTest
    @MethodSource("metres")
    void aFigurePlaysSixteenths(Master master, int count, int unit) {
        Part part = new Part(1, 97, count, unit);
        double bar = part.barQuarters();
        PlayedSong played = new PlayedSong(new Song(part).chord(bar, bar + 4, 48, 52, 55), master, 256, "alberti-bass");
        assertThat(played.roll(0, bar + 5).answers(0)).isEqualTo(alberti(bar, bar + 4));
    }

    /** Ardour shows the new length only as the first such bar ends, so that bar's first answer may be a period late. */
    @ParameterizedTest
    @MethodSource("changes")
    void aRetrogradeFollowsAChangeOfMetre(Master master, Part before, Part after) {
        double change = before.barQuarters();
        double bar = after.barQuarters();
        int steps = (int) (4 * bar);
        Song song = new Song(before, after).run(40, change, 0.25, 2 * steps);
        String answers = new PlayedSong(song, master, 512, "retrograde")
                .roll(0, change + 3 * bar)
                .answers(0);
        assertThat(answers)
                .contains(falling(38 + steps, change + bar + 0.25, steps - 1))
                .endsWith(falling(39 + 2 * steps, change + 2 * bar, steps));
        assertThat(answers.replaceAll("\\(.*?\\)", "")).contains(onset(39 + steps, change + bar) + " ");
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aHeldFigureFindsTheBeatsOfANewMetre(Master master, Part before, Part after) {
        // Bars of seven eighths share the beat of a figure that runs on with every other one.
        double later = before.barQuarters() + (master == Master.ARDOUR ? 3 : 2) * after.barQuarters();
        Song song = new Song(before, after).chord(0, later + 2, 48, 52, 55);
        assertThat(new PlayedSong(song, master, 512, "alberti-bass")
                        .roll(0, later + 3)
                        .answers(0))
                .endsWith(alberti(later, later + 2));
    }

    @ParameterizedTest
    @EnumSource
    void aHeldFigureFollowsAChangeOfTempo(Master master) {
        Song song = new Song(new Part(1, 100, 4, 4), new Part(2, 143.5, 4, 4)).chord(2, 12, 48, 52, 55);
        assertThat(new PlayedSong(song, master, 1024, "alberti-bass")
                        .roll(0, 13)
                        .answers(0))
                .endsWith(alberti(6, 12));
    }

    @ParameterizedTest
    @MethodSource("metres")
    void aHeldFigureIsOnTheBeatAfterAStopAndEachJump(Master master, int count, int unit) {
        Part part = new Part(1, 120, count, unit);
        double bar = part.barQuarters();
        PlayedSong played = new PlayedSong(new Song(part), master, 512, "alberti-bass").hold(48, 52, 55);
        played.roll(0, 5.37)
                .stop(0.83)
                .roll(4 * bar + 0.1, 4 * bar + 4.2)
                .await(3)
                .roll(9 * bar + 0.06, 9 * bar + 4.2);
        assertThat(played.answers(1)).contains(alberti(4 * bar + 2, 4 * bar + 4));
        assertThat(played.answers(2)).contains(alberti(9 * bar + 2, 9 * bar + 4));
    }

    @ParameterizedTest
    @EnumSource
    void aLoopKeepsItsAnswerThoughJackWaitsForItsClients(Master master) {
        Song song = new Song(new Part(1, 125, 3, 4)).run(60, 3, 0.25, 8);
        PlayedSong played = new PlayedSong(song, master, 768, "retrograde");
        assertThat(played.roll(0, 6).await(3).roll(3, 6).answers(1)).isEqualTo(falling(67, 4, 8));
    }

    @Test
    void aStopDropsTheAnswerThatWasDue() {
        Song song = new Song(new Part(1, 120, 4, 4)).run(60, 0, 0.25, 8);
        PlayedSong played = new PlayedSong(song, Master.ARDOUR, 512, "retrograde");
        assertThat(played.roll(0, 4).stop(2).roll(8, 12).answers(1)).isEmpty();
    }

    @Test
    void aTempoOfAnyValueIsFoundThoughItIsNotStated() {
        Song song = new Song(new Part(1, 120, 4, 4), new Part(2, 87.654, 4, 4));
        List<Double> tempos = new PlayedSong(song, Master.ARDOUR, 256, "retrograde")
                .roll(0, 12)
                .tempos();
        assertThat(tempos.get(tempos.size() - 1)).isCloseTo(87.654, within(0.02));
    }
}
