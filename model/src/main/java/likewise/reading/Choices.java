package likewise.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.PitchMap;
import likewise.gae.StrandGae;
import likewise.music.Key;
import likewise.strand.Code;
import likewise.theory.Moves;

/**
 * Lets the strand GAE explain one layout in one key. Its likeliest choices are followed first, and its next likeliest
 * after them, since a first choice that fits most of B may still be wrong.
 */
final class Choices {

    private static final int CHOICES_PER_ANCHOR = 4;

    /** In nats: a choice, a row of choices, and a row beside the likeliest that has explained everything. */
    private static final double UNLIKELY_CHOICE = 7;

    private static final double UNLIKELY_ROW = 14;
    private static final double UNLIKELY_RIVAL = 6;

    /** Choices so far, with the pitches that were decoded for each, and how unlikely they are together. */
    record Row(Explanation explanation, List<PitchMap> pitches, double surprise) {}

    private final StrandGae model;
    private final int forgiven;
    private final PriorityQueue<Row> open = new PriorityQueue<>(Comparator.comparingDouble(Row::surprise));
    private final Set<Object> seen = new HashSet<>();
    private final List<Row> whole = new ArrayList<>();
    private Row furthest;
    private double limit = UNLIKELY_ROW;

    private Choices(StrandGae model, Explanation start) {
        this.model = model;
        forgiven = Measuring.forgiven(start.layout().b().size());
        furthest = new Row(start, List.of(), 0);
        open.add(furthest);
    }

    /** The rows that explain nearly all of B, or else the one that got furthest, after so many anchors at most. */
    static List<Row> of(StrandGae model, Layout layout, Key key, int anchors) {
        Choices choices = new Choices(model, new Explanation(layout, key));
        for (int i = 0;
                i < anchors && !choices.open.isEmpty() && choices.open.element().surprise() < choices.limit;
                i++) {
            choices.extend(choices.open.remove());
        }
        return choices.whole.isEmpty() && !choices.furthest.pitches().isEmpty()
                ? List.of(choices.furthest)
                : choices.whole;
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
        double total = most
                + Math.log(Math.exp(-most)
                        + Arrays.stream(scores)
                                .map(score -> Math.exp(score - most))
                                .sum());
        IntStream.range(0, scores.length)
                .boxed()
                .filter(i -> total - scores[i] < UNLIKELY_CHOICE)
                .sorted(Comparator.comparingDouble(i -> -scores[i]))
                .limit(CHOICES_PER_ANCHOR)
                .forEach(i -> take(row, candidates.get(i), encoded.get(i), total - scores[i]));
        if (explanation.strays() < forgiven + 1) {
            offer(new Row(explanation.withStray(), row.pitches(), row.surprise() + Math.min(total, UNLIKELY_CHOICE)));
        }
    }

    private void take(Row row, Candidate candidate, StrandGae.Encoded encoded, double surprise) {
        PitchMap pitches = encoded.decode(candidate.way(), candidate.base());
        Explanation.Part part = row.explanation().part(candidate, pitches::target);
        boolean shown = row.explanation().layout().chords() == 1
                || part.hits().stream()
                                .map(hit -> hit.impulse().source().chord())
                                .distinct()
                                .count()
                        > 1;
        if (!shown
                || part.fresh() == 0
                || 3 * part.misses() > part.hits().size()
                || !Moves.isWhole(pitches, candidate.shownClasses())) {
            return;
        }
        Row next = new Row(
                row.explanation().with(part),
                Stream.concat(row.pitches().stream(), Stream.of(pitches)).toList(),
                row.surprise() + surprise);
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
            limit = Math.min(limit, next.surprise() + UNLIKELY_RIVAL);
        }
        if (explanation.misses() <= 2 * forgiven + 1) {
            offer(next);
        }
    }

    private void offer(Row row) {
        if (row.explanation().anchor() >= 0 && row.pitches().size() < Code.MAX_STRANDS) {
            open.add(row);
        }
    }

    /** Equal for the same strands in any order. */
    private static Object signature(Row row) {
        Set<Object> strands = new HashSet<>();
        for (int i = 0; i < row.pitches().size(); i++) {
            Filter filter = row.explanation().parts().get(i).candidate().filter();
            strands.add(List.of(
                    filter.who(),
                    row.pitches().get(i),
                    Math.round(filter.delay() / 20),
                    Math.round(filter.period() / 20)));
        }
        return strands;
    }
}
