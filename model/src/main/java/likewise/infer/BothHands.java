package likewise.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.steps.ChordChanges;
import likewise.infer.steps.StepSearch;
import likewise.infer.strands.Beats;
import likewise.infer.strands.Layout;
import likewise.infer.strands.Layouts;
import likewise.infer.strands.SourceNote;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandSearch;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Simultaneous;
import likewise.pattern.Condition;
import likewise.pattern.Origin;
import likewise.pattern.Selector;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;

/** Reads a template whose A has a melody over chords that the left hand holds. */
final class BothHands {
    /** In semitones: the least gap between the hands. */
    private static final int GAP = 3;

    /** So many of a melody's notes are struck alone over a chord that is held. */
    private static final int NOTES_ALONE = 2;

    private final StrandSearch reader;
    private final PhrasePair pair;
    private final int split;
    private final Key key;
    private final double stepMillis;

    BothHands(StrandSearch reader, PhrasePair pair, int split, Key key, double stepMillis) {
        this.reader = reader;
        this.pair = pair;
        this.split = split;
        this.key = key;
        this.stepMillis = stepMillis;
    }

    /** The pitch from which A is a melody, if it has both hands. */
    static OptionalInt split(Phrase a) {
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
        for (List<Note> chord : Simultaneous.chords(a)) {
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

    /** Readings that count the melody among a chord's voices are dropped if one that parts the hands gives B. */
    List<StrandFit> read(Ranking asOneChord, double[] landmarks) {
        if (asOneChord.isExact() && needsNoSplit(asOneChord.readings().get(0).strands())) {
            return asOneChord.readings();
        }
        Layout layout = Layout.of(Layouts.chords(pair.a()), pair.b(), landmarks, Beats.NONE, false, split);
        Ranking parted = new Ranking();
        if (!parted.add(underMelody(layout))
                && !parted.add(reader.readWidely(List.of(layout), key, stepMillis, Origin::isMelody))
                && !parted.add(reader.readWidely(List.of(layout), key, stepMillis, origin -> !origin.isMelody()))) {
            parted.add(asOneChord.readings());
        }
        return parted.readings();
    }

    private static boolean needsNoSplit(StrandSet code) {
        return !code.repeats()
                && code.strands().stream()
                        .noneMatch(strand -> strand.isTable()
                                || (strand.needsChord() && !strand.selector().equals(Selector.HIGHEST)));
    }

    /** A step pattern for the left hand, under a melody that B has as well. */
    private List<StrandFit> underMelody(Layout layout) {
        List<Note> left = new ArrayList<>(layout.b());
        SortedMap<Integer, List<Integer>> melody = new TreeMap<>();
        for (SourceNote source :
                layout.sources(new Selector.Where(Selector.EVERY, new Condition.Keys(split, true)), Origin.KEY)) {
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
        Optional<StrandSearch.Voices> tune = left.isEmpty()
                ? Optional.empty()
                : reader.readVoices(layout.answered(melody, List.of(Origin.KEY)), key);
        if (tune.isEmpty()) {
            return List.of();
        }
        PhrasePair hand = new PhrasePair(
                new Phrase(pair.a().notes().stream()
                        .filter(note -> note.pitch() < split)
                        .toList()),
                new Phrase(left));
        return StepSearch.read(reader, ChordChanges.layout(hand), key, stepMillis).stream()
                .filter(reading -> reading.fault() == null)
                .map(reading -> reading.with(
                        withMelody(reading.strands(), tune.get().strands().get(0)),
                        tune.get().complexity()))
                .toList();
    }

    private StrandSet withMelody(StrandSet code, Strand tune) {
        Strand melody = new Strand(
                new Selector.Where(tune.selector(), new Condition.Keys(split, true)),
                tune.pitch(),
                tune.timing(),
                tune.length(),
                tune.level());
        return new StrandSet(
                Stream.concat(code.strands().stream(), Stream.of(melody)).toList(),
                code.chordSize(),
                code.beatSteps(),
                code.locked(),
                split);
    }
}
