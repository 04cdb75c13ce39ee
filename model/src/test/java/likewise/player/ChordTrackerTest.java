package likewise.player;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.music.ScaleMap;
import org.junit.jupiter.api.Test;

class ChordTrackerTest {
    /**
     * Plays keys into a tracker at 120 BPM, and stands in for the planner. Each chord that the tracker hands over is
     * noted with its time in milliseconds, such as "C4 E4 G4 @29".
     */
    private static final class Hand implements Planner<String> {
        final PlayerClock clock = new PlayerClock(new BarLines());
        final NoteGroup<String> chord = new NoteGroup<>(8, clock, new FigureControls());
        final Keystrokes sink = new Keystrokes();
        final ChordTracker<String> tracker = new ChordTracker<>(clock, sink, 1);
        final List<String> decided = new ArrayList<>();

        /** The preset must have been shown on triads. */
        Hand(String preset) {
            chord.reset(true, 0, new LayerHistory(), 0, 1);
            chord.pattern = Patterns.shipped(preset);
            chord.planner = this;
            chord.figure.takeOverStart = Double.NaN;
            tracker.reset(chord);
        }

        /** With a figure that goes round. */
        Hand() {
            this("arpeggio-up");
        }

        /**
         * Lets the time run on to some milliseconds. What falls due at that very moment waits for the keys that move
         * then.
         */
        Hand at(double millis) {
            while (tracker.dueOf(chord) < clock.stepsIn(millis)) {
                clock.nowSteps = Math.max(clock.nowSteps, tracker.dueOf(chord));
                tracker.playNext(chord);
            }
            clock.nowSteps = clock.stepsIn(millis);
            return this;
        }

        /** Presses keys at one instant, as a sequencer does. */
        Hand press(String names) {
            for (String name : names.split(" ")) {
                int pitch = Pitch.parse(name);
                tracker.press(chord, pitch, Midi.noteOn(0, pitch, 80), ScaleMap.NONE);
            }
            return this;
        }

        /** Presses keys 4 ms apart from some time on, as fingers do. */
        Hand land(double millis, String names) {
            String[] each = names.split(" ");
            IntStream.range(0, each.length).forEach(i -> at(millis + 4 * i).press(each[i]));
            return this;
        }

        Hand lift(String names) {
            for (String name : names.split(" ")) {
                tracker.lift(chord, chord.indexOf(Pitch.parse(name)));
            }
            return this;
        }

        List<String> decisions() {
            return at(5000).decided;
        }

        @Override
        public void playChord(NoteGroup<String> group) {
            decided.add(IntStream.range(0, group.count)
                            .mapToObj(rank -> Pitch.name(group.notes[rank].pitch))
                            .collect(Collectors.joining(" "))
                    + " @" + Math.round(clock.nowSteps * clock.stepMillis));
            group.dropTaps();
        }

        @Override
        public void press(NoteGroup<String> key) {
            throw new AssertionError("A tracker hands over only chords");
        }
    }

    /** A tracker asks its sink only whether two notes came from one keystroke. */
    private static final class Keystrokes implements NoteSink<String> {
        boolean allFromOneKey;

        @Override
        public boolean areFromOneKeystroke(long id, long other) {
            return allFromOneKey;
        }

        @Override
        public void strike(PlannedNote<String> note) {
            throw new AssertionError("A tracker plays no notes");
        }

        @Override
        public void release(PlannedNote<String> note) {
            throw new AssertionError("A tracker plays no notes");
        }
    }

    @Test
    void aChordPlayedByHandIsGatheredFor29MillisecondsFromItsFirstKey() {
        assertThat(new Hand().land(10, "G4 C4 E4").decisions()).containsExactly("C4 E4 G4 @39");
    }

    @Test
    void aSequencersChordIsNotWaitedFor() {
        assertThat(new Hand().at(10).press("C4 E4 G4").decisions()).containsExactly("C4 E4 G4 @10");
    }

    @Test
    void twoKeysAtOneInstantAreASequencersOnlyIfTheyAreOnAStep() {
        assertThat(new Hand().at(125).press("C4 G4").decisions()).containsExactly("C4 G4 @125");
        assertThat(new Hand().at(100).press("C4 G4").decisions()).containsExactly("C4 G4 @129");
    }

    @Test
    void aFullChordThatOneKeyGaveWaitsOnlyBrieflyForOtherKeys() {
        Hand hand = new Hand();
        hand.sink.allFromOneKey = true;
        assertThat(hand.at(10).press("C4 E4 G4").decisions()).containsExactly("C4 E4 G4 @22");
    }

    @Test
    void aStragglerJoinsItsChordAtOnceAndTheFigureKeepsItsStart() {
        Hand hand = new Hand().land(10, "C4 E4").land(80, "G4");
        assertThat(hand.decisions()).containsExactly("C4 E4 @39", "C4 E4 G4 @80");
        assertThat(hand.chord.isFresh).isTrue();
        assertThat(hand.chord.figure.start).isEqualTo(hand.clock.stepsIn(10));
    }

    @Test
    void aKeyThatIsAddedLaterJoinsTheFigureThatIsUnderWay() {
        Hand hand = new Hand().land(10, "C4 E4 G4").land(1000, "D5");
        assertThat(hand.decisions()).containsExactly("C4 E4 G4 @39", "C4 E4 G4 D5 @1029");
        assertThat(hand.chord.isFresh).isFalse();
        assertThat(hand.chord.figure.start).isEqualTo(hand.clock.stepsIn(10));
    }

    @Test
    void aKeyThatIsOnlyTappedIsStillPartOfItsChordOnce() {
        Hand hand = new Hand().land(10, "C4 E4 G4").at(25).lift("E4");
        assertThat(hand.decisions()).containsExactly("C4 E4 G4 @39");
        assertThat(hand.chord.indexOf(Pitch.parse("E4"))).isNegative();
    }

    @Test
    void aChordPlayedLegatoReplacesTheOldOneBeforeThatComesUp() {
        Hand hand = new Hand().land(10, "C4 E4 G4").land(1000, "D4 F4 A4");
        assertThat(hand.at(1150).lift("C4 E4 G4").decisions()).containsExactly("C4 E4 G4 @39", "D4 F4 A4 @1029");
        assertThat(hand.chord.figure.start).isEqualTo(hand.clock.stepsIn(1000));
    }

    @Test
    void aChordThatSeemedReplacedComesBackIfItsKeysStayDown() {
        assertThat(new Hand().land(10, "C4 E4 G4").land(1000, "D4 F4 A4").decisions())
                .containsExactly("C4 E4 G4 @39", "D4 F4 A4 @1029", "C4 D4 E4 F4 G4 A4 @1250");
    }

    @Test
    void oneVoiceThatMovesByAStepReplacesItsNeighbourUnlessThatStaysDown() {
        Hand legato = new Hand().land(10, "C4 E4 G4").land(1000, "A4").at(1060).lift("G4");
        assertThat(legato.decisions()).containsExactly("C4 E4 G4 @39", "C4 E4 A4 @1029");
        assertThat(new Hand().land(10, "C4 E4 G4").land(1000, "A4").decisions())
                .containsExactly("C4 E4 G4 @39", "C4 E4 A4 @1029", "C4 E4 G4 A4 @1105");
    }

    @Test
    void aNewKeyReplacesNoOtherIfAnOldOneHasJustLeft() {
        Hand hand = new Hand().land(10, "C4 E4 G4").at(980).lift("C4").land(1000, "A4");
        assertThat(hand.decisions()).containsExactly("C4 E4 G4 @39", "E4 G4 A4 @1029");
    }

    @Test
    void anOldKeyThatWasThoughtToStayIsTakenOutAsSoonAsItComesUp() {
        Hand hand = new Hand().land(10, "C4 E4 G4").land(1000, "C5").at(1060).lift("C4");
        assertThat(hand.decisions()).containsExactly("C4 E4 G4 @39", "C4 E4 G4 C5 @1029", "E4 G4 C5 @1060");
    }

    @Test
    void theNotesThatASequencerTiesOverAreNotTakenForLegato() {
        Hand hand = new Hand().press("C4 E4 G4").at(1000).lift("G4").press("F4 A4");
        assertThat(hand.decisions()).containsExactly("C4 E4 G4 @0", "C4 E4 F4 A4 @1000");
    }

    @Test
    void nothingIsLegatoInAScore() {
        Hand hand = new Hand();
        hand.clock.isScore = true;
        assertThat(hand.press("C4 E4 G4").at(1000).press("D4 F4 A4").decisions())
                .containsExactly("C4 E4 G4 @0", "C4 D4 E4 F4 G4 A4 @1000");
    }

    @Test
    void whatSoundsOnceWaitsToSeeWhetherKeysClearOfTheNewOnesAreTheOtherHands() {
        Hand held = new Hand("strum").land(10, "C3 E3 G3").land(1000, "D4 F4 A4");
        assertThat(held.decisions()).containsExactly("C3 E3 G3 @39", "C3 E3 G3 D4 F4 A4 @1105");
        Hand leaving = new Hand("strum").land(10, "C3 E3 G3").land(1000, "D4 F4 A4");
        assertThat(leaving.at(1060).lift("C3 E3 G3").decisions()).containsExactly("C3 E3 G3 @39", "D4 F4 A4 @1060");
    }

    @Test
    void afterAHandsFirstReleaseTheFigureWaitsForTheOthers() {
        Hand hand = new Hand().land(10, "C4 E4 G4").at(1000).lift("E4");
        assertThat(Math.round(hand.chord.figure.notBefore * hand.clock.stepMillis))
                .isEqualTo(1029);
        assertThat(hand.chord.isThinned).isTrue();
        assertThat(hand.decisions()).containsExactly("C4 E4 G4 @39");
    }
}
