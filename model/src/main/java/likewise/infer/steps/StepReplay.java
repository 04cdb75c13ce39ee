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

/** Plays phrase A through a step pattern on the instrument's own player. Its chords change where they do in B, less B's rubato. */
final class StepReplay {
    /** The player rounds its times to less than this. */
    private static final double HAIR_MILLIS = 0.5;

    private StepReplay() {}

    static List<ExpectedNote> of(HitCounting counting, StrandSet code, ClockedCycle tempo) {
        List<ChordPassage> passages = counting.passages();
        double[] starts = starts(counting, tempo);
        List<Note> played = new ArrayList<>();
        List<Note> keys = new ArrayList<>();
        for (ChordPassage passage : passages) {
            double start = starts[passage.chord()];
            double end = Math.min(start + held(counting, passage, tempo), starts[passage.chord() + 1]);
            passage.keys().stream()
                    .map(SourceNote::note)
                    .sorted(Comparator.comparingDouble(Note::onsetMillis))
                    .forEach(key -> {
                        keys.add(key);
                        played.add(new Note(
                                key.pitch(), start, Math.max(1, end - start - 2 * HAIR_MILLIS), key.velocity()));
                    });
        }
        return new OfflinePlayer(played, tempo.stepMillis(), Window.DEFAULT)
                .play(new Pattern(code, pitch -> true), index -> true).stream()
                        .map(answer -> ExpectedNote.of(keys.get(answer.source()), answer))
                        .toList();
    }

    /** With an infinite one after the last. Each example begins at the start of a round, long after the one before. */
    private static double[] starts(HitCounting counting, ClockedCycle tempo) {
        List<ChordPassage> passages = counting.passages();
        double[] starts = new double[passages.size() + 1];
        double origin = 0;
        for (ChordPassage passage : passages) {
            int chord = passage.chord();
            int first = counting.firsts().get(chord);
            double next = chord == 0
                    ? 0
                    : starts[chord - 1]
                            + passage.start()
                            - passages.get(chord - 1).start();
            if (chord > 0 && counting.start() == StepRhythm.Start.CHORD) {
                ChordPassage before = passages.get(chord - 1);
                next = starts[chord - 1] + held(counting, before, tempo) + passage.start() - before.until();
            }
            origin = passage.isFirst() ? next : origin;
            double hit = origin + tempo.stepMillis() * tempo.time(first);
            double lead = passage.beginsWithStroke() || passage.strokes().isEmpty()
                    ? 0
                    : passage.strokes().get(0).millis() - passage.start();
            double earliest = first == 0 ? hit : origin + tempo.stepMillis() * tempo.time(first - 1) + 4 * HAIR_MILLIS;
            starts[chord] = counting.start() == StepRhythm.Start.CHORD
                            || passage.strokes().isEmpty()
                    ? next
                    : Math.max(earliest, hit - lead - HAIR_MILLIS);
        }
        starts[passages.size()] = Double.POSITIVE_INFINITY;
        return starts;
    }

    /** Nobody holds a chord of A for just as long as B's pattern takes, so a hit more or less at its end is no fault. */
    private static double held(HitCounting counting, ChordPassage passage, ClockedCycle tempo) {
        double held = passage.until() - passage.start();
        if (passage.strokes().isEmpty()) {
            return held;
        }
        int first = counting.firsts().get(passage.chord());
        int next = first + passage.strokes().size();
        Stroke last = passage.strokes().get(passage.strokes().size() - 1);
        double lead = passage.beginsWithStroke() ? 0 : passage.strokes().get(0).millis() - passage.start();
        double untilLast = lead + tempo.stepMillis() * (tempo.time(next - 1) - tempo.time(first));
        double gap = tempo.stepMillis() * (tempo.time(next) - tempo.time(next - 1));
        double left = Math.max(passage.until() - last.millis(), passage.isLast() ? last.length() : 4 * HAIR_MILLIS);
        boolean stops =
                !passage.isLast() && left > gap + 2 * StepTuning.ON_CHORD_MILLIS + StepTuning.CHANGE_SHARE * held;
        return untilLast + (stops ? left : Math.min(left, gap));
    }
}
