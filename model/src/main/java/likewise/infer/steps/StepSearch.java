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

/** Reads a layout as a step pattern, from each start that it may have. One serves for one template. */
public final class StepSearch {
    private record Guess(HitCounting counting, NoteOrder order, Accents accents, double cost) {}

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

    /** In no order. There are none unless B has several strokes to a chord. */
    public static List<StrandFit> read(StrandSearch search, Layout layout, Key key, double stepMillis) {
        return Stroke.of(layout.b()).size() < StepTuning.LEAST_ROUNDS * layout.chords() + 1
                ? List.of()
                : new StepSearch(search, layout, key, stepMillis).fits();
    }

    private List<StrandFit> fits() {
        List<ChordPassage> passages = ChordPassage.of(layout);
        NoteOrder.Finder orders = new NoteOrder.Finder(layout, key);
        List<Guess> guesses = new ArrayList<>();
        for (boolean runsOn : passages.size() > 1 ? List.of(false, true) : List.of(false)) {
            HitCounting.of(passages, runsOn).ifPresent(counting -> {
                Accents accents = Accents.of(counting, stepMillis);
                for (boolean restarts : runsOn ? List.of(false, true) : List.of(false)) {
                    NoteOrder order = orders.cheapest(counting, restarts);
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
        double costLimit = Statistics.least(guesses, Guess::cost, 0)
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

    /** Where every chord begins a round, two starts give the same notes, and chance must not choose between them. */
    private static StrandFit withJudgedCostOf(StrandFit first, StrandFit other) {
        boolean alike = first.fault() == null
                && other.fault() == null
                && first.verdict().slips() == other.verdict().slips()
                && first.strands().stepRhythm().orElseThrow().hits.size()
                        == other.strands().stepRhythm().orElseThrow().hits.size();
        return alike
                ? other.with(
                        other.strands(),
                        first.verdict().cost() - other.verdict().cost())
                : other;
    }

    private StrandFit toFit(Guess guess) {
        ClockedCycle cycle = ClockedCycle.of(guess.counting, stepMillis);
        StepRhythm rhythm = stepRhythm(guess, cycle);
        Accents accents = guess.accents;
        List<Strand> strands = new ArrayList<>();
        rows.slotsByRow.forEach((row, slots) -> strands.add(new Strand(
                row.selector(),
                row.pitch(),
                new Timing.StepRow(
                        rhythm, List.copyOf(slots), guess.order.slots().size(), row.lag() / cycle.stepMillis()),
                accents.overhangs() ? Length.GATED : Length.TO_RELEASE,
                accents.level().stretched(1 / cycle.stepMillis()))));
        StrandSet strandSet = new StrandSet(strands, layout.measures().chordSize(), QUARTER_STEPS, cycle.locked());
        Verdict verdict =
                Judge.of(StepReplay.of(guess.counting, strandSet, cycle), layout.b(), StepTuning.PACE_DEVIATION);
        String fault = verdict.fault(StrandMeasurer.forgivenSlips(layout.b().size()), true)
                .orElse(null);
        // A hit that comes again on one chord bears the pattern out too.
        double repeats =
                guess.counting.hits().size() - (double) guess.order.slots().size() * layout.chords();
        double evidence = rows.evidence + Math.max(0, repeats) - JudgeTuning.SLIP / 2 * verdict.slips();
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

    /** Where B cannot show it, an arpeggiator starts with each chord, and what is counted from the root keeps its bar as a band does. */
    private static double startCost(StepRhythm rhythm, List<Strand> strands) {
        boolean accompanies =
                strands.stream().anyMatch(strand -> strand.pitch().origin().folds());
        return StepTuning.START_COST
                * ((rhythm.start == StepRhythm.Start.CHORD == accompanies ? 1 : 0) + (rhythm.orderRestarts ? 1 : 0));
    }

    private StepRhythm stepRhythm(Guess guess, ClockedCycle cycle) {
        Accents accents = guess.accents;
        int size = accents.accents().size();
        List<StepRhythm.Hit> hits = IntStream.range(0, size)
                .mapToObj(hit -> new StepRhythm.Hit(
                        cycle.timeOfHit(hit),
                        accents.lengths().get(hit) / cycle.stepMillis(),
                        accents.accents().get(hit)))
                .toList();
        boolean perKey = layout.measures().chordSize() == 1
                && rows.slotsByRow.keySet().stream()
                        .noneMatch(row ->
                                row.selector().isVoice() || row.pitch().origin().needsChord());
        StepRhythm.Start start = guess.counting.start() == StepRhythm.Start.BAR && !cycle.locked()
                ? StepRhythm.Start.FIRST_CHORD
                : guess.counting.start();
        return new StepRhythm(hits, cycle.timeOfHit(size), start, guess.order.restarts(), perKey);
    }
}
