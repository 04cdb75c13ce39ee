package likewise.infer.accompaniment;

import static likewise.player.Spans.STEP;
import static likewise.player.Spans.notes;
import static likewise.player.Spans.pair;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.gae.Checkpoint;
import likewise.gae.VoicingGae;
import likewise.harmony.ChordFigure;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Pitch;
import likewise.pattern.Accompaniment;
import org.junit.jupiter.api.Test;

class AccompanimentSearchTest {
    private static final AccompanimentSearch SEARCH = new AccompanimentSearch(new VoicingGae(Checkpoint.shipped()));

    private static final String C_AND_F = "C3+E3+G3@0-16 F3+A3+C4@16-31";

    /** A bar of eighths for C major, and one for F major. */
    private static final String BROKEN = "C2 G2 E3 G2 C3 G2 E3 G2 F2 C3 A3 C3 F3 C3 A3 C3";

    /** Returns a pair whose phrase B plays some pitches in turn, with gaps in steps that go round. Each note fills its gap. */
    private static PhrasePair inRhythm(String a, String pitches, double... gaps) {
        StringBuilder b = new StringBuilder();
        double onset = 0;
        int stroke = 0;
        for (String pitch : pitches.split(" ", -1)) {
            double next = onset + gaps[stroke++ % gaps.length];
            b.append(pitch + "@" + onset + "-" + next + " ");
            onset = next;
        }
        return pair(a, b.toString());
    }

    private static Optional<AccompanimentFit> search(PhrasePair... pairs) {
        return SEARCH.read(List.of(pairs), Key.C_MAJOR, STEP);
    }

    private static Accompaniment accompaniment(PhrasePair... pairs) {
        AccompanimentFit fit = search(pairs).orElseThrow();
        assertThat(fit.fault()).isNull();
        return fit.reading().accompaniment();
    }

    private static List<ChordFigure> figures(Accompaniment accompaniment) {
        return accompaniment.shownChords().stream()
                .map(Accompaniment.ShownChord::figure)
                .toList();
    }

    private static List<Double> onsets(ChordFigure figure) {
        return figure.tones().stream().map(ChordFigure.Tone::onset).toList();
    }

    private static String pitches(ChordFigure figure) {
        return figure.tones().stream().map(tone -> Pitch.name(tone.pitch())).collect(Collectors.joining(" "));
    }

    @Test
    void givesEachChordTheNotesThatWerePlayedForIt() {
        Accompaniment found = accompaniment(inRhythm(C_AND_F, BROKEN, 2));
        assertThat(figures(found))
                .extracting(AccompanimentSearchTest::pitches)
                .containsExactly("C2 G2 E3 G2 C3 G2 E3 G2", "F2 C3 A3 C3 F3 C3 A3 C3");
        assertThat(found.shownChords())
                .extracting(Accompaniment.ShownChord::keys)
                .containsExactly(List.of(48, 52, 55), List.of(53, 57, 60));
    }

    @Test
    void putsUnevenStrokesOnTheClocksPulse() {
        Accompaniment found = accompaniment(inRhythm(C_AND_F, BROKEN, 2.1, 2.05, 1.9, 2.15, 2));
        assertThat(found.lockedToClock()).isTrue();
        assertThat(figures(found)).hasSize(2).allSatisfy(figure -> {
            assertThat(figure.lengthSteps()).isEqualTo(16);
            assertThat(onsets(figure)).containsExactly(0.0, 2.0, 4.0, 6.0, 8.0, 10.0, 12.0, 14.0);
        });
    }

    @Test
    void keepsASpeedThatIsNoNoteValueOfTheClock() {
        Accompaniment found = accompaniment(inRhythm("C3+E3+G3@0-18.6 F3+A3+C4@18.6-36", BROKEN, 2.32));
        assertThat(found.lockedToClock()).isFalse();
        assertThat(figures(found).get(0).lengthSteps()).isCloseTo(8 * 2.32, within(0.4));
    }

    @Test
    void keepsASwing() {
        ChordFigure figure =
                figures(accompaniment(inRhythm(C_AND_F, BROKEN, 2.4, 1.6))).get(0);
        assertThat(onsets(figure).get(1)).isCloseTo(2.4, within(0.1));
        assertThat(onsets(figure).get(2)).isEqualTo(4);
    }

    @Test
    void givesAShorterChordFewerPulses() {
        Accompaniment found = accompaniment(inRhythm(
                "C3+E3+G3@0-16 F3+A3+C4@16-24 G3+B3+D4@24-31.5", "C2 G2 E3 G2 C3 G2 E3 G2 F2 C3 A3 C3 G2 D3 B3 D3", 2));
        assertThat(figures(found)).extracting(ChordFigure::lengthSteps).containsExactly(16.0, 8.0, 8.0);
    }

    @Test
    void findsTheChordsOfAPhraseBThatTakesTwiceAsLongAsPhraseA() {
        Accompaniment found = accompaniment(inRhythm("C3+E3+G3@0-8 F3+A3+C4@8-15.5", BROKEN, 2));
        assertThat(figures(found)).extracting(ChordFigure::lengthSteps).containsExactly(16.0, 16.0);
    }

    @Test
    void leavesOutAPauseBetweenTwoChords() {
        PhrasePair paused = inRhythm(C_AND_F, BROKEN, 2, 2, 2, 2, 2, 2, 2, 12, 2, 2, 2, 2, 2, 2, 2, 2);
        assertThat(figures(accompaniment(paused))).hasSize(2).allSatisfy(figure -> {
            assertThat(figure.lengthSteps()).isEqualTo(16);
            assertThat(onsets(figure)).containsExactly(0.0, 2.0, 4.0, 6.0, 8.0, 10.0, 12.0, 14.0);
        });
    }

    @Test
    void makesASectionOfEachPairAtTheSpeedOfTheFirst() {
        PhrasePair slower =
                inRhythm("A2+C3+E3@0-18.6 G2+B2+D3@18.6-36", "A1 E2 C3 E2 A2 E2 C3 E2 G1 D2 B2 D2 G2 D2 B2 D2", 2.32);
        Accompaniment found = accompaniment(inRhythm(C_AND_F, BROKEN, 2), slower);
        assertThat(found.sections())
                .extracting(section -> section.chords().size())
                .containsExactly(2, 2);
        assertThat(figures(found))
                .allSatisfy(figure -> assertThat(figure.lengthSteps()).isCloseTo(16, within(1e-9)));
    }

    @Test
    void keepsARolledChordButNotAHandsSpread() {
        ChordFigure figure = figures(accompaniment(pair(
                        "C3+E3+G3@0-15", "C2@0-4 C3@4-8 E3@4.24-8 G3@4.48-8 G2@8-12 C3@12-16 E3@12.08-16 G3@12.16-16")))
                .get(0);
        assertThat(onsets(figure)).containsExactly(0.0, 4.0, 4.0, 4.0, 8.0, 12.0, 12.0, 12.0);
        assertThat(figure.tones())
                .extracting(tone -> Math.round(4 * tone.lag()))
                .containsExactly(0L, 0L, 1L, 2L, 0L, 0L, 0L, 0L);
    }

    @Test
    void measuresLevelsAgainstTheHeldKeysAndEndsNotesWithTheirChord() {
        List<Note> b = List.of(
                new Note(36, 0, 24 * STEP, 100),
                new Note(52, 4 * STEP, 2 * STEP, 40),
                new Note(55, 8 * STEP, 2 * STEP, 40),
                new Note(52, 12 * STEP, 2 * STEP, 40));
        ChordFigure figure = figures(accompaniment(new PhrasePair(new Phrase(notes("C3+E3+G3@0-15")), new Phrase(b))))
                .get(0);
        assertThat(figure.tones()).extracting(ChordFigure.Tone::level).containsExactly(1.25, 0.5, 0.5, 0.5);
        assertThat(figure.tones().get(0).length()).isEqualTo(figure.lengthSteps());
    }

    @Test
    void countsAnInversionAsAnotherChordButNotAnotherOctave() {
        PhrasePair pair =
                inRhythm("C3+E3+G3@0-8 E3+G3+C4@8-16 C4+E4+G4@16-23.5", "C2 G2 E3 G2 E2 C3 G3 C3 C2 G2 E3 G2", 2);
        assertThat(search(pair).orElseThrow().differentChordCount()).isEqualTo(2);
    }

    @Test
    void refusesNotesThatLieOutsideTheirChords() {
        PhrasePair pair = inRhythm(C_AND_F, "D2 A2 F3 A2 B2 A2 F3 A2 G2 D3 B3 D3 E3 D3 B3 D3", 2);
        assertThat(search(pair).orElseThrow().fault()).contains("too many of its notes lie outside their chords");
    }

    @Test
    void refusesAllPairsForTheFaultOfOne() {
        PhrasePair foreign = inRhythm(C_AND_F, "D2 A2 F3 A2 B2 A2 F3 A2 G2 D3 B3 D3 E3 D3 B3 D3", 2);
        assertThat(search(inRhythm(C_AND_F, BROKEN, 2), foreign).orElseThrow().fault())
                .contains("outside their chords");
    }

    @Test
    void refusesAPhraseBThatThePulseCannotGiveBack() {
        // E3 is struck twice within 25 ms, and no pulse is fine enough to hold both notes.
        PhrasePair pair = pair("C3+E3+G3@0-15", "C2@0-4 E3@4-4.1 E3@4.2-8 G3@8-12 E3@12-16");
        assertThat(search(pair).orElseThrow().fault()).contains("keeps no steady pulse");
    }

    @Test
    void findsNothingIfPhraseAIsAMelody() {
        assertThat(search(inRhythm("C3@0-16 F3@16-31", BROKEN, 2))).isEmpty();
    }

    @Test
    void findsNothingInOneStrokeForEachChord() {
        assertThat(search(pair(C_AND_F, "C2+G2+E3@0-16 F2+C3+A3@16-32"))).isEmpty();
    }

    @Test
    void readsSixteenChordsButNoMore() {
        assertThat(accompaniment(onCMajor(16)).shownChords()).hasSize(16);
        assertThat(search(onCMajor(17))).isEmpty();
    }

    /** Returns a pair in which C major is struck several times, and gets a bass note and a chord each time. */
    private static PhrasePair onCMajor(int times) {
        String a = IntStream.range(0, times)
                .mapToObj(i -> "C3+E3+G3@" + 8 * i + "-" + (8 * i + 7.5))
                .collect(Collectors.joining(" "));
        return inRhythm(a, "C2 E3+G3 ".repeat(times).trim(), 4);
    }
}
