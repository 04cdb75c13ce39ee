package likewise.infer.steps;

import static likewise.player.Spans.STEP;
import static likewise.player.Spans.notes;
import static likewise.player.Spans.pair;
import static likewise.player.Spans.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import likewise.gae.Checkpoint;
import likewise.gae.StrandGae;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandSearch;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Pitch;
import likewise.pattern.Pattern;
import likewise.pattern.StepRhythm;
import likewise.player.OfflinePlayer;
import org.junit.jupiter.api.Test;

class StepSearchTest {
    private static final StrandSearch STRANDS = new StrandSearch(new StrandGae(Checkpoint.shipped()));

    /** Three chords of eight steps each, in different inversions. */
    private static final String CHORDS = "C3+E3+G3@0-8 D3+F3+B3@8-16 E3+A3+C4@16-24";

    private static final String UP_AND_DOWN = "C3 E3 G3 E3 C3 E3 G3 E3 D3 F3 B3 F3 D3 F3 B3 F3 E3 A3 C4 A3 E3 A3 C4 A3";

    /** Returns a pair whose phrase B plays some pitches in turn, with gaps in steps that go round. Each lasts half a step. */
    private static PhrasePair inRhythm(String a, String pitches, double... gaps) {
        StringBuilder b = new StringBuilder();
        double onset = 0;
        int hit = 0;
        for (String pitch : pitches.split(" ", -1)) {
            b.append(pitch + "@" + onset + "-" + (onset + 0.5) + " ");
            onset += gaps[hit++ % gaps.length];
        }
        return pair(a, b.toString());
    }

    private static List<StrandFit> search(PhrasePair pair) {
        return StepSearch.read(STRANDS, ChordChanges.layout(pair), Key.C_MAJOR, STEP);
    }

    private static StrandFit best(PhrasePair pair) {
        StrandFit best = search(pair).stream().min(StrandFit.BEST_FIRST).orElseThrow();
        assertThat(best.fault()).isNull();
        return best;
    }

    private static StepRhythm rhythm(StrandFit fit) {
        return fit.strands().stepRhythm().orElseThrow();
    }

    private static String answer(StrandFit fit, String played) {
        return text(OfflinePlayer.counterpart(new Pattern(fit.strands(), pitch -> true), notes(played), STEP));
    }

    @Test
    void findsTheOrderOfNotesAndPlaysItOnAnotherChord() {
        StrandFit fit = best(inRhythm(CHORDS, UP_AND_DOWN, 1));
        assertThat(rhythm(fit).period).isEqualTo(1);
        assertThat(fit.strands().strands()).hasSize(3);
        assertThat(fit.verdict().slips()).isZero();
        assertThat(answer(fit, "F3+A3+D4@0-5")).isEqualTo("F3@0-0.5 A3@1-1.5 D4@2-2.5 A3@3-3.5 F3@4-4.5");
    }

    @Test
    void findsAnUnevenRhythmOfWholeChords() {
        String stabs = "C3+E3+G3 ".repeat(4) + "D3+F3+B3 ".repeat(4) + "E3+A3+C4 ".repeat(4);
        StrandFit fit = best(inRhythm(CHORDS, stabs.trim(), 3, 1, 2, 2));
        assertThat(rhythm(fit).hits).extracting(StepRhythm.Hit::onset).containsExactly(0.0, 3.0, 4.0, 6.0);
        assertThat(rhythm(fit).period).isEqualTo(8);
        assertThat(answer(fit, "F3+A3+D4@0-3.8")).isEqualTo("F3@0-0.5 A3@0-0.5 D4@0-0.5 F3@3-3.5 A3@3-3.5 D4@3-3.5");
    }

    @Test
    void keepsASwingAsItWasPlayed() {
        StrandFit fit = best(inRhythm(CHORDS, UP_AND_DOWN, 1.2, 0.8));
        assertThat(fit.strands().lockedToClock()).isTrue();
        assertThat(rhythm(fit).period).isEqualTo(2);
        assertThat(rhythm(fit).timeOfHit(1)).isCloseTo(1.2, within(0.01));
    }

    @Test
    void roundsASpeedToTheClockOnlyIfItIsNearANoteValue() {
        StrandFit near = best(inRhythm(CHORDS, UP_AND_DOWN, 1.03));
        assertThat(near.strands().lockedToClock()).isTrue();
        assertThat(rhythm(near).period).isEqualTo(1);
        StrandFit far = best(inRhythm(CHORDS, UP_AND_DOWN, 1.16));
        assertThat(far.strands().lockedToClock()).isFalse();
        assertThat(rhythm(far).period).isCloseTo(1.16, within(0.01));
    }

    @Test
    void findsAccentsThatGoRoundMoreSlowlyThanTheRhythm() {
        PhrasePair even = inRhythm(CHORDS, UP_AND_DOWN, 1);
        List<Note> accented = IntStream.range(0, even.b().notes().size())
                .mapToObj(hit -> {
                    Note note = even.b().notes().get(hit);
                    return new Note(note.pitch(), note.onsetMillis(), note.lengthMillis(), hit % 4 == 0 ? 120 : 80);
                })
                .toList();
        assertThat(rhythm(best(new PhrasePair(even.a(), new Phrase(accented)))).hits)
                .extracting(hit -> Math.round(100 * hit.accent()))
                .containsExactly(150L, 100L, 100L, 100L);
    }

    @Test
    void startsAgainWithEachChordIfPhraseBDoes() {
        StrandFit fit =
                best(inRhythm(CHORDS, "C3 E3 G3 C3 E3 G3 C3 E3 D3 F3 B3 D3 F3 B3 D3 F3 E3 A3 C4 E3 A3 C4 E3 A3", 1));
        assertThat(rhythm(fit).start).isEqualTo(StepRhythm.Start.CHORD);
        assertThat(answer(fit, "F3+A3+D4@0-2 G3+B3+E4@2-4")).isEqualTo("F3@0-0.5 A3@1-1.5 G3@2-2.5 B3@3-3.5");
    }

    @Test
    void runsOnAcrossChordsIfPhraseBDoes() {
        StrandFit fit =
                best(inRhythm(CHORDS, "C3 E3 G3 C3 E3 G3 C3 E3 B3 D3 F3 B3 D3 F3 B3 D3 A3 C4 E3 A3 C4 E3 A3 C4", 1));
        assertThat(rhythm(fit).start).isEqualTo(StepRhythm.Start.FIRST_CHORD);
        assertThat(rhythm(fit).orderRestarts).isFalse();
    }

    @Test
    void isTiedToTheBarIfPhraseBKeepsCountingThroughARest() {
        StrandFit fit = best(inRhythm(
                "C3+E3+G3@0-8 D3+F3+B3@13-21 E3+A3+C4@21-29",
                "C3 E3 G3 C3 E3 G3 C3 E3 F3 B3 D3 F3 B3 D3 F3 B3 E3 A3 C4 E3 A3 C4 E3 A3",
                IntStream.range(0, 24).mapToDouble(hit -> hit == 7 ? 6 : 1).toArray()));
        assertThat(rhythm(fit).start).isEqualTo(StepRhythm.Start.BAR);
    }

    @Test
    void keepsStrumsThatGoUpAndDownByTurns() {
        List<Note> keys = notes(CHORDS);
        // Each chord is strummed four times, with 30 ms from one note to the next.
        List<Note> strums = IntStream.range(0, 4 * keys.size())
                .mapToObj(i -> {
                    Note key = keys.get(i / 4);
                    int stroke = i % 4;
                    int rank = i / 4 % 3;
                    double lag = 30 * (stroke % 2 == 0 ? rank : 2 - rank);
                    return new Note(key.pitch(), key.onsetMillis() + 2 * STEP * stroke + lag, STEP, 80);
                })
                .toList();
        StrandFit fit = best(new PhrasePair(new Phrase(keys), new Phrase(strums)));
        assertThat(answer(fit, "F3+A3+D4@0-4").replaceAll("-[\\d.]+", ""))
                .isEqualTo("F3@0 A3@0.24 D4@0.48 D4@2 A3@2.24 F3@2.48");
    }

    @Test
    void forgivesASlipAndDoesNotRepeatIt() {
        StrandFit fit = best(inRhythm(CHORDS, UP_AND_DOWN.replace("D3 F3 B3 F3 E3", "D3 F3 A3 F3 E3"), 1));
        assertThat(fit.verdict().slips()).isOne();
        assertThat(OfflinePlayer.counterpart(new Pattern(fit.strands(), pitch -> true), notes(CHORDS), STEP))
                .extracting(note -> Pitch.name(note.pitch()))
                .containsExactly(UP_AND_DOWN.split(" ", -1));
    }

    @Test
    void findsNothingInOneStrokeForEachChord() {
        assertThat(search(pair(CHORDS, "C4+E4+G4@0-8 D4+F4+B4@8-16 E4+A4+C5@16-24")))
                .isEmpty();
    }

    @Test
    void hasNothingToPlayForNotesThatDoNotFollowTheChords() {
        String unrelated = "C3 F#4 A2 D#3 B4 G2 C#4 E3 A#3 F2 G#4 D3 B2 F#3 C5 A3 D#4 G3 C#3 F4 A#2 E4 G#2 D4";
        assertThat(search(inRhythm(CHORDS, unrelated, 1))).noneMatch(fit -> fit.fault() == null);
    }
}
