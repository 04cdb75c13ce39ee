package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.infer.judge.Judge;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.Statistics;
import likewise.infer.judge.Verdict;
import likewise.infer.strands.Layout;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandMeasurer;
import likewise.infer.strands.StrandSearch;
import likewise.music.Key;
import likewise.pattern.Length;
import likewise.pattern.Origin;
import likewise.pattern.StepRhythm;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;
import likewise.pattern.Timing;

/**
 * Finds the step patterns that could have given phrase B, and has each one judged. It tries each way in which a pattern
 * may start: afresh with each chord, or running on across the chords, or with its rhythm running on while its order of
 * notes starts afresh. An instance serves for one layout.
 */
public final class StepSearch {
    /** The three cycles that were found for one way of starting, and the sum of their costs. */
    private record Guess(HitCounting counting, NoteOrder order, StepTouch accents, double cost) {}

    /** The steps in a quarter note. A strand set needs a beat, though no row of a step pattern asks about it. */
    private static final int QUARTER_STEPS = 4;

    private final Layout layout;
    private final Key key;
    private final double stepMillis;
    private final StepRows rows;

    private StepSearch(StrandSearch search, Layout layout, Key key, double stepMillis) {
        this.layout = layout;
        this.key = key;
        this.stepMillis = stepMillis;
        rows = new StepRows(search, layout, key);
    }

    /**
     * Returns the step patterns for a layout, in no order. There are none unless phrase B has clearly more strokes than
     * A has chords.
     *
     * @param search reads what each slot plays
     * @param stepMillis how long a step of the clock is
     */
    public static List<StrandFit> read(StrandSearch search, Layout layout, Key key, double stepMillis) {
        return Stroke.of(layout.b()).size() < StepTuning.LEAST_ROUNDS * layout.chordCount() + 1
                ? List.of()
                : new StepSearch(search, layout, key, stepMillis).fits();
    }

    private List<StrandFit> fits() {
        List<ChordPassage> passages = ChordPassage.of(layout);
        NoteOrder.Finder orders = new NoteOrder.Finder(layout, key);
        List<Guess> guesses = new ArrayList<>();
        for (boolean runsOn : passages.size() > 1 ? List.of(false, true) : List.of(false)) {
            HitCounting.of(passages, runsOn).ifPresent(counting -> {
                StepTouch accents = StepTouch.of(counting, stepMillis);
                for (boolean restarts : runsOn ? List.of(false, true) : List.of(false)) {
                    NoteOrder order = orders.cheapest(counting, restarts);
                    // If every chord begins at the first slot anyway, restarting the order is no new guess.
                    if (!order.slots().isEmpty()
                            && !(restarts
                                    && counting.everyChordBeginsRound(
                                            order.slots().size()))) {
                        guesses.add(
                                new Guess(counting, order, accents, counting.cost() + order.cost() + accents.cost()));
                    }
                }
            });
        }
        double costLimit = Statistics.minimum(guesses, Guess::cost, 0)
                + StepTuning.MAX_EXTRA_COST
                + StepTuning.NUMBER_COST * passages.size() / 2;
        List<StrandFit> fits = new ArrayList<>();
        for (Guess guess : guesses) {
            List<List<Origin>> choices = guess.cost <= costLimit ? orders.originChoices(guess.order) : List.of();
            Optional<List<Origin>> simplest = choices.stream()
                    .min(Comparator.comparingDouble(
                            origins -> rows.read(guess.order, origins) ? rows.complexity : Double.POSITIVE_INFINITY));
            if (simplest.isPresent() && rows.read(guess.order, simplest.get())) {
                StrandFit fit = toFit(guess);
                boolean isStartHidden = guess.counting.everyChordBeginsRound(
                                guess.accents.accents().size())
                        && guess.counting.everyChordBeginsRound(
                                guess.order.slots().size());
                fits.add(isStartHidden && !fits.isEmpty() ? withJudgedCostOf(fits.get(0), fit) : fit);
            }
        }
        return fits;
    }

    /**
     * Returns the other fit with the judge's cost for the first, if the two are alike. When every chord begins a round,
     * two ways of starting give the same notes, and chance differences in their verdicts must not choose between them.
     */
    private static StrandFit withJudgedCostOf(StrandFit first, StrandFit other) {
        boolean alike = first.fault() == null
                && other.fault() == null
                && first.verdict().slips() == other.verdict().slips()
                && first.strands().stepRhythm().orElseThrow().hits.size()
                        == other.strands().stepRhythm().orElseThrow().hits.size();
        return alike
                ? other.withStrands(
                        other.strands(),
                        first.verdict().cost() - other.verdict().cost())
                : other;
    }

    /**
     * Makes strands of the rows that were last read, has them judged, and refuses them if too few notes bear them out.
     */
    private StrandFit toFit(Guess guess) {
        ClockedCycle cycle = ClockedCycle.of(guess.counting, stepMillis);
        StepRhythm rhythm = stepRhythm(guess, cycle);
        StepTouch accents = guess.accents;
        List<Strand> strands = new ArrayList<>();
        rows.slotsByRow.forEach((row, slots) -> strands.add(new Strand(
                row.selector(),
                row.pitch(),
                new Timing.StepRow(
                        rhythm, List.copyOf(slots), guess.order.slots().size(), row.lag() / cycle.stepMillis()),
                accents.overhangs() ? Length.AS_HIT : Length.TO_RELEASE,
                accents.level().stretched(1 / cycle.stepMillis()))));
        StrandSet strandSet = new StrandSet(strands, layout.measures().chordSize(), QUARTER_STEPS, cycle.locked());
        Verdict verdict =
                Judge.of(StepReplay.of(guess.counting, strandSet, cycle), layout.b(), StepTuning.PACE_DEVIATION);
        String fault = verdict.fault(StrandMeasurer.forgivenSlips(layout.b().size()), true)
                .orElse(null);
        // A slot that comes round again under one chord is evidence for the pattern too.
        double repeats =
                guess.counting.hits().size() - (double) guess.order.slots().size() * layout.chordCount();
        double evidence = rows.evidence + Math.max(0, repeats) - JudgeTuning.SLIP_COST / 2 * verdict.slips();
        if (fault == null && evidence < StepTuning.MIN_EVIDENCE + StepTuning.ROW_EVIDENCE * strands.size()) {
            fault =
                    "Its notes are so few that they may follow from A's by chance. Play both phrases again with more chords";
        }
        double cost = verdict.cost()
                + StepTuning.PATTERN_COST
                + rows.complexity
                + StepTuning.HIT_COST * rhythm.hits.size()
                + startCost(rhythm, strands);
        return new StrandFit(strandSet, List.of(), key, layout, cycle.pulseMillis(), verdict, cost, fault);
    }

    /**
     * Returns the cost of an unusual way of starting, which decides where phrase B cannot show it. An arpeggiator
     * usually starts afresh with each chord. A pattern that folds its chords, as one that counts from the root does,
     * usually keeps its bar as a band would. Restarting only the order of notes is unusual for both.
     */
    private static double startCost(StepRhythm rhythm, List<Strand> strands) {
        boolean accompanies =
                strands.stream().anyMatch(strand -> strand.pitch().origin().folds());
        return StepTuning.START_COST
                * ((rhythm.start == StepRhythm.Start.CHORD == accompanies ? 1 : 0) + (rhythm.orderRestarts ? 1 : 0));
    }

    /**
     * Puts the gaps, lengths and accents together as one cycle of hits, in steps. A pattern can be tied to the bar only
     * if its speed fits the clock; otherwise it runs on from the first chord.
     */
    private StepRhythm stepRhythm(Guess guess, ClockedCycle cycle) {
        StepTouch accents = guess.accents;
        int size = accents.accents().size();
        List<StepRhythm.Hit> hits = IntStream.range(0, size)
                .mapToObj(hit -> new StepRhythm.Hit(
                        cycle.timeOfHit(hit),
                        accents.lengths().get(hit) / cycle.stepMillis(),
                        accents.accents().get(hit)))
                .toList();
        boolean perKey = layout.measures().chordSize() == 1
                && rows.slotsByRow.keySet().stream()
                        .noneMatch(row -> row.selector().goesByRank()
                                || row.pitch().origin().needsChord());
        StepRhythm.Start start = guess.counting.start() == StepRhythm.Start.BAR && !cycle.locked()
                ? StepRhythm.Start.FIRST_CHORD
                : guess.counting.start();
        return new StepRhythm(hits, cycle.timeOfHit(size), start, guess.order.restarts(), perKey);
    }
}
