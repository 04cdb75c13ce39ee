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
import likewise.music.Strokes;
import org.jspecify.annotations.Nullable;

/**
 * Finds where each chord of phrase A begins in phrase B, by the time and by which chord B's notes belong to. If A goes
 * from C major to D minor, the second chord begins about where it is due and B's notes turn from C, E and G to D, F and
 * A. Unlike {@link likewise.infer.strands.LayoutFinder} it follows no single voice, so it suits a pattern that runs on
 * across the chords and begins each on another note.
 */
public final class ChordChanges {
    /**
     * Where one chord begins in phrase B. With its links back to the first chord, it is one path of the search.
     *
     * @param before the start of the previous chord, or null for the first
     * @param firstStroke the index of the first stroke of B that belongs to this chord
     * @param cost the cost of the whole path so far
     */
    private record ChordStart(@Nullable ChordStart before, double millis, int firstStroke, double cost) {}

    private final List<List<Note>> chords = new ArrayList<>();
    private final double[] onsets;
    private final List<Stroke> strokes;

    /** For each chord and each stroke's index, how many notes of all the earlier strokes lie outside that chord. */
    private final int[][] foreignBefore;

    private ChordChanges(Phrase a, Phrase b) {
        List<List<Note>> struck = Strokes.of(a);
        onsets = Layout.chordOnsets(struck);
        for (int chord = 0; chord < onsets.length; chord++) {
            chords.add(withHeldNotes(struck.get(chord), chord));
        }
        strokes = Stroke.of(b.notes());
        foreignBefore = new int[onsets.length][strokes.size() + 1];
        for (int chord = 0; chord < onsets.length; chord++) {
            Set<Integer> classes =
                    chords.get(chord).stream().map(note -> note.pitch() % 12).collect(Collectors.toSet());
            for (int i = 0; i < strokes.size(); i++) {
                foreignBefore[chord][i + 1] = foreignBefore[chord][i]
                        + (int) strokes.get(i).notes().stream()
                                .filter(note -> !classes.contains(note.pitch() % 12))
                                .count();
            }
        }
    }

    /**
     * Returns a chord's keys from low to high, with those that are held on from the chord before. Such a key counts as
     * struck again, so its note in the chord before is cut short here.
     */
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

    /** Returns phrase A's chords. Each has its keys from low to high, including those that are held on into it. */
    public static List<List<Note>> chords(PhrasePair pair) {
        return new ChordChanges(pair.a(), pair.b()).chords;
    }

    /** Returns the likeliest layout of a pair, from among several paces of phrase B against A. */
    public static Layout layout(PhrasePair pair) {
        ChordChanges changes = new ChordChanges(pair.a(), pair.b());
        // First try B with exactly A's times, as a MIDI effect would keep them. It can then be plain that a chord
        // changes between two strokes.
        ChordStart last = changes.cheapestPath(1, 0, -StepTuning.STRICT_GAIN * (changes.onsets.length - 1));
        for (int power = -StepTuning.PACES_EACH_WAY; power <= StepTuning.PACES_EACH_WAY; power++) {
            ChordStart other = changes.cheapestPath(
                    Math.pow(StepTuning.PACE_FACTOR, power),
                    StepTuning.CHORD_START_SHARE,
                    power == 0 ? 0 : StepTuning.OTHER_PACE_COST);
            last = other.cost < last.cost ? other : last;
        }
        double[] landmarks = new double[changes.onsets.length];
        int chord = landmarks.length;
        for (ChordStart start = last; start != null; start = start.before) {
            landmarks[--chord] = start.millis;
        }
        return Layout.of(changes.chords, pair.b(), landmarks, BeatCounting.NONE, false);
    }

    /**
     * Finds the likeliest start of every chord by a beam search, and returns that of the last chord.
     *
     * @param pace how many times as long phrase B takes as A
     * @param share how far a chord's start may well be from its time, as a share of the length of the chord before
     */
    private ChordStart cheapestPath(double pace, double share, double initialCost) {
        List<ChordStart> paths = List.of(new ChordStart(null, 0, 0, initialCost));
        for (int chord = 1; chord < onsets.length; chord++) {
            Map<Integer, ChordStart> next = new TreeMap<>();
            for (ChordStart path : paths) {
                double gap = pace * (onsets[chord] - onsets[chord - 1]);
                extend(path, chord, path.millis + gap, StepTuning.CHORD_START_MILLIS + share * gap, next);
            }
            paths = next.values().stream()
                    .sorted(Comparator.comparingDouble(ChordStart::cost))
                    .limit(JudgeTuning.MAX_PATHS)
                    .toList();
        }
        int last = onsets.length - 1;
        double held =
                pace * Math.max(1, Statistics.median(chords.get(last).stream().mapToDouble(Note::lengthMillis)));
        Stroke end = strokes.get(strokes.size() - 1);
        return paths.stream()
                .map(path -> new ChordStart(
                        path.before,
                        path.millis,
                        path.firstStroke,
                        path.cost
                                + foreignCost(last, path.firstStroke, strokes.size())
                                + ScoreFollower.deviationCost(
                                        (end.onsetMillis() + end.lengthMillis() - path.millis - held)
                                                / held
                                                / StepTuning.LAST_CHORD_SHARE)))
                .min(Comparator.comparingDouble(ChordStart::cost))
                .orElseThrow();
    }

    /**
     * Tries each stroke as the first of the next chord, which starts either on that stroke or in the gap before it.
     * {@code next} keeps the cheapest path for each such stroke.
     *
     * @param due when the chord should start
     * @param deviation how many milliseconds from that it may well be
     */
    private void extend(ChordStart path, int chord, double due, double deviation, Map<Integer, ChordStart> next) {
        for (int first = path.firstStroke; first <= strokes.size(); first++) {
            double after = first == path.firstStroke
                    ? path.millis + 2
                    : strokes.get(first - 1).onsetMillis() + StepTuning.ON_CHORD_MILLIS;
            double until = first == strokes.size()
                    ? Double.POSITIVE_INFINITY
                    : strokes.get(first).onsetMillis();
            if (after > due + StepTuning.CHORD_START_REACH * deviation && first > path.firstStroke) {
                break;
            }
            double between = Math.max(after, Math.min(due, until - StepTuning.ON_CHORD_MILLIS));
            double onStroke = until > path.millis + 1
                    ? ScoreFollower.deviationCost((until - due) / deviation)
                    : Double.POSITIVE_INFINITY;
            double elsewhere =
                    StepTuning.BETWEEN_STROKES_COST + ScoreFollower.deviationCost((between - due) / deviation);
            ChordStart start = new ChordStart(
                    path,
                    onStroke < elsewhere ? until : between,
                    first,
                    path.cost + Math.min(onStroke, elsewhere) + foreignCost(chord - 1, path.firstStroke, first));
            next.merge(first, start, (one, other) -> other.cost < one.cost ? other : one);
        }
    }

    /** Returns the cost of the notes outside a chord, in the strokes from one index up to but not including another. */
    private double foreignCost(int chord, int from, int to) {
        return StepTuning.FOREIGN_NOTE_COST * (foreignBefore[chord][to] - foreignBefore[chord][from]);
    }
}
