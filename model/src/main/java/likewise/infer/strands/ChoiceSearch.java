package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.StrandGae;
import likewise.infer.judge.Statistics;
import likewise.music.Key;
import likewise.pattern.Selector;
import likewise.pattern.StrandPitch;
import likewise.pattern.StrandSet;

/**
 * Lets the strand GAE explain one layout in one key. Its likeliest choices are followed first, and its next likeliest
 * after them, since a first choice that fits most of B may still be wrong.
 */
final class ChoiceSearch {
    /** Choices so far, with the pitches that were decoded for each (the simplest first), and how unlikely they are together. */
    record Row(Explanation explanation, List<List<StrandPitch>> pitches, double surprise, double rank) {
        Row(Explanation explanation, List<List<StrandPitch>> pitches, double surprise) {
            this(
                    explanation,
                    pitches,
                    surprise,
                    surprise + explanation.looseness() - SearchTuning.PROGRESS * pitches.size() + left(explanation));
        }

        private static double left(Explanation explanation) {
            return SearchTuning.LEFT_TO_DO
                    * explanation.unexplained()
                    / explanation.layout().b().size();
        }
    }

    private record Choice(Explanation.Part part, StrandPitch pitches, double surprise) {
        boolean isTwin(Choice other) {
            return equals(other)
                    || (part.misses() + other.part.misses() == 0
                            && part.filter().keepsTimeWith(other.part.filter())
                            && notes().equals(other.notes()));
        }

        private List<Integer> notes() {
            return part.hits().stream().map(Explanation.Hit::note).toList();
        }
    }

    private final StrandGae model;
    private final int forgiven;
    private final PriorityQueue<Row> open = new PriorityQueue<>(Comparator.comparingDouble(Row::rank));
    private final Set<Object> seen = new HashSet<>();
    private final List<Row> whole = new ArrayList<>();
    private Row furthest;
    private double limit = SearchTuning.UNLIKELY_ROW;

    private ChoiceSearch(StrandGae model, Explanation start) {
        this.model = model;
        forgiven = StrandMeasurer.forgiven(start.layout().b().size());
        furthest = new Row(start, List.of(), 0);
        open.add(furthest);
    }

    /** The rows that explain nearly all of B, or else the one that got furthest, after so many anchors at most. */
    static List<Row> of(StrandGae model, Layout layout, Key key, int anchors) {
        ChoiceSearch choices = new ChoiceSearch(model, new Explanation(layout, key));
        for (int i = 0; i < anchors && !choices.open.isEmpty(); ) {
            Row row = choices.open.remove();
            if (row.surprise() < choices.limit) {
                choices.extend(row);
                i++;
            }
        }
        if (choices.whole.isEmpty() && !choices.furthest.pitches().isEmpty()) {
            return List.of(choices.furthest);
        }
        // From steady hands, the judge makes more of good time than the rough cost does.
        return Stream.concat(
                        choices.best(Explanation::roughCost, SearchTuning.JUDGED),
                        choices.best(Explanation::strictCost, SearchTuning.JUDGED_FOR_TIME))
                .distinct()
                .toList();
    }

    private Stream<Row> best(ToDoubleFunction<Explanation> cost, int count) {
        return whole.stream()
                .sorted(Comparator.comparingDouble(row -> cost.applyAsDouble(row.explanation())))
                .limit(count);
    }

    private void extend(Row row) {
        Explanation explanation = row.explanation();
        List<Candidate> candidates = Candidates.of(explanation);
        List<StrandGae.Encoded> encoded = candidates.stream()
                .map(candidate -> model.encode(candidate.input()))
                .toList();
        double[] scores = encoded.stream().mapToDouble(StrandGae.Encoded::score).toArray();
        // -log softmax, with the stray note's score fixed at 0
        double most = Math.max(0, Arrays.stream(scores).max().orElse(0));
        double sum = Arrays.stream(scores).map(score -> Math.exp(score - most)).sum();
        double total = most + Math.log(Math.exp(-most) + sum);
        List<Choice> choices = new ArrayList<>();
        IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -scores[i]))
                .limit(SearchTuning.CHOICES_PER_ANCHOR)
                .filter(i -> total - scores[i] < SearchTuning.UNLIKELY_ROW)
                .forEach(i -> decode(row, candidates.get(i), encoded.get(i), total - scores[i])
                        .ifPresent(choices::add));
        for (Choice choice : choices) {
            // Choices that give the very same notes are followed once, as the simplest of them.
            List<Choice> twins = choices.stream()
                    .filter(choice::isTwin)
                    .sorted(Comparator.comparingDouble(
                            twin -> twin.part().candidate().complexity()))
                    .toList();
            if (twins.get(0).equals(choice)) {
                take(row, twins);
            }
        }
        if (explanation.strays() < forgiven + 1) {
            offer(new Row(
                    explanation.withStray(),
                    row.pitches(),
                    row.surprise() + Math.min(total, SearchTuning.UNLIKELY_CHOICE)));
        }
    }

    /** Nothing for a blend of readings, or for a strand that B does not bear out. */
    private Optional<Choice> decode(Row row, Candidate candidate, StrandGae.Encoded encoded, double surprise) {
        StrandPitch pitches = new StrandPitch(
                candidate.filter().origin(),
                candidate.rule(),
                encoded.decode(candidate.rule().sign(), candidate.base()));
        Explanation.Part part = row.explanation().part(candidate, pitches::target);
        long chords = part.sources().map(SourceNote::chord).distinct().count();
        boolean shown = chords > 1 || row.explanation().layout().chords() == 1;
        boolean repeats = candidate.filter().period() == 0
                || part.hits().stream().anyMatch(hit -> hit.impulse().turn() > 0);
        // Phrase B begins with its first note, so a code begins with no delay.
        boolean begins = !row.pitches().isEmpty() || candidate.filter().delay() == 0;
        int hits = part.hits().size();
        double stale = candidate.rule().isTable() ? SearchTuning.TABLE_FRESH * hits : 0;
        boolean fits = part.fresh() > stale && SearchTuning.HITS_PER_MISS * part.misses() <= hits;
        return shown && repeats && begins && fits && candidate.rule().isWhole(pitches.map(), candidate.shownClasses())
                ? Optional.of(new Choice(part, pitches, Math.min(SearchTuning.UNLIKELY_CHOICE, surprise)))
                : Optional.empty();
    }

    private void take(Row row, List<Choice> twins) {
        Choice simplest = twins.get(0);
        Selector selector = simplest.part.filter().selector();
        List<List<StrandPitch>> pitches = new ArrayList<>(row.pitches());
        pitches.add(twins.stream()
                .filter(twin -> twin.part.filter().selector().equals(selector))
                .map(Choice::pitches)
                .toList());

        Row next = new Row(
                row.explanation().with(simplest.part()),
                pitches,
                row.surprise() + Statistics.least(twins, Choice::surprise, 0));
        Explanation explanation = next.explanation();
        if (!seen.add(signature(next))) {
            return;
        }
        if (explanation.unexplained() + explanation.misses()
                < furthest.explanation().unexplained() + furthest.explanation().misses()) {
            furthest = next;
        }
        // The judge follows rubato better than a layout does, and may find notes that were missed here.
        if (explanation.unexplained() <= 2 * forgiven && explanation.misses() <= 2 * forgiven + 1) {
            whole.add(next);
        }
        if (explanation.unexplained() + explanation.misses() == 0) {
            limit = Math.min(limit, next.surprise() + explanation.looseness() + SearchTuning.UNLIKELY_RIVAL);
        }
        if (explanation.misses() <= 2 * forgiven + 1) {
            offer(next);
        }
    }

    private void offer(Row row) {
        if (row.explanation().anchor() >= 0 && row.pitches().size() < StrandSet.MAX_STRANDS) {
            open.add(row);
        }
    }

    /** Equal for the same strands in any order. */
    private static Object signature(Row row) {
        Set<Object> strands = new HashSet<>();
        for (int i = 0; i < row.pitches().size(); i++) {
            Filter filter = row.explanation().parts().get(i).filter();
            strands.add(List.of(
                    filter.selector(),
                    row.pitches().get(i).get(0),
                    Math.round(filter.delay() / 20),
                    Math.round(filter.period() / 20)));
        }
        return strands;
    }
}
