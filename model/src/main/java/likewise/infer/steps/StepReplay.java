package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import likewise.infer.judge.ExpectedNote;
import likewise.infer.strands.SourceNote;
import likewise.music.Note;
import likewise.music.Window;
import likewise.pattern.Pattern;
import likewise.pattern.StepRhythm;
import likewise.pattern.StrandSet;
import likewise.player.OfflinePlayer;

/**
 * Plays phrase A through a step pattern on the instrument's own player, so that the judge can compare the result with
 * B. The pattern keeps strict time and B may not, so each chord is moved to the point of the pattern at which it
 * changed in B.
 */
final class StepReplay {
    /** Chords start and end this far clear of a hit, since the player rounds its times by less than this. */
    private static final double MARGIN_MILLIS = 0.5;

    private StepReplay() {}

    /** Returns the notes that phrase B should have, if a step pattern is right. */
    static List<ExpectedNote> of(HitCounting counting, StrandSet strandSet, ClockedCycle cycle) {
        List<ChordPassage> passages = counting.passages();
        double[] starts = chordStarts(counting, cycle);
        List<Note> played = new ArrayList<>();
        List<Note> keys = new ArrayList<>();
        for (ChordPassage passage : passages) {
            double start = starts[passage.chord()];
            double end = Math.min(start + heldMillis(counting, passage, cycle), starts[passage.chord() + 1]);
            passage.keys().stream()
                    .map(SourceNote::note)
                    .sorted(Comparator.comparingDouble(Note::onsetMillis))
                    .forEach(key -> {
                        keys.add(key);
                        played.add(new Note(
                                key.pitch(), start, Math.max(1, end - start - 2 * MARGIN_MILLIS), key.velocity()));
                    });
        }
        return new OfflinePlayer(played, cycle.stepMillis(), Window.DEFAULT)
                .play(new Pattern(strandSet, pitch -> true), index -> true).stream()
                        .map(answer -> ExpectedNote.of(keys.get(answer.sourceIndex()), answer))
                        .toList();
    }

    /**
     * Returns when to play each chord, followed by infinity. If the pattern runs on, a chord comes as long before its
     * first hit as it did in phrase B, but after the hit before. Each pair begins at the start of a round, long after
     * the pair before.
     */
    private static double[] chordStarts(HitCounting counting, ClockedCycle cycle) {
        List<ChordPassage> passages = counting.passages();
        double[] starts = new double[passages.size() + 1];
        double pairStart = 0;
        for (ChordPassage passage : passages) {
            int chord = passage.chord();
            int first = counting.firstHits().get(chord);
            double next = chord == 0
                    ? 0
                    : starts[chord - 1]
                            + passage.startMillis()
                            - passages.get(chord - 1).startMillis();
            if (chord > 0 && counting.start() == StepRhythm.Start.CHORD) {
                ChordPassage before = passages.get(chord - 1);
                next = starts[chord - 1]
                        + heldMillis(counting, before, cycle)
                        + passage.startMillis()
                        - before.endMillis();
            }
            pairStart = passage.beginsPair() ? next : pairStart;
            double hit = pairStart + cycle.stepMillis() * cycle.timeOfHit(first);
            double lead = passage.beginsWithStroke() || passage.strokes().isEmpty()
                    ? 0
                    : passage.strokes().get(0).onsetMillis() - passage.startMillis();
            double earliest =
                    first == 0 ? hit : pairStart + cycle.stepMillis() * cycle.timeOfHit(first - 1) + 4 * MARGIN_MILLIS;
            starts[chord] = counting.start() == StepRhythm.Start.CHORD
                            || passage.strokes().isEmpty()
                    ? next
                    : Math.max(earliest, hit - lead - MARGIN_MILLIS);
        }
        starts[passages.size()] = Double.POSITIVE_INFINITY;
        return starts;
    }

    /**
     * Returns how long to hold a chord so that it gets as many hits as it has in phrase B. Nobody holds a chord of A
     * for just as long as B's pattern takes, so a hit more or less at its end is no fault. But if B falls silent well
     * before a chord changes, the chord is held on, and the judge sees the hits that B lacks.
     */
    private static double heldMillis(HitCounting counting, ChordPassage passage, ClockedCycle cycle) {
        double held = passage.endMillis() - passage.startMillis();
        if (passage.strokes().isEmpty()) {
            return held;
        }
        int first = counting.firstHits().get(passage.chord());
        int next = first + passage.strokes().size();
        Stroke last = passage.strokes().get(passage.strokes().size() - 1);
        double lead = passage.beginsWithStroke() ? 0 : passage.strokes().get(0).onsetMillis() - passage.startMillis();
        double untilLast = lead + cycle.stepMillis() * (cycle.timeOfHit(next - 1) - cycle.timeOfHit(first));
        double gap = cycle.stepMillis() * (cycle.timeOfHit(next) - cycle.timeOfHit(next - 1));
        double afterLast = Math.max(
                passage.endMillis() - last.onsetMillis(), passage.endsPair() ? last.lengthMillis() : 4 * MARGIN_MILLIS);
        boolean fallsSilent = !passage.endsPair()
                && afterLast > gap + 2 * StepTuning.ON_CHORD_MILLIS + StepTuning.CHORD_START_SHARE * held;
        return untilLast + (fallsSilent ? afterLast : Math.min(afterLast, gap));
    }
}
