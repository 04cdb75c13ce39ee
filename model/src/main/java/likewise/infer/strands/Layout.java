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
 * Phrase A laid on phrase B's time line, chord by chord. Each chord of A is moved to its landmark, which is the time in
 * B at which its answer begins. If A has chords at 0 and 1,000 ms, and B takes a little longer over the first, their
 * landmarks may be 0 and 1,150 ms. Strands can then be measured from each landmark, whatever B's tempo does.
 *
 * @param sources the notes of A, chord by chord in time order
 * @param b the notes of B, in time order
 * @param follower finds notes of B by their time
 * @param views gives the sources that each selector and origin take
 * @param scope what kinds of strand may be proposed for this layout
 */
public record Layout(
        List<SourceNote> sources,
        List<Note> b,
        ScoreFollower follower,
        SourceViews views,
        Measures measures,
        SearchScope scope) {

    /** How far apart pairs are put when one layout holds several. No strand reaches from one pair to the next. */
    public static final double BETWEEN_PAIRS_MILLIS = 10_000;

    /** A chord is told its keys' onsets as whole numbers, which are tenths of a millisecond. */
    private static final double TICKS_PER_MILLI = 10;

    /**
     * What holds for a whole layout. Times are milliseconds in phrase B.
     *
     * @param pace how many times as long B takes as A
     * @param slackMillis how far from its expected time a note of B may well be, as a standard deviation
     * @param beatMillis the length of a beat, or 0 if no beats are counted
     * @param chordGapMillis the mean time from chord to chord if that is steady, and otherwise 0
     * @param chordSize the commonest number of keys in A's chords, counting those that are held over
     * @param split the keys from this pitch up are a melody, and no part of a chord
     */
    public record Measures(
            double pace, double slackMillis, double beatMillis, double chordGapMillis, int chordSize, int split) {}

    private static Layout of(List<SourceNote> sources, List<Note> b, Measures measures) {
        return new Layout(
                sources,
                b,
                new ScoreFollower(b),
                new SourceViews(sources, measures.beatMillis() > 0),
                measures,
                SearchScope.PLAIN);
    }

    /** Returns this layout with another scope. */
    public Layout withScope(SearchScope newScope) {
        return new Layout(sources, b, follower, views, measures, newScope);
    }

    /**
     * Returns a layout of only some of these chords, with a made-up phrase B in which each has one stroke for its
     * answer. It lets the strand GAE read one slot of a step pattern as if that were a pair of its own.
     *
     * @param pitches the pitches of each stroke, by the number of its chord
     * @param origins the origins that strands may count from
     */
    public Layout withAnswers(SortedMap<Integer, List<Integer>> pitches, List<Origin> origins) {
        List<SourceNote> kept = new ArrayList<>();
        List<Note> answers = new ArrayList<>();
        int count = 0;
        for (Map.Entry<Integer, List<Integer>> chord : pitches.entrySet()) {
            double onset = count * BETWEEN_PAIRS_MILLIS;
            int numberShift = count++ - chord.getKey();
            List<SourceNote> notes = sources.stream()
                    .filter(source -> source.chord() == chord.getKey())
                    .toList();
            notes.forEach(source -> kept.add(source.moved(1, onset - source.onset(), numberShift)));
            chord.getValue()
                    .forEach(pitch ->
                            answers.add(new Note(pitch, onset, notes.get(0).heldMillis())));
        }
        return of(kept, answers, measures).withScope(new SearchScope(origins, false, true));
    }

    /**
     * Lays each chord of phrase A on its landmark in phrase B.
     *
     * @param a the chords of A, in time order
     * @param landmarks when each chord's answer begins in B, or NaN if that is not known; at least one must be known
     * @param rubato whether a figure is taken to slow down and speed up with the chords, or to keep its own speed
     */
    public static Layout of(List<List<Note>> a, Phrase b, double[] landmarks, BeatCounting beats, boolean rubato) {
        return of(a, b, landmarks, beats, rubato, Pitch.COUNT);
    }

    /**
     * Lays each chord on its landmark as the shorter method does, for a phrase A whose keys from {@code split} up are a
     * melody.
     */
    public static Layout of(
            List<List<Note>> a, Phrase b, double[] landmarks, BeatCounting beats, boolean rubato, int split) {
        TimeWarp warp = new TimeWarp(chordOnsets(a), landmarks);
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
            harmony.analyse(meanPitch);
            meanPitch = harmony.meanPitch();
            boolean onBeat = beats.onBeat().contains(chord);
            for (Note note : a.get(chord)) {
                NoteContext context = NoteContext.at(sounding.indexOf(note), sounding.size(), onBeat)
                        .of(note);
                context.chord = harmony;
                context.chordNumber = chord;
                context.isMelody = note.pitch() >= split;
                // A hand spreads a chord's onsets. Some of that is a roll that B repeats and some is chance, so half is
                // kept.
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
                new Measures(warp.pace(), slack, warp.pace() * beats.beatMillis(), warp.steadyGap(), usualSize, split));
    }

    /**
     * Returns when a key counts as coming up. If it is held for most of the way to the next chord, or just beyond, it
     * counts as held until that chord.
     */
    private static double heldUntil(double onset, double end, double next) {
        return end - onset >= LayoutTuning.HELD_SHARE * (next - onset) && end < next + LayoutTuning.LEGATO_MILLIS
                ? next
                : end;
    }

    /** Returns the mean onset of each chord. */
    public static double[] chordOnsets(List<List<Note>> chords) {
        return chords.stream()
                .mapToDouble(chord ->
                        chord.stream().mapToDouble(Note::onsetMillis).average().orElseThrow())
                .toArray();
    }

    /**
     * Returns how far a note of phrase B may well be from its expected time. The slower the notes, the further that is.
     */
    private static double slack(Phrase b) {
        List<Note> notes = b.notes();
        double gap = Statistics.median(IntStream.range(1, notes.size())
                .mapToDouble(i -> notes.get(i).onsetMillis() - notes.get(i - 1).onsetMillis())
                .filter(millis -> millis > LayoutTuning.WITHIN_CHORD_MILLIS));
        return Math.max(
                LayoutTuning.MIN_SLACK_MILLIS, Math.min(LayoutTuning.MAX_SLACK_MILLIS, LayoutTuning.SLACK_SHARE * gap));
    }

    /**
     * Joins the layouts of several pairs into one, with a long silence between them. It has the first one's measures.
     *
     * @param factors what each layout's times are multiplied by
     */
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
            start = b.get(b.size() - 1).onsetMillis() + BETWEEN_PAIRS_MILLIS;
            chords += layouts.get(i).chordCount();
        }
        return of(sources, b, layouts.get(0).measures);
    }

    /** Returns the time in phrase B at which each chord's answer begins. */
    public double[] landmarks() {
        return sources.stream()
                .collect(Collectors.groupingBy(
                        SourceNote::chord, TreeMap::new, Collectors.averagingDouble(SourceNote::onset)))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Whether another layout of the same phrases has the same landmarks, as nearly as a hand can play them. */
    public boolean hasSameLandmarksAs(Layout other) {
        double[] own = landmarks();
        double[] others = other.landmarks();
        return IntStream.range(0, own.length).allMatch(i -> Math.abs(own[i] - others[i]) < JudgeTuning.TOGETHER_MILLIS);
    }

    /** Returns the number of chords in phrase A. A note that is struck alone counts as a chord. */
    public int chordCount() {
        return sources.get(sources.size() - 1).chord() + 1;
    }

    /** Returns the notes of phrase A that a selector takes, at the pitches that an origin leads them to. */
    public List<SourceNote> sources(Selector selector, Origin origin) {
        return views.sources(new SourceViews.View(selector, origin));
    }
}
