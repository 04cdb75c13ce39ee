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

    private final Layout layout;
    private final Key key;
    private final double stepMillis;
    private final StepRows rows;

    private StepSearch(StrandSearch reader, Layout layout, Key key, double stepMillis) {
        this.layout = layout;
        this.key = key;
        this.stepMillis = stepMillis;
        rows = new StepRows(reader, layout, key);
    }

    /** In no order. There are none unless B has several strokes to a chord. */
    public static List<StrandFit> read(StrandSearch reader, Layout layout, Key key, double stepMillis) {
        return Stroke.of(layout.b()).size() < StepTuning.LEAST_ROUNDS * layout.chords() + 1
                ? List.of()
                : new StepSearch(reader, layout, key, stepMillis).readings();
    }

    private List<StrandFit> readings() {
        List<ChordPassage> passages = ChordPassage.of(layout);
        NoteOrder.Finder orders = new NoteOrder.Finder(layout, key);
        List<Guess> guesses = new ArrayList<>();
        for (boolean runsOn : passages.size() > 1 ? List.of(false, true) : List.of(false)) {
            HitCounting.of(passages, runsOn).ifPresent(counting -> {
                Accents accents = Accents.of(counting, stepMillis);
                for (boolean restarts : runsOn ? List.of(false, true) : List.of(false)) {
                    NoteOrder order = orders.best(counting, restarts);
                    if (!order.places().isEmpty()
                            && !(restarts
                                    && counting.beginsRounds(order.places().size()))) {
                        guesses.add(
                                new Guess(counting, order, accents, counting.cost() + order.cost() + accents.cost()));
                    }
                }
            });
        }
        double limit = Statistics.least(guesses, Guess::cost, 0)
                + StepTuning.HOPELESS
                + StepTuning.NUMBER_COST * passages.size() / 2;
        List<StrandFit> readings = new ArrayList<>();
        for (Guess guess : guesses) {
            List<List<Origin>> choices = guess.cost <= limit ? orders.originsOf(guess.order) : List.of();
            Optional<List<Origin>> simplest = choices.stream()
                    .min(Comparator.comparingDouble(
                            origins -> rows.read(guess.order, origins) ? rows.complexity : Double.POSITIVE_INFINITY));
            if (simplest.isPresent() && rows.read(guess.order, simplest.get())) {
                StrandFit reading = reading(guess);
                boolean unshown = guess.counting.beginsRounds(
                                guess.accents.accents().size())
                        && guess.counting.beginsRounds(guess.order.places().size());
                readings.add(unshown && !readings.isEmpty() ? sameNotes(readings.get(0), reading) : reading);
            }
        }
        return readings;
    }

    /** Where every chord begins a round, two starts give the same notes, and chance must not choose between them. */
    private static StrandFit sameNotes(StrandFit first, StrandFit other) {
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

    private StrandFit reading(Guess guess) {
        ClockedCycle tempo = ClockedCycle.of(guess.counting, stepMillis);
        StepRhythm gate = gate(guess, tempo);
        Accents accents = guess.accents;
        List<Strand> strands = new ArrayList<>();
        rows.places.forEach((row, places) -> strands.add(new Strand(
                row.selector(),
                row.pitch(),
                new Timing.StepRow(
                        gate, List.copyOf(places), guess.order.places().size(), row.lag() / tempo.stepMillis()),
                accents.overhangs() ? Length.GATED : Length.TO_RELEASE,
                accents.level().stretched(1 / tempo.stepMillis()))));
        StrandSet code = new StrandSet(strands, layout.measures().chordSize(), 4, tempo.locked());
        Verdict verdict = Judge.of(StepReplay.of(guess.counting, code, tempo), layout.b(), StepTuning.PACE_DEVIATION);
        String fault =
                verdict.fault(StrandMeasurer.forgiven(layout.b().size()), true).orElse(null);
        // A hit that comes again on one chord bears the pattern out too.
        double repeats =
                guess.counting.hits().size() - (double) guess.order.places().size() * layout.chords();
        double evidence = rows.evidence + Math.max(0, repeats) - JudgeTuning.SLIP / 2 * verdict.slips();
        if (fault == null && evidence < StepTuning.MIN_EVIDENCE + StepTuning.ROW_EVIDENCE * strands.size()) {
            fault =
                    "Its notes are so few that they may follow from A's by chance. Play both phrases again with more chords";
        }
        double cost = verdict.cost()
                + StepTuning.PATTERN_COST
                + rows.complexity
                + StepTuning.HIT_COST * gate.hits.size()
                + startCost(gate, strands);
        return new StrandFit(code, List.of(), key, layout, tempo.pulseMillis(), verdict, cost, fault);
    }

    /** Where B cannot show it, an arpeggiator starts with each chord, and what is counted from the root keeps its bar as a band does. */
    private static double startCost(StepRhythm gate, List<Strand> strands) {
        boolean accompanies =
                strands.stream().anyMatch(strand -> strand.pitch().origin().folds());
        return StepTuning.START_COST
                * ((gate.start == StepRhythm.Start.CHORD == accompanies ? 1 : 0) + (gate.orderRestarts ? 1 : 0));
    }

    private StepRhythm gate(Guess guess, ClockedCycle tempo) {
        Accents accents = guess.accents;
        int size = accents.accents().size();
        List<StepRhythm.Hit> hits = IntStream.range(0, size)
                .mapToObj(hit -> new StepRhythm.Hit(
                        tempo.time(hit),
                        accents.lengths().get(hit) / tempo.stepMillis(),
                        accents.accents().get(hit)))
                .toList();
        boolean perKey = layout.measures().chordSize() == 1
                && rows.places.keySet().stream()
                        .noneMatch(row ->
                                row.selector().isVoice() || row.pitch().origin().needsChord());
        StepRhythm.Start start = guess.counting.start() == StepRhythm.Start.BAR && !tempo.locked()
                ? StepRhythm.Start.FIRST_CHORD
                : guess.counting.start();
        return new StepRhythm(hits, tempo.time(size), start, guess.order.restarts(), perKey);
    }
}
