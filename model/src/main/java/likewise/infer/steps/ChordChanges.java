package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.ScoreFollower;
import likewise.infer.judge.Statistics;
import likewise.infer.strands.BeatCounting;
import likewise.infer.strands.Layout;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Simultaneous;
import org.jspecify.annotations.Nullable;

/** Finds where each chord of A begins in B, by the time and by which chord B's notes belong to. It needs no voice to follow. */
public final class ChordChanges {
    /** A chord begins at a time, and has the strokes from one on. */
    private record Change(@Nullable Change before, double millis, int stroke, double cost) {}

    private final List<List<Note>> chords = new ArrayList<>();
    private final double[] onsets;
    private final List<Stroke> strokes;

    /** By chord and stroke: how many notes before that stroke lie outside the chord. */
    private final int[][] foreign;

    private ChordChanges(Phrase a, Phrase b) {
        List<List<Note>> struck = Simultaneous.chords(a);
        onsets = Layout.onsets(struck);
        for (int chord = 0; chord < onsets.length; chord++) {
            chords.add(withHeldNotes(struck.get(chord), chord));
        }
        strokes = Stroke.of(b.notes());
        foreign = new int[onsets.length][strokes.size() + 1];
        for (int chord = 0; chord < onsets.length; chord++) {
            Set<Integer> classes =
                    chords.get(chord).stream().map(note -> note.pitch() % 12).collect(Collectors.toSet());
            for (int i = 0; i < strokes.size(); i++) {
                foreign[chord][i + 1] = foreign[chord][i]
                        + (int) strokes.get(i).notes().stream()
                                .filter(note -> !classes.contains(note.pitch() % 12))
                                .count();
            }
        }
    }

    /** A key that is held on counts as struck again with each chord. */
    private List<Note> withHeldNotes(List<Note> struck, int chord) {
        List<Note> notes = new ArrayList<>(struck);
        if (chord > 0) {
            chords.get(chord - 1).replaceAll(note -> {
                double left = note.endMillis() - onsets[chord];
                if (left < StepTuning.REST_MILLIS / 2) {
                    return note;
                }
                notes.add(new Note(note.pitch(), onsets[chord], left, note.velocity()));
                return new Note(note.pitch(), note.onsetMillis(), note.lengthMillis() - left, note.velocity());
            });
        }
        notes.sort(Comparator.comparingInt(Note::pitch));
        return notes;
    }

    /** Phrase A's chords, each with the keys that are held on into it, from low to high. */
    public static List<List<Note>> chords(PhrasePair pair) {
        return new ChordChanges(pair.a(), pair.b()).chords;
    }

    public static Layout layout(PhrasePair pair) {
        ChordChanges changes = new ChordChanges(pair.a(), pair.b());
        // Where B keeps A's very times, as an effect does, a chord may plainly change between two strokes.
        Change last = changes.best(1, 0, -StepTuning.STRICT_GAIN * (changes.onsets.length - 1));
        for (int step = -StepTuning.PACES; step <= StepTuning.PACES; step++) {
            Change other = changes.best(
                    Math.pow(StepTuning.PACE_STEP, step),
                    StepTuning.CHANGE_SHARE,
                    step == 0 ? 0 : StepTuning.OTHER_PACE);
            last = other.cost < last.cost ? other : last;
        }
        double[] landmarks = new double[changes.onsets.length];
        int chord = landmarks.length;
        for (Change change = last; change != null; change = change.before) {
            landmarks[--chord] = change.millis;
        }
        return Layout.of(changes.chords, pair.b(), landmarks, BeatCounting.NONE, false);
    }

    /** {@code share} is how far a chord may stray, as a share of the one before. */
    private Change best(double pace, double share, double cost) {
        List<Change> paths = List.of(new Change(null, 0, 0, cost));
        for (int chord = 1; chord < onsets.length; chord++) {
            Map<Integer, Change> next = new TreeMap<>();
            for (Change path : paths) {
                double gap = pace * (onsets[chord] - onsets[chord - 1]);
                extend(path, chord, path.millis + gap, StepTuning.CHANGE_MILLIS + share * gap, next);
            }
            paths = next.values().stream()
                    .sorted(Comparator.comparingDouble(Change::cost))
                    .limit(JudgeTuning.PATHS)
                    .toList();
        }
        int last = onsets.length - 1;
        double held =
                pace * Math.max(1, Statistics.median(chords.get(last).stream().mapToDouble(Note::lengthMillis)));
        Stroke end = strokes.get(strokes.size() - 1);
        return paths.stream()
                .map(path -> new Change(
                        path.before,
                        path.millis,
                        path.stroke,
                        path.cost
                                + foreign(last, path.stroke, strokes.size())
                                + ScoreFollower.surprise((end.millis() + end.length() - path.millis - held)
                                        / held
                                        / StepTuning.LAST_CHORD_SHARE)))
                .min(Comparator.comparingDouble(Change::cost))
                .orElseThrow();
    }

    private void extend(Change path, int chord, double due, double deviation, Map<Integer, Change> next) {
        for (int first = path.stroke; first <= strokes.size(); first++) {
            double after = first == path.stroke
                    ? path.millis + 2
                    : strokes.get(first - 1).millis() + StepTuning.ON_CHORD_MILLIS;
            double until = first == strokes.size()
                    ? Double.POSITIVE_INFINITY
                    : strokes.get(first).millis();
            if (after > due + StepTuning.CHANGE_REACH * deviation && first > path.stroke) {
                break;
            }
            double between = Math.max(after, Math.min(due, until - StepTuning.ON_CHORD_MILLIS));
            double onStroke = until > path.millis + 1
                    ? ScoreFollower.surprise((until - due) / deviation)
                    : Double.POSITIVE_INFINITY;
            double elsewhere = StepTuning.BETWEEN_STROKES + ScoreFollower.surprise((between - due) / deviation);
            Change change = new Change(
                    path,
                    onStroke < elsewhere ? until : between,
                    first,
                    path.cost + Math.min(onStroke, elsewhere) + foreign(chord - 1, path.stroke, first));
            next.merge(first, change, (one, other) -> other.cost < one.cost ? other : one);
        }
    }

    private double foreign(int chord, int from, int to) {
        return StepTuning.FOREIGN_NOTE * (foreign[chord][to] - foreign[chord][from]);
    }
}
