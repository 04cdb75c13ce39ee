package likewise.player;

import static likewise.player.Spans.STEP;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import likewise.gae.Checkpoint;
import likewise.gae.VoicingGae;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordFigure.Tone;
import likewise.harmony.ChordNames;
import likewise.harmony.ChordSymbol;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Pitch;
import likewise.music.PitchClasses;
import likewise.music.ScaleMap;
import likewise.music.Window;
import likewise.pattern.Accompaniment;
import likewise.pattern.Accompaniment.Part;
import likewise.pattern.Accompaniment.Role;
import likewise.pattern.Accompaniment.Section;
import likewise.pattern.Accompaniment.ShownChord;
import likewise.pattern.Groove;
import likewise.pattern.LineEdit;
import likewise.pattern.Pattern;
import org.junit.jupiter.api.Test;

class AccompanimentPlannerTest {
    private static final VoicingGae MODEL = new VoicingGae(Checkpoint.shipped());

    private static final Section ON_C = section("C3+E3+G3@0-8", "C2@0-8 E4+G4@4-6");
    private static final Section ON_F = section("F3+A3+C4@0-8", "F2@0-8 A3+F4@4-6");

    /** A held bass, and two notes above it on the second of two beats. */
    private static final Accompaniment OOM_PAH = of(ON_C, ON_F);

    /** Makes a section of one chord from its keys and what was played for them, both as {@link Spans}. */
    private static Section section(String keys, String played) {
        List<Integer> pitches = Spans.notes(keys).stream().map(Note::pitch).toList();
        int classes = pitches.stream().mapToInt(PitchClasses::bit).sum();
        List<Tone> tones = Spans.notes(played).stream()
                .map(note -> new Tone(note.pitch(), note.onsetMillis() / STEP, 0, note.lengthMillis() / STEP, 1))
                .toList();
        ChordSymbol chord = ChordSymbol.of(pitches.get(0), classes, PitchClasses.of(Key.C_MAJOR));
        double steps = Spans.notes(keys).get(0).lengthMillis() / STEP;
        return new Section(List.of(new ShownChord(ChordFigure.of(chord, tones, steps), pitches)));
    }

    private static Accompaniment of(Section... sections) {
        return Accompaniment.of(MODEL, List.of(sections), Key.C_MAJOR, true);
    }

    private static List<Note> sound(Accompaniment accompaniment, String keys) {
        return OfflinePlayer.counterpart(accompaniment.compile(pitch -> true), Spans.notes(keys), STEP);
    }

    private static String play(Accompaniment accompaniment, String keys) {
        return Spans.text(sound(accompaniment, keys));
    }

    /**
     * Drives a live player in steps, and notes each strike, such as "C2@0", and the name of each chord that is heard.
     */
    private static final class Live implements NoteSink<String> {
        final PlayerClock clock = new PlayerClock(new BarLines());
        final PatternPlayer<String> player = new PatternPlayer<>(clock, this, 16, 64);
        final List<String> strikes = new ArrayList<>();
        final List<String> chords = new ArrayList<>();
        int sounding;

        Live at(double steps) {
            while (player.due() <= steps) {
                clock.nowSteps = Math.max(clock.nowSteps, player.due());
                player.playNext();
            }
            clock.nowSteps = steps;
            return this;
        }

        Live setPressure(Pattern pattern, String names) {
            for (String name : names.split(" ")) {
                player.press(Pitch.parse(name), Midi.noteOn(0, Pitch.parse(name), 80), ScaleMap.NONE, pattern, 0, "");
            }
            return this;
        }

        Live lift(String names) {
            for (String name : names.split(" ")) {
                player.lift(Pitch.parse(name));
            }
            return this;
        }

        @Override
        public void strike(PlannedNote<String> note) {
            sounding++;
            strikes.add(Pitch.name(Midi.data1(note.noteOn)) + "@" + Math.round(clock.nowSteps));
        }

        @Override
        public void release(PlannedNote<String> note) {
            sounding--;
        }

        @Override
        public void chordHeard(int id) {
            chords.add(id == 0 ? "none" : ChordNames.of(id, Key.C_MAJOR));
        }
    }

    @Test
    void aChordThatWasShownGetsItsOwnFigureRoundAndRound() {
        assertThat(play(OOM_PAH, "F3+A3+C4@0-16")).isEqualTo("F2@0-8 A3@4-6 F4@4-6 F2@8-16 A3@12-14 F4@12-14");
    }

    @Test
    void sectionsThatWereShownOnOneChordArePlayedInTurn() {
        Accompaniment two = of(ON_C, section("C3+E3+G3@0-8", "C2@0-8 C4@6-7"));
        assertThat(play(two, "C3+E3+G3@0-24"))
                .isEqualTo("C2@0-8 E4@4-6 G4@4-6 C2@8-16 C4@14-15 C2@16-24 E4@20-22 G4@20-22");
    }

    @Test
    void aChordThatWasNotShownIsVoicedInTheSameRhythm() {
        List<Note> notes = sound(OOM_PAH, "D3+F3+A3@0-8");
        assertThat(notes).extracting(note -> note.onsetMillis() / STEP).containsExactly(0.0, 4.0, 4.0);
        assertThat(Pitch.name(notes.get(0).pitch())).isEqualTo("D2");
        assertThat(notes).extracting(note -> note.pitch() % 12).isSubsetOf(2, 5, 9);
    }

    @Test
    void aChordBetweenTwoHitsGetsItsBassAtOnceAndTheRhythmRunsOn() {
        assertThat(play(OOM_PAH, "C3+E3+G3@0-2 F3+A3+C4@2-8")).isEqualTo("C2@0-2 F2@2-8 A3@4-6 F4@4-6");
    }

    @Test
    void aChordThatIsALittleLateStillGetsItsHit() {
        assertThat(play(OOM_PAH, "C3+E3+G3@0-7 F3+A3+C4@8.5-11")).endsWith("G4@4-6 F2@8.5-11");
    }

    @Test
    void aHandThatIsLeavingKeepsItsChord() {
        assertThat(play(OOM_PAH, "C3@0-3 E3+G3@0-7")).isEqualTo("C2@0-3 E4@4-6 G4@4-6");
    }

    @Test
    void eachNoteComesFromThePartOfItsRole() {
        assertThat(new OfflinePlayer(Spans.notes("C3+E3+G3@0-8"), STEP, Window.DEFAULT)
                        .play(OOM_PAH.compile(pitch -> true), null))
                .extracting(answer -> ((Part) answer.line()).role())
                .containsExactly(Role.BASS, Role.HARMONY, Role.HARMONY);
    }

    @Test
    void anEditChangesOnlyItsOwnPart() {
        Accompaniment noBass = OOM_PAH.edited(List.of(new LineEdit(true, 100, 0), LineEdit.NONE));
        assertThat(play(noBass, "C3+E3+G3@0-8")).isEqualTo("E4@4-6 G4@4-6");
        Accompaniment raised = OOM_PAH.edited(List.of(LineEdit.NONE, new LineEdit(false, 50, 1)));
        assertThat(play(raised, "C3+E3+G3@0-8")).isEqualTo("C2@0-8 E5@4-6 G5@4-6");
        assertThat(sound(raised, "C3+E3+G3@0-8")).extracting(Note::velocity).containsExactly(80, 40, 40);
    }

    @Test
    void aGrooveShortensTheNotesAndClimbsAnOctaveWithEachFigure() {
        Groove groove = new Groove(Groove.NONE.rate(), 50, Groove.STRAIGHT, 2, false);
        assertThat(play(OOM_PAH.with(groove), "C3+E3+G3@0-16"))
                .isEqualTo("C2@0-4 E4@4-5 G4@4-5 C3@8-12 E5@12-13 G5@12-13");
    }

    @Test
    void inASongItJoinsTheBarWhereThatHasGotTo() {
        Live live = new Live();
        live.clock.inSong = true;
        live.clock.onGrid = true;
        live.at(20).setPressure(OOM_PAH.compile(pitch -> true), "C3 E3 G3");
        assertThat(live.at(25).strikes).containsExactly("C2@20", "E4@20", "G4@20", "C2@24");
    }

    @Test
    void theSinkHearsEachChordAndTheEndOfTheLast() {
        Pattern pattern = OOM_PAH.compile(pitch -> true);
        Live live = new Live().setPressure(pattern, "C3 E3 G3");
        live.at(8).lift("G3").setPressure(pattern, "A3").at(16).lift("C3 E3 A3").at(32);
        assertThat(live.chords).containsExactly("C", "Am/C", "none");
        assertThat(live.sounding).isZero();
    }

    @Test
    void aHeldChordThatPassesToStrandsStillEndsItsNotesAndItsName() {
        Live live = new Live().setPressure(OOM_PAH.compile(pitch -> true), "C3 E3 G3");
        live.at(5)
                .setPressure(Patterns.shipped("arpeggio-up"), "C5")
                .at(16)
                .lift("C3 E3 G3 C5")
                .at(32);
        assertThat(live.strikes).anyMatch(strike -> strike.startsWith("C5@"));
        assertThat(live.chords).containsExactly("C", "none");
        assertThat(live.sounding).isZero();
        assertThat(live.player.size()).isZero();
    }
}
