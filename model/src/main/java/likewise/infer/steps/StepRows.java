package likewise.infer.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import likewise.infer.judge.Statistics;
import likewise.infer.strands.Layout;
import likewise.infer.strands.StrandSearch;
import likewise.music.Key;
import likewise.music.Note;
import likewise.pattern.Origin;
import likewise.pattern.Selector;
import likewise.pattern.Strand;
import likewise.pattern.StrandPitch;
import likewise.pattern.StrandSet;

/** Has the strand GAE read each place of an order, and gathers what it finds into the rows of a step pattern. */
final class StepRows {
    /** A strand's notes, at one time after the hit. */
    record Row(Selector selector, StrandPitch pitch, double lag) {}

    /** Each row's places. */
    final Map<Row, List<Integer>> places = new LinkedHashMap<>();

    double complexity;
    double evidence;

    private final StrandSearch reader;
    private final Layout layout;
    private final Key key;
    private final Map<Object, Optional<StrandSearch.Voices>> known = new HashMap<>();
    private final Set<Object> said = new HashSet<>();

    StepRows(StrandSearch reader, Layout layout, Key key) {
        this.reader = reader;
        this.layout = layout;
        this.key = key;
    }

    /** Tells whether every place could be read. */
    boolean read(NoteOrder order, List<Origin> origins) {
        places.clear();
        said.clear();
        double paid = origins.size() == 1 ? origins.get(0).cost() : 0;
        complexity = paid;
        evidence = 0;
        for (int place = 0; place < order.places().size(); place++) {
            int size = NoteOrder.usualSize(order.places().get(place));
            List<HitCounting.Hit> hits = order.places().get(place).stream()
                    .filter(hit -> hit.stroke().notes().size() == size)
                    .toList();
            double[] lags = lags(hits, size);
            boolean strummed = Arrays.stream(lags).anyMatch(lag -> lag > 0);
            for (int voice = 0; voice < (strummed ? size : 1); voice++) {
                StrandSearch.Voices voices = hits.isEmpty()
                        ? null
                        : voices(hits, voice, strummed ? voice + 1 : size, origins)
                                .orElse(null);
                if (voices == null) {
                    return false;
                }
                add(voices, place, lags[voice], paid);
            }
        }
        return places.size() <= StrandSet.MAX_ROWS
                && places.keySet().stream()
                                .map(row -> row.pitch.origin())
                                .distinct()
                                .count()
                        <= StepTuning.MAX_ORIGINS;
    }

    private void add(StrandSearch.Voices voices, int place, double lag, double paid) {
        boolean isNew = said.add(voices.strands());
        complexity += isNew ? voices.complexity() - paid : StepTuning.AGAIN_COST;
        evidence += voices.evidence() + paid;
        for (Strand strand : voices.strands()) {
            Row row = places.keySet().stream()
                    .filter(old -> old.selector.equals(strand.selector())
                            && old.pitch.equals(strand.pitch())
                            && Math.abs(old.lag - lag) < StepTuning.SNAP_MILLIS
                            && (old.lag == 0) == (lag == 0))
                    .findFirst()
                    .orElse(new Row(strand.selector(), strand.pitch(), lag));
            places.computeIfAbsent(row, any -> new ArrayList<>()).add(place);
        }
    }

    /** How long after the first each note comes, from low to high. All are 0 unless it is strummed one way every time. */
    private static double[] lags(List<HitCounting.Hit> hits, int size) {
        double[] lags = IntStream.range(0, size)
                .mapToDouble(voice -> Statistics.median(hits.stream()
                        .mapToDouble(hit -> hit.stroke().byPitch().get(voice).onsetMillis()
                                - hit.stroke().millis())))
                .toArray();
        int way = lags[0] < lags[size - 1] ? 1 : -1;
        boolean alike = hits.stream().allMatch(hit -> way * hit.stroke().strum() > 0);
        double first = Math.min(lags[0], lags[size - 1]);
        return alike && hits.size() > 1 && Math.abs(lags[0] - lags[size - 1]) >= StepTuning.STRUM_MILLIS
                ? Arrays.stream(lags).map(lag -> Math.max(0, lag - first)).toArray()
                : new double[size];
    }

    /** For the notes of some ranks. Where a slip hides the rule, the chords whose answers are their own notes decide. */
    private Optional<StrandSearch.Voices> voices(List<HitCounting.Hit> hits, int from, int to, List<Origin> origins) {
        Map<Integer, List<List<Integer>>> seen = new TreeMap<>();
        Set<Integer> doubted = new HashSet<>();
        hits.forEach(hit -> seen.computeIfAbsent(hit.passage().chord(), chord -> new ArrayList<>())
                .add(hit.stroke().byPitch().subList(from, to).stream()
                        .map(Note::pitch)
                        .toList()));
        SortedMap<Integer, List<Integer>> answers = new TreeMap<>();
        for (HitCounting.Hit hit : hits) {
            int chord = hit.passage().chord();
            List<List<Integer>> all = requireNonNull(seen.get(chord));
            if (answers.size() < StepTuning.PLACE_CHORDS && !answers.containsKey(chord)) {
                Predicate<List<Integer>> fits = pitches -> pitches.stream()
                        .allMatch(pitch ->
                                hit.passage().keys().stream().anyMatch(own -> (own.pitch() - pitch) % 12 == 0));
                List<Integer> usual = Collections.max(
                        all,
                        Comparator.comparingInt(
                                pitches -> 2 * Collections.frequency(all, pitches) + (fits.test(pitches) ? 1 : 0)));
                answers.put(chord, usual);
                doubted.addAll(fits.test(usual) ? Set.of() : Set.of(chord));
            }
        }
        Optional<StrandSearch.Voices> whole = ask(answers, origins);
        SortedMap<Integer, List<Integer>> sure = new TreeMap<>(answers);
        sure.keySet().removeAll(doubted);
        boolean isDoubtful =
                whole.isEmpty() || whole.get().slips() > 0 || whole.get().evidence() < StepTuning.FOREIGN_NOTE;
        return isDoubtful && !doubted.isEmpty() && sure.size() >= doubted.size()
                ? ask(sure, origins).or(() -> whole)
                : whole;
    }

    private Optional<StrandSearch.Voices> ask(SortedMap<Integer, List<Integer>> answers, List<Origin> origins) {
        return known.computeIfAbsent(
                List.of(answers, origins), any -> reader.readVoices(layout.answered(answers, origins), key));
    }
}
