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
 * Lets the strand GAE explain phrase B in one layout and one key. At each anchor the network chooses among the
 * candidates, or calls the anchor a stray. This is a best-first search over those choices: the likeliest are followed
 * first, but the next likeliest are followed too, since a first choice that fits most of B may still be wrong.
 */
final class ChoiceSearch {
    /**
     * A series of choices, and the explanation that they lead to.
     *
     * @param pitches for each strand, the decoded pitches that give the same notes for phrase A, simplest first
     * @param choiceCost how unlikely the network found all the choices together, in nats
     * @param priority paths are extended from the lowest priority up
     */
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

        /** Returns a penalty for the share of phrase B that is still unexplained. */
        private static double costOfTheRest(Explanation explanation) {
            return SearchTuning.UNEXPLAINED_COST
                    * explanation.unexplained()
                    / explanation.layout().b().size();
        }
    }

    /** A candidate with the pitch that the network decoded for it, and how unlikely the network found it, in nats. */
    private record Choice(Explanation.Outcome outcome, StrandPitch pitch, double cost) {
        /**
         * Whether two choices are one, or else have no misses and match the same notes of phrase B at the same times.
         */
        boolean givesSameNotesAs(Choice other) {
            return equals(other)
                    || (outcome.misses() + other.outcome.misses() == 0
                            && outcome.filter().hasSameTimesAs(other.outcome.filter())
                            && notes().equals(other.notes()));
        }

        private List<Integer> notes() {
            return outcome.matches().stream().map(Explanation.Match::noteIndex).toList();
        }
    }

    /** Delays and periods are rounded to this many milliseconds, to tell whether two paths have the same strands. */
    private static final double SIGNATURE_MILLIS = 20;

    private final StrandGae model;
    private final int forgivenSlips;
    private final PriorityQueue<Path> queue = new PriorityQueue<>(Comparator.comparingDouble(Path::priority));
    private final Set<Object> seen = new HashSet<>();

    /** The paths that explain enough of phrase B to be worth judging. */
    private final List<Path> nearlyComplete = new ArrayList<>();

    /** The path with the fewest unexplained notes and misses so far. */
    private Path furthest;

    /** A path whose choices cost this much is not extended. The limit falls once some path explains everything. */
    private double costLimit = SearchTuning.MAX_PATH_COST;

    private ChoiceSearch(StrandGae model, Explanation start) {
        this.model = model;
        forgivenSlips = StrandMeasurer.forgivenSlips(start.layout().b().size());
        furthest = new Path(start, List.of(), 0);
        queue.add(furthest);
    }

    /**
     * Searches until so many anchors have been asked about, and returns the best few paths that explain nearly all of
     * phrase B. If there are none it returns the path that got furthest, or an empty list if no strand was of any use.
     */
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
        // If the hands are steady, the judge makes more of good timing than the rough cost does. So the best paths for
        // strict time are judged too.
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

    /** Asks the network about a path's anchor, and queues a longer path for each likely choice, and one for a stray. */
    private void extend(Path path) {
        Explanation explanation = path.explanation();
        List<Candidate> candidates = CandidateFinder.of(explanation);
        List<StrandGae.Encoded> encoded = candidates.stream()
                .map(candidate -> model.encode(candidate.input()))
                .toList();
        double[] scores = encoded.stream().mapToDouble(StrandGae.Encoded::score).toArray();
        // A choice costs -log softmax of its score, which is logTotal - score. The score of a stray is fixed at 0.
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

    /**
     * Has the network decode a candidate's pitches. Returns nothing if they are a blend of several rules, or if phrase
     * B does not bear the strand out: it must be seen on two chords if A has two, really repeat if it has a period,
     * explain new notes, and seldom miss.
     */
    private Optional<Choice> decode(Path path, Candidate candidate, StrandGae.Encoded encoded, double choiceCost) {
        StrandPitch pitch = new StrandPitch(
                candidate.filter().origin(),
                candidate.rule(),
                encoded.decode(candidate.rule().sign(), candidate.base()));
        Explanation.Outcome outcome = path.explanation().outcomeOf(candidate, pitch::target);
        long chords = outcome.sources().map(SourceNote::chord).distinct().count();
        boolean isShownTwice = chords > 1 || path.explanation().layout().chordCount() == 1;
        boolean repeats = candidate.filter().period() == 0
                || outcome.matches().stream().anyMatch(match -> match.impulse().turn() > 0);
        // Phrase B's time begins at its first note, so the first strand can have no delay.
        boolean beginsOnTime = !path.pitches().isEmpty() || candidate.filter().delay() == 0;
        int matches = outcome.matches().size();
        double tooFewNew = candidate.rule().isTable() ? SearchTuning.TABLE_NEW_SHARE * matches : 0;
        boolean isBorneOut =
                outcome.newNotes() > tooFewNew && SearchTuning.MATCHES_PER_MISS * outcome.misses() <= matches;
        return isShownTwice
                        && repeats
                        && beginsOnTime
                        && isBorneOut
                        && candidate.rule().isFollowedThroughout(pitch.map(), candidate.shownClasses())
                ? Optional.of(new Choice(outcome, pitch, Math.min(SearchTuning.MAX_CHOICE_COST, choiceCost)))
                : Optional.empty();
    }

    /**
     * Adds the simplest of some choices that give the same notes to a path. The pitches of the others that have the
     * same selector are kept as alternatives.
     */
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
                path.choiceCost() + Statistics.minimum(alike, Choice::cost, 0));
        Explanation explanation = next.explanation();
        if (!seen.add(signature(next))) {
            return;
        }
        if (explanation.unexplained() + explanation.misses()
                < furthest.explanation().unexplained() + furthest.explanation().misses()) {
            furthest = next;
        }
        // The judge follows rubato better than a layout does, and may find notes that were missed here. So a path may
        // have about twice as many slips as the judge forgives.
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

    /** Queues a path, unless it has no anchor left or no room for another strand. */
    private void enqueue(Path path) {
        if (path.explanation().anchor() >= 0 && path.pitches().size() < StrandSet.MAX_STRANDS) {
            queue.add(path);
        }
    }

    /** Returns a value that is equal for paths with the same strands, in whatever order they were chosen. */
    private static Object signature(Path path) {
        Set<Object> strands = new HashSet<>();
        for (int i = 0; i < path.pitches().size(); i++) {
            TimeFilter filter = path.explanation().outcomes().get(i).filter();
            strands.add(List.of(
                    filter.selector(),
                    path.pitches().get(i).get(0),
                    Math.round(filter.delay() / SIGNATURE_MILLIS),
                    Math.round(filter.period() / SIGNATURE_MILLIS)));
        }
        return strands;
    }
}
