package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import likewise.infer.judge.ExpectedNote;
import likewise.music.Note;
import likewise.music.Window;
import likewise.pattern.Pattern;
import likewise.pattern.StrandSet;
import likewise.player.OfflinePlayer;

/**
 * Plays phrase A through some strands on the instrument's own player, so that the judge can compare the result with B.
 */
final class StrandReplay {
    private StrandReplay() {}

    /**
     * Returns the notes that phrase B should have, if some strands are right.
     *
     * @param strandSet in the pair's key
     * @param stepMillis how long one of the strands' steps is in B
     */
    static List<ExpectedNote> of(Layout layout, StrandSet strandSet, double stepMillis) {
        Pattern pattern = new Pattern(strandSet, pitch -> true);
        List<SourceNote> sources = new ArrayList<>(layout.sources());
        if (pattern.readsChord) {
            sources.sort(Comparator.comparingDouble(source -> source.note().onsetMillis()));
        }
        // Each chord is struck together, and B's rubato is taken out.
        double[] onsets = new double[layout.chordCount() + 1];
        onsets[layout.chordCount()] = Double.POSITIVE_INFINITY;
        SourceNote first = sources.get(0);
        for (SourceNote source : sources) {
            if (source.chord() > first.chord()) {
                onsets[source.chord()] = onsets[first.chord()] + Math.max(1, first.sinceOnset(source.onset()));
                first = source;
            }
        }
        List<Note> played = sources.stream()
                .map(source -> {
                    double onset = onsets[source.chord()];
                    double held = Math.max(
                            1, pattern.repeats ? source.sinceOnset(source.allowedUntil()) : source.heldMillis());
                    double gap = onsets[source.chord() + 1] - onset;
                    return new Note(
                            source.pitch(),
                            onset,
                            pattern.gathersChords() && !source.joinsNextChord() ? Math.min(held, gap) : held,
                            source.note().velocity());
                })
                .toList();
        return new OfflinePlayer(played, stepMillis, Window.DEFAULT)
                .play(pattern, index -> sources.get(index).context().onBeat).stream()
                        .sorted(Comparator.comparingInt(
                                answer -> strandSet.strands().indexOf(answer.strand())))
                        .map(answer -> expected(
                                answer,
                                sources.get(answer.sourceIndex()),
                                played.get(answer.sourceIndex()).onsetMillis()))
                        .toList();
    }

    /**
     * Puts an answer on phrase B's time line, with A's rhythm. A repeat near its key's release is not due.
     *
     * @param onset when the answer's key was struck for the player
     */
    private static ExpectedNote expected(OfflinePlayer.Answer answer, SourceNote source, double onset) {
        double after = answer.note().onsetMillis() - onset;
        boolean isDue = !answer.strand().repeats() || after < 1 || after < source.sinceOnset(source.dueUntil());
        Note note = answer.note();
        return new ExpectedNote(
                source.note(), note.pitch(), source.evenOnset() + after, note.lengthMillis(), answer.level(), isDue);
    }
}
