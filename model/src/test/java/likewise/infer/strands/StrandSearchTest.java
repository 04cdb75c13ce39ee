package likewise.infer.strands;

import static likewise.player.Spans.STEP;
import static likewise.player.Spans.notes;
import static likewise.player.Spans.pair;
import static likewise.player.Spans.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import likewise.gae.Checkpoint;
import likewise.gae.StrandGae;
import likewise.music.Key;
import likewise.music.Pitch;
import likewise.music.Window;
import likewise.pattern.Pattern;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;
import likewise.pattern.Strand;
import likewise.player.OfflinePlayer;
import org.junit.jupiter.api.Test;

class StrandSearchTest {
    private static final StrandSearch READER = new StrandSearch(new StrandGae(Checkpoint.shipped()));
    private static final String TUNE = "C4@0-4 E4@4-8 D4@8-12 G4@12-16";

    private static StrandFit read(String a, String b, Key key) {
        StrandFit best =
                READER.read(pair(a, b), key, STEP, StrandSearch.Effort.USUAL).get(0);
        assertThat(best.fault()).isNull();
        assertThat(best.verdict().slips()).isZero();
        return best;
    }

    private static String answer(StrandFit reading, String played) {
        return text(OfflinePlayer.counterpart(new Pattern(reading.strands(), pitch -> true), notes(played), STEP));
    }

    @Test
    void anEchoIsTheNoteAndTheNoteAgainLater() {
        StrandFit echo =
                read("C4@0-1 E4@8-10 G4@16-17", "C4@0-1 C4@3-4 E4@8-10 E4@11-13 G4@16-17 G4@19-20", Key.C_MAJOR);
        assertThat(echo.strands().strands()).extracting(Strand::delay).containsExactlyInAnyOrder(0.0, 3.0);
        assertThat(answer(echo, "F#5@1-2.5")).isEqualTo("F#5@1-2.5 F#5@4-5.5");
    }

    @Test
    void anArpeggioIsAChordsVoicesInTurn() {
        StrandFit arpeggio = read(
                "C3+E3+G3@0-3 D3+F3+B3@3-9 E3+A3+C4@9-12",
                "C3@0-1 E3@1-2 G3@2-3 D3@3-4 F3@4-5 B3@5-6 D3@6-7 F3@7-8 B3@8-9 E3@9-10 A3@10-11 C4@11-12",
                Key.C_MAJOR);
        assertThat(arpeggio.strands().strands())
                .allMatch(Strand::isUnison)
                .extracting(Strand::selector)
                .containsExactly(Selector.LOWEST, Selector.MIDDLE, Selector.HIGHEST);
        List<OfflinePlayer.Answer> answers = new OfflinePlayer(notes("G2+D3+B3@0-5"), STEP, Window.DEFAULT)
                .play(new Pattern(arpeggio.strands(), pitch -> true), index -> true);
        assertThat(text(answers.stream().map(OfflinePlayer.Answer::note).toList()))
                .isEqualTo("G2@0-1 D3@1-2 B3@2-3 G2@3-4 D3@4-5");
    }

    @Test
    void anAddedThirdIsMajorOrMinorAsTheScaleHasIt() {
        StrandFit thirds = read(TUNE, "C4+E4@0-4 E4+G4@4-8 D4+F4@8-12 G4+B4@12-16", Key.C_MAJOR);
        assertThat(answer(thirds, "F3@0-2 A3@2-3 B3@3-5")).isEqualTo("F3@0-2 A3@0-2 A3@2-3 C4@2-3 B3@3-5 D4@3-5");
    }

    @Test
    void findsTheKeyThatAThirdIsCountedIn() {
        StrandFit thirds = read("D4@0-2 F#4@2-4 E4@4-6 A4@6-8 G4@8-10", "F#4@0-2 A4@2-4 G4@4-6 C#5@6-8 B4@8-10", null);
        assertThat(thirds.key().majorTonic()).isEqualTo(Pitch.parse("D4") % 12);
        assertThat(answer(thirds, "B4@0-1 C#5@1-2")).isEqualTo("D5@0-1 E5@1-2");
    }

    @Test
    void aFifthBelowIsPerfectUnlessTheExampleShowsADiminishedOne() {
        StrandFit perfect = read(TUNE, "F3@0-4 A3@4-8 G3@8-12 C4@12-16", Key.C_MAJOR);
        StrandFit diatonic = read(TUNE + " F4@16-20", "F3@0-4 A3@4-8 G3@8-12 C4@12-16 B3@16-20", Key.C_MAJOR);
        assertThat(answer(perfect, "F5@0-1 B4@1-2")).isEqualTo("A#4@0-1 E4@1-2");
        assertThat(answer(diatonic, "F5@0-1 B4@1-2")).isEqualTo("B4@0-1 E4@1-2");
        assertThat(diatonic.strands().strands())
                .singleElement()
                .extracting(strand -> strand.pitch().rule())
                .isEqualTo(PitchRule.SCALE_STEPS);
    }

    @Test
    void hasNoReadingToPlayForARetrograde() {
        List<StrandFit> readings = READER.read(
                pair("C4@0-1 E4@1-4 C4@4-6 G4@6-7 E4@7-11 A4@11-12", "A4@0-1 E4@1-5 G4@5-6 C4@6-8 E4@8-11 C4@11-12"),
                Key.C_MAJOR,
                STEP,
                StrandSearch.Effort.USUAL);
        assertThat(readings).noneMatch(reading -> reading.fault() == null);
    }
}
