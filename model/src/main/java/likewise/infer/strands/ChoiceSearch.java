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
    record Path(Explanation explanation, List<List<StrandPitch>> pitches, double choiceCost, double priority) {
        Path(Explanation explanation, List<List<StrandPitch>> pitches, double choiceCost) {
            this(
                    explanation,
                    pitches,
                    choiceCost,
                    choiceCost
                            + explanation.timingCost()
                            - SearchTuning.GAIN_PER_STRAND * pitches.size()
                            + costOfTheRest(explanation));
        }

        private static double costOfTheRest(Explanation explanation) {
            return SearchTuning.UNEXPLAINED_COST
                    * explanation.unexplained()
                    / explanation.layout().b().size();
        }
    }

    private record Choice(Explanation.Part outcome, StrandPitch pitch, double cost) {
        boolean givesSameNotesAs(Choice other) {
            return equals(other)
                    || (outcome.misses() + other.outcome.misses() == 0
                            && outcome.filter().hasSameTimesAs(other.outcome.filter())
                            && notes().equals(other.notes()));
        }

        private List<Integer> notes() {
            return outcome.hits().stream().map(Explanation.Hit::note).toList();
        }
    }

    private static final double SIGNATURE_MILLIS = 20;

    private final StrandGae model;
    private final int forgivenSlips;
    private final PriorityQueue<Path> queue = new PriorityQueue<>(Comparator.comparingDouble(Path::priority));
    private final Set<Object> seen = new HashSet<>();
    private final List<Path> nearlyComplete = new ArrayList<>();
    private Path furthest;
    private double costLimit = SearchTuning.MAX_PATH_COST;

    private ChoiceSearch(StrandGae model, Explanation start) {
        this.model = model;
        forgivenSlips = StrandMeasurer.forgivenSlips(start.layout().b().size());
        furthest = new Path(start, List.of(), 0);
        queue.add(furthest);
    }

    /** The rows that explain nearly all of B, or else the one that got furthest, after so many anchors at most. */
    static List<Path> of(StrandGae model, Layout layout, Key key, int maxAnchors) {
        ChoiceSearch choices = new ChoiceSearch(model, new Explanation(layout, key));
        for (int i = 0; i < maxAnchors && !choices.queue.isEmpty(); ) {
            Path path = choices.queue.remove();
            if (path.choiceCost() < choices.costLimit) {
                choices.extend(path);
                i++;
            }
        }
        if (choices.nearlyComplete.isEmpty() && !choices.furthest.pitches().isEmpty()) {
            return List.of(choices.furthest);
        }
        // From steady hands, the judge makes more of good time than the rough cost does.
        return Stream.concat(
                        choices.cheapest(Explanation::roughCost, SearchTuning.JUDGED_PATHS),
                        choices.cheapest(Explanation::strictCost, SearchTuning.JUDGED_STRICT_PATHS))
                .distinct()
                .toList();
    }

    private Stream<Path> cheapest(ToDoubleFunction<Explanation> cost, int count) {
        return nearlyComplete.stream()
                .sorted(Comparator.comparingDouble(path -> cost.applyAsDouble(path.explanation())))
                .limit(count);
    }

    private void extend(Path path) {
        Explanation explanation = path.explanation();
        List<Candidate> candidates = Candidates.of(explanation);
        List<StrandGae.Encoded> encoded = candidates.stream()
                .map(candidate -> model.encode(candidate.input()))
                .toList();
        double[] scores = encoded.stream().mapToDouble(StrandGae.Encoded::score).toArray();
        // -log softmax, with the stray note's score fixed at 0
        double topScore = Math.max(0, Arrays.stream(scores).max().orElse(0));
        double sum =
                Arrays.stream(scores).map(score -> Math.exp(score - topScore)).sum();
        double logTotal = topScore + Math.log(Math.exp(-topScore) + sum);
        List<Choice> choices = new ArrayList<>();
        IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -scores[i]))
                .limit(SearchTuning.CHOICES_PER_ANCHOR)
                .filter(i -> logTotal - scores[i] < SearchTuning.MAX_PATH_COST)
                .forEach(i -> decode(path, candidates.get(i), encoded.get(i), logTotal - scores[i])
                        .ifPresent(choices::add));
        for (Choice choice : choices) {
            // Choices that give the very same notes are followed once, as the simplest of them.
            List<Choice> alike = choices.stream()
                    .filter(choice::givesSameNotesAs)
                    .sorted(Comparator.comparingDouble(
                            other -> other.outcome().candidate().complexity()))
                    .toList();
            if (alike.get(0).equals(choice)) {
                follow(path, alike);
            }
        }
        if (explanation.strays() < forgivenSlips + 1) {
            enqueue(new Path(
                    explanation.withStray(),
                    path.pitches(),
                    path.choiceCost() + Math.min(logTotal, SearchTuning.MAX_CHOICE_COST)));
        }
    }

    /** Nothing for a blend of readings, or for a strand that B does not bear out. */
    private Optional<Choice> decode(Path path, Candidate candidate, StrandGae.Encoded encoded, double choiceCost) {
        StrandPitch pitch = new StrandPitch(
                candidate.filter().origin(),
                candidate.rule(),
                encoded.decode(candidate.rule().sign(), candidate.base()));
        Explanation.Part outcome = path.explanation().part(candidate, pitch::target);
        long chords = outcome.sources().map(SourceNote::chord).distinct().count();
        boolean isShownTwice = chords > 1 || path.explanation().layout().chords() == 1;
        boolean repeats = candidate.filter().period() == 0
                || outcome.hits().stream().anyMatch(match -> match.impulse().turn() > 0);
        // Phrase B begins with its first note, so a code begins with no delay.
        boolean beginsOnTime = !path.pitches().isEmpty() || candidate.filter().delay() == 0;
        int matches = outcome.hits().size();
        double tooFewNew = candidate.rule().isTable() ? SearchTuning.TABLE_NEW_SHARE * matches : 0;
        boolean isBorneOut = outcome.fresh() > tooFewNew && SearchTuning.MATCHES_PER_MISS * outcome.misses() <= matches;
        return isShownTwice
                        && repeats
                        && beginsOnTime
                        && isBorneOut
                        && candidate.rule().isWhole(pitch.map(), candidate.shownClasses())
                ? Optional.of(new Choice(outcome, pitch, Math.min(SearchTuning.MAX_CHOICE_COST, choiceCost)))
                : Optional.empty();
    }

    private void follow(Path path, List<Choice> alike) {
        Choice simplest = alike.get(0);
        Selector selector = simplest.outcome.filter().selector();
        List<List<StrandPitch>> pitches = new ArrayList<>(path.pitches());
        pitches.add(alike.stream()
                .filter(other -> other.outcome.filter().selector().equals(selector))
                .map(Choice::pitch)
                .toList());

        Path next = new Path(
                path.explanation().with(simplest.outcome()),
                pitches,
                path.choiceCost() + Statistics.least(alike, Choice::cost, 0));
        Explanation explanation = next.explanation();
        if (!seen.add(signature(next))) {
            return;
        }
        if (explanation.unexplained() + explanation.misses()
                < furthest.explanation().unexplained() + furthest.explanation().misses()) {
            furthest = next;
        }
        // The judge follows rubato better than a layout does, and may find notes that were missed here.
        if (explanation.unexplained() <= 2 * forgivenSlips && explanation.misses() <= 2 * forgivenSlips + 1) {
            nearlyComplete.add(next);
        }
        if (explanation.unexplained() + explanation.misses() == 0) {
            costLimit =
                    Math.min(costLimit, next.choiceCost() + explanation.timingCost() + SearchTuning.RIVAL_PATH_MARGIN);
        }
        if (explanation.misses() <= 2 * forgivenSlips + 1) {
            enqueue(next);
        }
    }

    private void enqueue(Path path) {
        if (path.explanation().anchor() >= 0 && path.pitches().size() < StrandSet.MAX_STRANDS) {
            queue.add(path);
        }
    }

    /** Equal for the same strands in any order. */
    private static Object signature(Path path) {
        Set<Object> strands = new HashSet<>();
        for (int i = 0; i < path.pitches().size(); i++) {
            Filter filter = path.explanation().parts().get(i).filter();
            strands.add(List.of(
                    filter.selector(),
                    path.pitches().get(i).get(0),
                    Math.round(filter.delay() / SIGNATURE_MILLIS),
                    Math.round(filter.period() / SIGNATURE_MILLIS)));
        }
        return strands;
    }
}
