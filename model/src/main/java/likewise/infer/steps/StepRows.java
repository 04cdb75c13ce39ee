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

/**
 * Has the strand GAE find what each slot of an order plays, and gathers the results into the rows of a step pattern.
 * Each slot is given to the network as a little pair of its own: some chords, and the stroke that each got at that
 * slot. The fields hold the results of the latest call of {@link #read}.
 */
final class StepRows {
    /**
     * One note of a step pattern, which may sound at several slots.
     *
     * @param lag how many milliseconds after the hit it sounds, in a strum
     */
    record Row(Selector selector, StrandPitch pitch, double lag) {}

    /** The slots at which each row sounds. */
    final Map<Row, List<Integer>> slotsByRow = new LinkedHashMap<>();

    /** How unlikely the rows are in a reading, in nats. */
    double complexity;

    /** How unlikely it is that unrelated notes would fit the rows as well, in nats. */
    double evidence;

    private final StrandSearch search;
    private final Layout layout;
    private final Key key;

    /** What the network found for each question so far, since many slots ask the same. */
    private final Map<Object, Optional<StrandSearch.StrokeStrands>> readBefore = new HashMap<>();

    /** The lists of strands whose complexity an earlier slot has already paid. */
    private final Set<Object> paidFor = new HashSet<>();

    StepRows(StrandSearch search, Layout layout, Key key) {
        this.search = search;
        this.layout = layout;
        this.key = key;
    }

    /**
     * Reads every slot of an order with some origins. Returns false if a slot cannot be read, or if the rows or their
     * origins are too many. A strummed stroke is read note by note, since each note has its own lag.
     */
    boolean read(NoteOrder order, List<Origin> origins) {
        slotsByRow.clear();
        paidFor.clear();
        double originCost = origins.size() == 1 ? origins.get(0).cost() : 0;
        complexity = originCost;
        evidence = 0;
        for (int slot = 0; slot < order.slots().size(); slot++) {
            int size = NoteOrder.usualSize(order.slots().get(slot));
            List<HitCounting.Hit> hits = order.slots().get(slot).stream()
                    .filter(hit -> hit.stroke().notes().size() == size)
                    .toList();
            double[] lags = lags(hits, size);
            boolean strummed = Arrays.stream(lags).anyMatch(lag -> lag > 0);
            for (int rank = 0; rank < (strummed ? size : 1); rank++) {
                StrandSearch.StrokeStrands found = hits.isEmpty()
                        ? null
                        : readRanks(hits, rank, strummed ? rank + 1 : size, origins)
                                .orElse(null);
                if (found == null) {
                    return false;
                }
                add(found, slot, lags[rank], originCost);
            }
        }
        return slotsByRow.size() <= StrandSet.MAX_ROWS
                && slotsByRow.keySet().stream()
                                .map(row -> row.pitch.origin())
                                .distinct()
                                .count()
                        <= StepTuning.MAX_ORIGINS;
    }

    /**
     * Adds the strands of one slot to the rows. A strand joins a row that has the same note and about the same lag.
     *
     * @param originCost the cost of an origin that all slots share, which has been paid once and is not charged again
     */
    private void add(StrandSearch.StrokeStrands found, int slot, double lag, double originCost) {
        boolean isNew = paidFor.add(found.strands());
        complexity += isNew ? found.complexity() - originCost : StepTuning.REPEATED_SLOT_COST;
        evidence += found.evidence() + originCost;
        for (Strand strand : found.strands()) {
            Row row = slotsByRow.keySet().stream()
                    .filter(old -> old.selector.equals(strand.selector())
                            && old.pitch.equals(strand.pitch())
                            && Math.abs(old.lag - lag) < StepTuning.SNAP_MILLIS
                            && (old.lag == 0) == (lag == 0))
                    .findFirst()
                    .orElse(new Row(strand.selector(), strand.pitch(), lag));
            slotsByRow.computeIfAbsent(row, any -> new ArrayList<>()).add(slot);
        }
    }

    /**
     * Returns how many milliseconds after a stroke's first note each of its notes comes, from low to high. All are 0
     * unless the slot is heard at least twice, and is clearly strummed the same way every time.
     */
    private static double[] lags(List<HitCounting.Hit> hits, int size) {
        double[] lags = IntStream.range(0, size)
                .mapToDouble(rank -> Statistics.median(hits.stream()
                        .mapToDouble(hit -> hit.stroke().byPitch().get(rank).onsetMillis()
                                - hit.stroke().onsetMillis())))
                .toArray();
        int direction = lags[0] < lags[size - 1] ? 1 : -1;
        boolean isOneWay =
                hits.stream().allMatch(hit -> direction * hit.stroke().strumMillis() > 0);
        double first = Math.min(lags[0], lags[size - 1]);
        return isOneWay && hits.size() > 1 && Math.abs(lags[0] - lags[size - 1]) >= StepTuning.STRUM_MILLIS
                ? Arrays.stream(lags).map(lag -> Math.max(0, lag - first)).toArray()
                : new double[size];
    }

    /**
     * Finds the strands for a slot's notes from one rank of its strokes up to but not including another. Each chord is
     * shown to the network with the stroke that it got most often. If that gives no clear result, a slip may be hiding
     * the rule. Then the chords whose strokes have only chord notes decide, provided that they are at least half.
     */
    private Optional<StrandSearch.StrokeStrands> readRanks(
            List<HitCounting.Hit> hits, int fromRank, int toRank, List<Origin> origins) {
        Map<Integer, List<List<Integer>>> strokesByChord = new TreeMap<>();
        Set<Integer> doubted = new HashSet<>();
        hits.forEach(hit -> strokesByChord
                .computeIfAbsent(hit.passage().chord(), chord -> new ArrayList<>())
                .add(hit.stroke().byPitch().subList(fromRank, toRank).stream()
                        .map(Note::pitch)
                        .toList()));
        SortedMap<Integer, List<Integer>> answers = new TreeMap<>();
        for (HitCounting.Hit hit : hits) {
            int chord = hit.passage().chord();
            List<List<Integer>> all = requireNonNull(strokesByChord.get(chord));
            if (answers.size() < StepTuning.SLOT_CHORDS && !answers.containsKey(chord)) {
                Predicate<List<Integer>> isInChord = pitches -> pitches.stream()
                        .allMatch(pitch ->
                                hit.passage().keys().stream().anyMatch(own -> (own.pitch() - pitch) % 12 == 0));
                List<Integer> usual = Collections.max(
                        all,
                        Comparator.comparingInt(pitches ->
                                2 * Collections.frequency(all, pitches) + (isInChord.test(pitches) ? 1 : 0)));
                answers.put(chord, usual);
                doubted.addAll(isInChord.test(usual) ? Set.of() : Set.of(chord));
            }
        }
        Optional<StrandSearch.StrokeStrands> ofAllChords = readCached(answers, origins);
        SortedMap<Integer, List<Integer>> sure = new TreeMap<>(answers);
        sure.keySet().removeAll(doubted);
        boolean isDoubtful = ofAllChords.isEmpty()
                || ofAllChords.get().slips() > 0
                || ofAllChords.get().evidence() < StepTuning.FOREIGN_NOTE_COST;
        return isDoubtful && !doubted.isEmpty() && sure.size() >= doubted.size()
                ? readCached(sure, origins).or(() -> ofAllChords)
                : ofAllChords;
    }

    /**
     * Asks the network for the strands that give each numbered chord its pitches, unless it has been asked that before.
     */
    private Optional<StrandSearch.StrokeStrands> readCached(
            SortedMap<Integer, List<Integer>> answers, List<Origin> origins) {
        return readBefore.computeIfAbsent(
                List.of(answers, origins), any -> search.readStroke(layout.withAnswers(answers, origins), key));
    }
}
