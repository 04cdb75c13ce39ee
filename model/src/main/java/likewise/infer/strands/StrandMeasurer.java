package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import likewise.infer.judge.Judge;
import likewise.infer.judge.Statistics;
import likewise.infer.judge.Verdict;
import likewise.infer.pulse.Pulse;
import likewise.infer.pulse.PulseFitter.Division;
import likewise.music.Key;
import likewise.pattern.Length;
import likewise.pattern.Level;
import likewise.pattern.Origin;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;
import likewise.pattern.Strand;
import likewise.pattern.StrandPitch;
import likewise.pattern.StrandSet;
import likewise.pattern.Timing;
import org.jspecify.annotations.Nullable;

/** Turns the strands that the model chose into readings: measures their speed and touch, and has them judged. */
public record StrandMeasurer(
        Explanation explanation, List<List<StrandPitch>> pitches, Key key, double stepMillis, double doubt) {

    List<StrandFit> readings() {
        List<Explanation.Part> parts = explanation.parts();
        for (int i = 0; i < parts.size(); i++) {
            if (explanation.isRedundant(i)) {
                List<List<StrandPitch>> rest = new ArrayList<>(pitches);
                rest.remove(i);
                return new StrandMeasurer(explanation.without(i), rest, key, stepMillis, doubt).readings();
            }
        }
        if (parts.stream().allMatch(part -> part.filter().delay() > 0)) {
            return List.of();
        }
        List<Strand> strands = new ArrayList<>();
        for (Explanation.Part part : parts) {
            Filter filter = part.filter();
            StrandPitch pitch = pitches.get(strands.size())
                    .get(0)
                    .shifted(explanation.shift())
                    .inRegister();
            Timing timing = Timing.of(filter.delay(), filter.period());
            strands.add(new Strand(filter.selector(), pitch, timing, Length.AS_HELD, Level.Factor.SAME));
        }
        StrandFit plain = reading(strands, 0);
        return FigureRepeat.of(strands, explanation.layout())
                .map(cycled -> List.of(plain, reading(cycled, MeasureTuning.CYCLE_COST)))
                .orElse(List.of(plain));
    }

    private StrandFit reading(List<Strand> measured, double extraCost) {
        Layout layout = explanation.layout();
        Division division = StrandPulse.of(measured, explanation);
        Pulse pulse = division.pulse();
        List<Strand> strands = new Touch(layout, measured).measure(explanation.parts());
        StrandSet code = code(strands, division);
        // It is ranked at the times that were measured, as rounding mostly takes out what the hand did not mean.
        Verdict verdict = judge(code, strands, Pulse.NONE).roundedTo(() -> judge(code, strands, pulse));
        // A figure of which only some notes come round again is hardly what was meant.
        boolean lopsided = code.repeats()
                && strands.stream()
                        .anyMatch(strand -> !strand.repeats() && strand.length().isFixed());
        double cost = verdict.cost()
                + explanation.complexity()
                + doubt
                + extraCost
                + (lopsided ? MeasureTuning.LOPSIDED_COST : 0);
        return new StrandFit(
                code, rivals(strands, division), key, layout, pulse.millis(), verdict, cost, fault(verdict, strands));
    }

    private Verdict judge(StrandSet code, List<Strand> strands, Pulse pulse) {
        Layout layout = explanation.layout();
        StrandSet atShownSpeed = code.with(inSteps(strands, pulse, 1 / stepMillis));
        return Judge.of(PlayThrough.of(layout, atShownSpeed, stepMillis), layout.b(), MeasureTuning.PACE_DEVIATION);
    }

    /** The code with one strand's pitches counted in another way that the template cannot tell from it. */
    private List<StrandSet> rivals(List<Strand> strands, Division division) {
        List<StrandSet> rivals = new ArrayList<>();
        for (int i = 0; i < strands.size(); i++) {
            for (StrandPitch other : pitches.get(i).subList(1, pitches.get(i).size())) {
                List<Strand> changed = new ArrayList<>(strands);
                changed.set(
                        i,
                        strands.get(i).with(other.shifted(explanation.shift()).inRegister()));
                rivals.add(code(changed, division));
            }
        }
        return rivals;
    }

    /** From milliseconds to the clock's steps. */
    private StrandSet code(List<Strand> strands, Division division) {
        OptionalDouble locked = stepsPerMilli(strands, division);
        return new StrandSet(
                inSteps(strands, division.pulse(), locked.orElse(1 / stepMillis)).stream()
                        .sorted(Comparator.comparingDouble(Strand::delay)
                                .thenComparing(strand -> strand.selector().equals(Selector.HIGHEST)))
                        .toList(),
                explanation.layout().measures().chordSize(),
                beatSteps(),
                locked.isPresent(),
                explanation.layout().measures().split());
    }

    private static List<Strand> inSteps(List<Strand> strands, Pulse pulse, double factor) {
        return strands.stream()
                .map(strand -> strand.timed(pulse.round(strand.delay()) * factor, pulse.round(strand.period()) * factor)
                        .with(strand.length().scaled(factor), strand.level().stretched(factor)))
                .toList();
    }

    /** Beats that were shown become the clock's, or its halves or doubles. */
    private int beatSteps() {
        double steps = explanation.beat() / stepMillis;
        return steps > 0 ? 1 << Math.max(1, Math.min(3, Math.round(Math.log(steps) / Math.log(2)))) : 4;
    }

    /** Nothing if the speed that was shown does not fit the clock. */
    private OptionalDouble stepsPerMilli(List<Strand> strands, Division division) {
        if (explanation.beat() > 0) {
            return OptionalDouble.of(beatSteps() / division.pulse().round(explanation.beat()));
        }
        return division.pulse().millis() == 0
                ? OptionalDouble.of(1 / stepMillis)
                : StrandPulse.lockedRate(
                        division, stepMillis, strands.stream().anyMatch(Strand::repeats), explanation.layout());
    }

    private @Nullable String fault(Verdict verdict, List<Strand> strands) {
        Layout layout = explanation.layout();
        // A table's notes prove nothing until its seven are used up.
        long tables = strands.stream().filter(Strand::isTable).count();
        boolean timed =
                strands.stream().anyMatch(it -> !it.isAtOnce() && !it.selector().needsBeat());
        Optional<String> fault = verdict.fault(forgiven(layout.b().size() - 7 * (int) tables), timed);
        if (fault.isPresent()) {
            return fault.get();
        }
        if (strands.stream().allMatch(Strand::isAtOnce)
                && Math.abs(Math.log(layout.measures().pace())) > Math.log(MeasureTuning.MAX_PACE)) {
            return "It is much " + (layout.measures().pace() > 1 ? "slower" : "faster")
                    + " than A, which cannot go with the rest of the change. Play both phrases at one speed";
        }
        long ideas = Stream.concat(
                        strands.stream()
                                .map(it -> it.pitch().origin())
                                .filter(it -> !it.equals(Origin.KEY))
                                .map(it -> it.isMelody() ? Origin.Melody.class : it),
                        strands.stream()
                                .flatMap(it -> Stream.ofNullable(it.selector().condition()))
                                .map(it -> Set.of(it, it.opposite())))
                .distinct()
                .count();
        long movers = explanation.parts().stream()
                .map(Explanation.Part::candidate)
                .filter(it -> it.rule().cost(it.base()) > PitchRule.SEMITONES.cost(12))
                .count();
        boolean mixed = strands.stream().map(Strand::repeats).distinct().count() > 1;
        if (ideas > 0 && ideas + (mixed ? 2 : 0) + Math.min(1, verdict.slips()) > MeasureTuning.MAX_IDEAS) {
            return "It follows from A only by a tangle of rules";
        }
        return (ideas == 0
                        ? layout.chords() == 1 || tables > 0 || evidence() >= MeasureTuning.MIN_EVIDENCE
                        : evidence() >= MeasureTuning.WIDE_EVIDENCE + MeasureTuning.MIN_EVIDENCE * movers)
                ? null
                : "Its notes are so few that they may follow from A's by chance. Play both phrases again with more notes";
    }

    /** The slips that a phrase of so many notes may have. More could be a strand that was not found. */
    public static int forgiven(int notes) {
        return notes < MeasureTuning.FIRST_SLIP_NOTES ? 0 : 1 + notes / MeasureTuning.NOTES_PER_SLIP;
    }

    /** How unlikely it is that unrelated notes would fit as well, in nats. */
    private double evidence() {
        return evidence(explanation);
    }

    static double evidence(Explanation explanation) {
        double nats = 0;
        List<Candidate> earlier = new ArrayList<>();
        for (Explanation.Part part : explanation.parts()) {
            Candidate strand = part.candidate();
            nats -= strand.filter().origin().cost() + Statistics.least(earlier, other -> -strand.sharedWith(other), 0);
            earlier.add(strand);
            // A drone's one note answers all the keys of a chord, and is evidence only once. Stored presets are not
            // asked that.
            long notes = explanation.layout().scope().curves()
                    ? part.hits().stream().map(Explanation.Hit::note).distinct().count()
                    : Long.MAX_VALUE;
            nats += MeasureTuning.EVIDENCE_PER_NOTE
                            * Math.min(notes, part.sources().count())
                    - strand.rule().cost(strand.base());
            nats -= strand.filter().selector().cost()
                    + Math.signum(strand.filter().delay());
        }
        return nats;
    }
}
