package likewise.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.steps.ChordChanges;
import likewise.infer.steps.StepSearch;
import likewise.infer.strands.BeatCounting;
import likewise.infer.strands.Layout;
import likewise.infer.strands.LayoutFinder;
import likewise.infer.strands.SourceNote;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandSearch;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Strokes;
import likewise.pattern.Condition;
import likewise.pattern.Origin;
import likewise.pattern.Selector;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;

/** Searches for readings of a pair whose phrase A has a melody over chords that the left hand holds. */
public final class BothHands {
    /** The hands must be at least so many semitones apart. */
    private static final int GAP = 3;

    /** A melody must have so many notes that are struck alone over a held chord. */
    private static final int NOTES_ALONE = 2;

    private final StrandSearch search;
    private final PhrasePair pair;
    private final int split;
    private final Layout layout;
    private final Key key;
    private final double stepMillis;

    /**
     * @param split the lowest pitch of the melody's side of the keyboard, from {@link #split}
     * @param landmarks where the answer to each of phrase A's strokes begins in phrase B
     */
    public BothHands(StrandSearch search, PhrasePair pair, int split, double[] landmarks, Key key, double stepMillis) {
        this.search = search;
        this.pair = pair;
        this.split = split;
        this.key = key;
        this.stepMillis = stepMillis;
        layout = Layout.of(LayoutFinder.chords(pair.a()), pair.b(), landmarks, BeatCounting.NONE, false, split);
    }

    /** Returns the pitch half way between the two hands of phrase A, or nothing if it is not a melody over held chords. */
    public static OptionalInt split(Phrase a) {
        int[] pitches =
                a.notes().stream().mapToInt(Note::pitch).distinct().sorted().toArray();
        return IntStream.range(1, pitches.length)
                .filter(i -> pitches[i] - pitches[i - 1] >= GAP && divides(a, pitches[i]))
                .boxed()
                .max(Comparator.comparingInt(i -> pitches[i] - pitches[i - 1]))
                .map(i -> OptionalInt.of(Math.floorDiv(pitches[i - 1] + pitches[i] + 1, 2)))
                .orElse(OptionalInt.empty());
    }

    private static boolean divides(Phrase a, int from) {
        int alone = 0;
        for (List<Note> chord : Strokes.of(a)) {
            long above = chord.stream().filter(note -> note.pitch() >= from).count();
            double onset = chord.get(0).onsetMillis();
            if (above > 1) {
                return false;
            }
            long under = a.notes().stream()
                    .filter(note -> note.pitch() < from
                            && note.onsetMillis() < onset
                            && note.endMillis() > onset + chord.get(0).lengthMillis() / 2)
                    .count();
            alone += above == chord.size() && under > 1 ? 1 : 0;
        }
        return alone >= NOTES_ALONE;
    }

    /**
     * Returns the searches to try in turn: for a step pattern under the melody, for strands that harmonise the melody by the
     * chord, and for strands of any other origin.
     */
    public List<Supplier<List<StrandFit>>> searches() {
        return List.of(
                this::underMelody,
                () -> search.readWidely(List.of(layout), key, stepMillis, Origin::isMelody),
                () -> search.readWidely(List.of(layout), key, stepMillis, origin -> !origin.isMelody()));
    }

    /** Whether strands do the same to the melody whether or not it is counted among the chord's voices. */
    public static boolean needsNoSplit(StrandSet strands) {
        return !strands.repeats()
                && strands.strands().stream()
                        .noneMatch(strand -> strand.isTable()
                                || (strand.needsChord() && !strand.selector().equals(Selector.HIGHEST)));
    }

    /** Reads a step pattern for the left hand, if phrase B has the melody unchanged above it. */
    private List<StrandFit> underMelody() {
        List<Note> left = new ArrayList<>(layout.b());
        SortedMap<Integer, List<Integer>> melody = new TreeMap<>();
        for (SourceNote source : layout.sources(
                new Selector.Where(Selector.EVERY, new Condition.PitchThreshold(split, true)), Origin.PLAYED)) {
            ToDoubleFunction<Note> distance = note -> Math.abs(note.onsetMillis() - source.onset());
            Optional<Note> same = left.stream()
                    .filter(note ->
                            note.pitch() == source.pitch() && distance.applyAsDouble(note) < JudgeTuning.REACH_MILLIS)
                    .min(Comparator.comparingDouble(distance));
            if (same.isEmpty()) {
                return List.of();
            }
            left.remove(same.get());
            melody.put(source.chord(), List.of(source.pitch()));
        }
        layout.sources().stream()
                .filter(source -> !source.context().isMelody)
                .forEach(source -> melody.remove(source.chord()));
        Optional<StrandSearch.StrokeStrands> tune = left.isEmpty()
                ? Optional.empty()
                : search.readStroke(layout.withAnswers(melody, List.of(Origin.PLAYED)), key);
        if (tune.isEmpty()) {
            return List.of();
        }
        PhrasePair hand = new PhrasePair(
                new Phrase(pair.a().notes().stream()
                        .filter(note -> note.pitch() < split)
                        .toList()),
                new Phrase(left));
        return StepSearch.read(search, ChordChanges.layout(hand), key, stepMillis).stream()
                .filter(fit -> fit.fault() == null)
                .map(fit -> fit.withStrands(
                        withMelody(fit.strands(), tune.get().strands().get(0)),
                        tune.get().complexity()))
                .toList();
    }

    private StrandSet withMelody(StrandSet strands, Strand tune) {
        Strand melody = new Strand(
                new Selector.Where(tune.selector(), new Condition.PitchThreshold(split, true)),
                tune.pitch(),
                tune.timing(),
                tune.length(),
                tune.level());
        return new StrandSet(
                Stream.concat(strands.strands().stream(), Stream.of(melody)).toList(),
                strands.chordSize(),
                strands.beatSteps(),
                strands.lockedToClock(),
                split);
    }
}
