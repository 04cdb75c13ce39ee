package likewise.training.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import likewise.gae.StrandInput;
import likewise.gae.StrandShape;
import likewise.infer.strands.BeatCounting;
import likewise.infer.strands.Candidate;
import likewise.infer.strands.CandidateFinder;
import likewise.infer.strands.Explanation;
import likewise.infer.strands.Layout;
import likewise.infer.strands.SearchScope;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Strokes;
import likewise.pattern.Selector;
import likewise.pattern.StrandSet;
import likewise.training.loop.Curriculum;
import likewise.training.pairs.GeneratedPair;
import likewise.training.pairs.Kind;
import likewise.training.pairs.Rule;

/**
 * Samples for the strand GAE. A teacher who knows the strands explains a generated template anchor by anchor. The right
 * candidate is the simplest that gives the anchor's own strand and nothing false. Its pitches are taught for all twelve
 * classes, shown or not, so a choice is right only if it would rebuild other music too.
 */
final class StrandLessons implements Curriculum<Anchor> {

    private static final double UNRELATED_SHARE = 0.08;

    /** Of the plain changes, so many are shown with every kind of strand to choose from, as they are after a slip. */
    private static final double WIDE_SHARE = 0.12;

    /** A candidate with the pitches that theory gives it, and what it then does. */
    private record Tried(Explanation.Outcome part, IntUnaryOperator pitches) {}

    @Override
    public Map<String, String> describe() {
        return Map.of("music", "generated");
    }

    @Override
    public List<Anchor> batch(int size, SplittableRandom random) {
        List<Anchor> anchors = new ArrayList<>();
        while (anchors.size() < size) {
            GeneratedPair pair = GeneratedPair.any(random);
            layout(pair, random).ifPresent(layout -> teach(pair, layout, random, anchors));
        }
        return anchors.subList(0, size);
    }

    /** Each chord's landmark is the first note of its answer that has no delay. */
    private static Optional<Layout> layout(GeneratedPair pair, SplittableRandom random) {
        List<List<Note>> chords = Strokes.of(pair.example().a());
        if (chords.stream()
                        .map(chord -> chord.stream()
                                .filter(note -> note.pitch() < pair.kind().split())
                                .count())
                        .anyMatch(size -> size != pair.size() && size > 0)
                || pair.sources().stream().anyMatch(given -> given.chord() >= chords.size())) {
            return Optional.empty();
        }
        boolean feel = pair.kind() == Kind.FEEL;
        Selector lead = pair.sources().get(0).rule().selector();
        double[] landmarks = new double[chords.size()];
        Arrays.fill(landmarks, Double.NaN);
        for (int i = pair.sources().size() - 1; i >= 0; i--) {
            Rule.Given given = pair.sources().get(i);
            if (given.turn() == 0
                    && given.rule().delay() == 0
                    && (!feel || given.rule().selector().equals(lead))) {
                landmarks[given.chord()] = pair.example().b().notes().get(i).onsetMillis();
            }
        }
        if (Arrays.stream(landmarks).allMatch(Double::isNaN)) {
            return Optional.empty();
        }
        Phrase b = random.nextDouble() < UNRELATED_SHARE
                ? pair.unrelated(random)
                : pair.example().b();
        // Beats are counted wherever they can be, so the network must also learn to do without them.
        List<BeatCounting> beats = feel || random.nextInt(4) == 0 ? BeatCounting.of(chords) : List.of();
        Layout layout = Layout.of(
                chords,
                b,
                landmarks,
                beats.isEmpty() ? BeatCounting.NONE : beats.get(random.nextInt(Math.min(2, beats.size()))),
                random.nextBoolean(),
                pair.kind().split());
        if (!pair.kind().isWide() && random.nextDouble() > WIDE_SHARE) {
            return Optional.of(layout);
        }
        // A place of a step pattern is read with no delays.
        boolean atOnce =
                pair.rules().stream().allMatch(rule -> rule.delay() + rule.period() == 0) && random.nextBoolean();
        return Optional.of(layout.withScope(
                new SearchScope(SearchScope.wide(layout).origins(), !atOnce || pair.kind() == Kind.RANGES, atOnce)));
    }

    private static void teach(GeneratedPair pair, Layout layout, SplittableRandom random, List<Anchor> anchors) {
        boolean unrelated = !layout.b().equals(pair.example().b().notes());
        Explanation explanation = new Explanation(layout, Key.C_MAJOR);
        int strays = 0;
        while (explanation.anchor() >= 0 && explanation.outcomes().size() < StrandSet.MAX_STRANDS && strays < 3) {
            List<Candidate> candidates = new ArrayList<>(CandidateFinder.of(explanation));
            Optional<Tried> right = unrelated ? Optional.empty() : right(pair, explanation, candidates);
            if (right.isPresent()) {
                Candidate candidate = right.get().part().candidate();
                candidates.removeIf(other -> other.input().equals(candidate.input()));
                candidates.add(0, candidate);
                anchors.add(new Anchor(
                        inputs(candidates, random),
                        offsets(candidate, right.get().pitches())));
                explanation = explanation.with(right.get().part());
            } else {
                // One note of A may lead to any note, and a true note with no right candidate teaches nothing.
                boolean stray =
                        layout.sources().size() > pair.size() && (unrelated || pair.isSlip(explanation.anchor()));
                if (stray && !candidates.isEmpty()) {
                    anchors.add(new Anchor(inputs(candidates, random), List.of()));
                }
                explanation = explanation.withStray();
                strays++;
            }
        }
    }

    /** The first, and as many others as fit: the likeliest, but for one that is drawn from the rest. */
    private static List<StrandInput> inputs(List<Candidate> candidates, SplittableRandom random) {
        if (candidates.size() > Anchor.CANDIDATES) {
            Collections.swap(
                    candidates, Anchor.CANDIDATES - 1, random.nextInt(Anchor.CANDIDATES - 1, candidates.size()));
        }
        return candidates.stream()
                .limit(Anchor.CANDIDATES)
                .map(Candidate::input)
                .toList();
    }

    private static List<Integer> offsets(Candidate candidate, IntUnaryOperator pitches) {
        return IntStream.range(0, 12)
                .mapToObj(c -> pitches.applyAsInt(c)
                        - candidate.rule().alongLine(c, candidate.base())
                        + StrandShape.MAX_OFFSET)
                .toList();
    }

    private static Optional<Tried> right(GeneratedPair pair, Explanation explanation, List<Candidate> candidates) {
        if (pair.isSlip(explanation.anchor())) {
            return Optional.empty();
        }
        Rule rule = pair.sources().get(explanation.anchor()).rule();
        return candidates.stream()
                .filter(candidate -> !candidate.rule().isTable() || pair.kind() == Kind.TABLE)
                .flatMap(candidate ->
                        pitches(candidate)
                                .map(pitches -> new Tried(explanation.outcomeOf(candidate, pitches), pitches))
                                .stream())
                .filter(tried -> isTrue(pair, explanation, rule, tried.part()))
                .min(Comparator.comparingDouble(
                        tried -> tried.part().candidate().complexity()
                                + 8 * (tried.part().misses() - tried.part().newNotes())));
    }

    /** A table takes the offset that each class meets most. */
    private static Optional<IntUnaryOperator> pitches(Candidate candidate) {
        if (!candidate.rule().isTable()) {
            return Optional.of(candidate.rule().theory(candidate.from(), candidate.to()))
                    .filter(pitches -> pitches.applyAsInt(candidate.from()) == candidate.to());
        }
        float[] f = candidate.input().factors();
        int[] intervals = new int[12];
        Arrays.setAll(
                intervals,
                c -> candidate.base()
                        - StrandShape.MAX_OFFSET
                        + IntStream.range(0, StrandShape.OFFSETS)
                                .reduce((a, b) ->
                                        f[c * StrandShape.OFFSETS + b] > f[c * StrandShape.OFFSETS + a] ? b : a)
                                .orElseThrow());
        return Optional.of(pitch -> candidate.rule().alongLine(pitch, intervals[Math.floorMod(pitch, 12)]));
    }

    /** Whether it gives nearly all that is left of the rule, misses little, and takes nothing that falls at other times. */
    private static boolean isTrue(GeneratedPair pair, Explanation explanation, Rule rule, Explanation.Outcome part) {
        long left = IntStream.range(0, pair.sources().size())
                .filter(note -> !explanation.explains(note)
                        && !pair.isSlip(note)
                        && pair.sources().get(note).rule().equals(rule))
                .count();
        long taken = 0;
        long foreign = 0;
        for (Explanation.Match hit : part.matches()) {
            Rule.Given given = pair.sources().get(hit.noteIndex());
            boolean inTime = given.rule().keepsTimeWith(rule)
                    && given.chord() == hit.impulse().source().chord();
            if (!explanation.explains(hit.noteIndex())) {
                taken += inTime ? 1 : 0;
                foreign += inTime ? 0 : 1;
            }
        }
        int due = part.matches().size() + part.misses();
        return taken >= Math.max(1, 0.85 * left) && foreign <= 0.15 * due && part.misses() <= 0.26 * due;
    }
}
