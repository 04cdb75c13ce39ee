package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.ScoreFollower;
import likewise.infer.judge.Statistics;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Pitch;
import likewise.pattern.NoteContext;
import likewise.pattern.Origin;
import likewise.pattern.Selector;
import likewise.pattern.SoundingChord;

/**
 * Phrase A laid on phrase B's time line, chord by chord.
 *
 * @param sources in time order
 */
public record Layout(
        List<SourceNote> sources,
        List<Note> b,
        ScoreFollower follower,
        SourceViews views,
        Measures measures,
        Scope scope) {

    public static final double BETWEEN_EXAMPLES_MILLIS = 10_000;

    private static final double TICKS_PER_MILLI = 10;

    /**
     * What holds for the whole.
     *
     * @param pace how much longer B takes than A
     * @param slack how far a note of B may well be from its place
     * @param beat the length of a beat in B, or 0 where none are counted
     * @param chordGap the time from chord to chord in B if that is steady, and otherwise 0
     * @param split the keys from this pitch up are a melody
     */
    public record Measures(double pace, double slack, double beat, double chordGap, int chordSize, int split) {}

    private static Layout of(List<SourceNote> sources, List<Note> b, Measures measures) {
        return new Layout(
                sources, b, new ScoreFollower(b), new SourceViews(sources, measures.beat() > 0), measures, Scope.PLAIN);
    }

    public Layout in(Scope newScope) {
        return new Layout(sources, b, follower, views, measures, newScope);
    }

    /** Only some of its chords, each answered at once by some pitches. */
    public Layout answered(SortedMap<Integer, List<Integer>> pitches, List<Origin> origins) {
        List<SourceNote> kept = new ArrayList<>();
        List<Note> answers = new ArrayList<>();
        int count = 0;
        for (Map.Entry<Integer, List<Integer>> chord : pitches.entrySet()) {
            double onset = count * BETWEEN_EXAMPLES_MILLIS;
            int numberShift = count++ - chord.getKey();
            List<SourceNote> notes = sources.stream()
                    .filter(source -> source.chord() == chord.getKey())
                    .toList();
            notes.forEach(source -> kept.add(source.moved(1, onset - source.onset(), numberShift)));
            chord.getValue()
                    .forEach(pitch ->
                            answers.add(new Note(pitch, onset, notes.get(0).held())));
        }
        return of(kept, answers, measures).in(new Scope(origins, false, true));
    }

    /**
     * Lays each chord on its landmark.
     *
     * @param landmarks where each chord's answer begins in B, or NaN if that is not known; one at least is
     * @param rubato whether a figure slows down and speeds up with the chords, or keeps its own speed
     */
    public static Layout of(List<List<Note>> a, Phrase b, double[] landmarks, BeatCounting beats, boolean rubato) {
        return of(a, b, landmarks, beats, rubato, Pitch.COUNT);
    }

    /** The keys from {@code split} up are a melody. */
    public static Layout of(
            List<List<Note>> a, Phrase b, double[] landmarks, BeatCounting beats, boolean rubato, int split) {
        TimeWarp warp = new TimeWarp(onsets(a), landmarks);
        double slack = slack(b);
        double lastOfB = b.notes().get(b.notes().size() - 1).onsetMillis();
        List<SourceNote> sources = new ArrayList<>();
        List<Note> sounding = new ArrayList<>();
        int[] chordsOfSize = new int[Phrase.MAX_NOTES + 1];
        double meanPitch = Double.NaN;
        for (int chord = 0; chord < a.size(); chord++) {
            double start = warp.onsetInA(chord);
            sounding.removeIf(note -> note.endMillis() < start + LayoutTuning.LEGATO_MILLIS);
            int heldOver = sounding.size();
            a.get(chord).stream().filter(note -> note.pitch() < split).forEach(sounding::add);
            sounding.sort(Comparator.comparingInt(Note::pitch));
            chordsOfSize[sounding.size()] += sounding.size() > heldOver ? 1 : 0;
            SoundingChord harmony = new SoundingChord();
            sounding.forEach(note -> harmony.add(note.pitch(), Math.round(TICKS_PER_MILLI * note.onsetMillis())));
            harmony.settle(meanPitch);
            meanPitch = harmony.centre();
            boolean onBeat = beats.onBeat().contains(chord);
            for (Note note : a.get(chord)) {
                NoteContext context = NoteContext.at(sounding.indexOf(note), sounding.size(), onBeat)
                        .of(note);
                context.chord = harmony;
                context.chordNumber = chord;
                context.isMelody = note.pitch() >= split;
                // Of a chord's spread, some is a roll that B repeats and some is chance.
                double spread = (note.onsetMillis() - start) / 2;
                double onset = warp.timeInB(start) + spread;
                double end = Math.max(onset + 1, warp.timeInB(note.endMillis()));
                double allowedUntil = chord + 1 < a.size()
                        ? heldUntil(onset, end, warp.timeInB(warp.onsetInA(chord + 1)))
                        : Math.max(
                                end + slack,
                                Math.min(lastOfB + 2 * slack, onset + LayoutTuning.LAST_CHORD_FACTOR * (end - onset)));
                double dueUntil = Math.min(
                        Math.min(end, allowedUntil) - LayoutTuning.OPTIONAL_END_SLACKS * slack, lastOfB + slack);
                boolean joinsNextChord = chord + 1 < a.size()
                        && note.endMillis() >= warp.onsetInA(chord + 1) + LayoutTuning.LEGATO_MILLIS;
                double evenOnset = warp.pace() * start + spread;
                sources.add(new SourceNote(
                        note,
                        note.pitch(),
                        context,
                        chord,
                        onset,
                        evenOnset,
                        end,
                        dueUntil,
                        allowedUntil - slack,
                        rubato ? warp.stretch(chord) : 1,
                        joinsNextChord));
            }
        }
        int usualSize = IntStream.range(0, chordsOfSize.length)
                .reduce((x, y) -> chordsOfSize[y] >= chordsOfSize[x] ? y : x)
                .orElseThrow();
        return of(
                sources,
                b.notes(),
                new Measures(warp.pace(), slack, warp.pace() * beats.millis(), warp.steadyGap(), usualSize, split));
    }

    private static double heldUntil(double onset, double end, double next) {
        return end - onset >= LayoutTuning.HELD_SHARE * (next - onset) && end < next + LayoutTuning.LEGATO_MILLIS
                ? next
                : end;
    }

    public static double[] onsets(List<List<Note>> chords) {
        return chords.stream()
                .mapToDouble(chord ->
                        chord.stream().mapToDouble(Note::onsetMillis).average().orElseThrow())
                .toArray();
    }

    /** The slower the notes, the further they stray. */
    private static double slack(Phrase b) {
        List<Note> notes = b.notes();
        double gap = Statistics.median(IntStream.range(1, notes.size())
                .mapToDouble(i -> notes.get(i).onsetMillis() - notes.get(i - 1).onsetMillis())
                .filter(millis -> millis > LayoutTuning.WITHIN_CHORD_MILLIS));
        return Math.max(
                LayoutTuning.MIN_SLACK_MILLIS, Math.min(LayoutTuning.MAX_SLACK_MILLIS, LayoutTuning.SLACK_SHARE * gap));
    }

    /** Several examples, one after another, each slowed down by its factor. */
    public static Layout joined(List<Layout> layouts, double[] factors) {
        List<SourceNote> sources = new ArrayList<>();
        List<Note> b = new ArrayList<>();
        double start = 0;
        int chords = 0;
        for (int i = 0; i < layouts.size(); i++) {
            for (SourceNote source : layouts.get(i).sources) {
                sources.add(source.moved(factors[i], start, chords));
            }
            for (Note note : layouts.get(i).b) {
                b.add(new Note(
                        note.pitch(),
                        start + factors[i] * note.onsetMillis(),
                        factors[i] * note.lengthMillis(),
                        note.velocity()));
            }
            start = b.get(b.size() - 1).onsetMillis() + BETWEEN_EXAMPLES_MILLIS;
            chords += layouts.get(i).chords();
        }
        return of(sources, b, layouts.get(0).measures);
    }

    /** Where each chord's answer begins. */
    public double[] landmarks() {
        return sources.stream()
                .collect(Collectors.groupingBy(
                        SourceNote::chord, TreeMap::new, Collectors.averagingDouble(SourceNote::onset)))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    public boolean isLike(Layout other) {
        double[] own = landmarks();
        double[] others = other.landmarks();
        return IntStream.range(0, own.length).allMatch(i -> Math.abs(own[i] - others[i]) < JudgeTuning.TOGETHER_MILLIS);
    }

    public int chords() {
        return sources.get(sources.size() - 1).chord() + 1;
    }

    public List<SourceNote> sources(Selector selector, Origin origin) {
        return views.sources(new SourceViews.View(selector, origin));
    }
}
