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

/**
 * Turns the strands that the network chose into fits. It measures their speed and touch, puts them on the clock, has
 * them judged, and decides whether they may be played.
 *
 * @param pitches for each strand, the decoded pitches in C major that give the same notes for phrase A, simplest first
 * @param stepMillis how long a step of the clock is
 * @param keyCost the nats that are added to each fit because its key was not the first choice
 */
public record StrandMeasurer(
        Explanation explanation, List<List<StrandPitch>> pitches, Key key, double stepMillis, double keyCost) {

    /** A table of pitches fits any one note for each of the scale's seven degrees. */
    private static final int TABLE_NOTES = 7;

    /** The steps in a quarter note, which is the beat unless another was shown. */
    private static final int QUARTER_STEPS = 4;

    /**
     * Returns the fit of the strands as they were found, less any that are redundant. If they make a figure that could
     * go round, a second fit follows in which it does. Returns none if every strand is delayed, since phrase B begins
     * with a note.
     */
    List<StrandFit> fits() {
        List<Explanation.Outcome> outcomes = explanation.outcomes();
        for (int i = 0; i < outcomes.size(); i++) {
            if (explanation.isRedundant(i)) {
                List<List<StrandPitch>> rest = new ArrayList<>(pitches);
                rest.remove(i);
                return new StrandMeasurer(explanation.without(i), rest, key, stepMillis, keyCost).fits();
            }
        }
        if (outcomes.stream().allMatch(outcome -> outcome.filter().delay() > 0)) {
            return List.of();
        }
        List<Strand> strands = new ArrayList<>();
        for (Explanation.Outcome outcome : outcomes) {
            TimeFilter filter = outcome.filter();
            StrandPitch pitch = pitches.get(strands.size())
                    .get(0)
                    .shifted(explanation.shiftFromC())
                    .inRegister();
            Timing timing = Timing.of(filter.delay(), filter.period());
            strands.add(new Strand(filter.selector(), pitch, timing, Length.AS_HELD, Level.Factor.SAME));
        }
        StrandFit plain = toFit(strands, 0);
        return FigureRepeat.of(strands, explanation.layout())
                .map(repeating -> List.of(plain, toFit(repeating, MeasureTuning.CYCLE_COST)))
                .orElse(List.of(plain));
    }

    /** Measures and judges some strands whose times are still milliseconds. */
    private StrandFit toFit(List<Strand> measured, double extraCost) {
        Layout layout = explanation.layout();
        Division division = StrandPulse.of(measured, explanation);
        Pulse pulse = division.pulse();
        List<Strand> strands = new TouchMeasurer(layout, measured).measure(explanation.outcomes());
        StrandSet strandSet = toStrandSet(strands, division);
        // The fit is ranked at the times that were measured, since rounding mostly takes out what the hand did not
        // mean.
        Verdict verdict =
                judge(strandSet, strands, Pulse.NONE).withRoundedVerdict(() -> judge(strandSet, strands, pulse));
        // A figure of which only some notes come round again is hardly what was meant.
        boolean repeatsInPart = strandSet.repeats()
                && strands.stream()
                        .anyMatch(strand -> !strand.repeats() && strand.length().isFixed());
        double cost = verdict.cost()
                + explanation.complexity()
                + keyCost
                + extraCost
                + (repeatsInPart ? MeasureTuning.PARTLY_REPEATING_COST : 0);
        return new StrandFit(
                strandSet,
                pitchAlternatives(strands, division),
                key,
                layout,
                pulse.millis(),
                verdict,
                cost,
                fault(verdict, strands));
    }

    /** Judges strands at the speed that was shown, with their times rounded to a pulse. */
    private Verdict judge(StrandSet strandSet, List<Strand> strands, Pulse pulse) {
        Layout layout = explanation.layout();
        StrandSet atShownSpeed = strandSet.with(inSteps(strands, pulse, 1 / stepMillis));
        return Judge.of(StrandReplay.of(layout, atShownSpeed, stepMillis), layout.b(), MeasureTuning.PACE_DEVIATION);
    }

    /**
     * Returns a strand set for each other way to count one strand's pitch that the pair cannot tell from the simplest
     * way.
     */
    private List<StrandSet> pitchAlternatives(List<Strand> strands, Division division) {
        List<StrandSet> rivals = new ArrayList<>();
        for (int i = 0; i < strands.size(); i++) {
            for (StrandPitch other : pitches.get(i).subList(1, pitches.get(i).size())) {
                List<Strand> changed = new ArrayList<>(strands);
                changed.set(
                        i,
                        strands.get(i)
                                .with(other.shifted(explanation.shiftFromC()).inRegister()));
                rivals.add(toStrandSet(changed, division));
            }
        }
        return rivals;
    }

    /**
     * Rounds the strands' times to their pulse, converts them from milliseconds to steps of the clock, and sorts them
     * by delay.
     */
    private StrandSet toStrandSet(List<Strand> strands, Division division) {
        OptionalDouble locked = lockedStepsPerMilli(strands, division);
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

    /** Rounds delays and periods to a pulse, and multiplies all times by a factor in steps per millisecond. */
    private static List<Strand> inSteps(List<Strand> strands, Pulse pulse, double factor) {
        return strands.stream()
                .map(strand -> strand.timed(pulse.round(strand.delay()) * factor, pulse.round(strand.period()) * factor)
                        .with(strand.length().scaled(factor), strand.level().stretched(factor)))
                .toList();
    }

    /**
     * Returns the steps in a beat: an eighth, a quarter or a half note, whichever is nearest to the beat that was
     * shown.
     */
    private int beatSteps() {
        double steps = explanation.beatMillis() / stepMillis;
        return steps > 0 ? 1 << Math.max(1, Math.min(3, Math.round(Math.log(steps) / Math.log(2)))) : QUARTER_STEPS;
    }

    /**
     * Returns how many steps a millisecond of phrase B stands for, or nothing if the speed that was shown does not fit
     * the clock.
     */
    private OptionalDouble lockedStepsPerMilli(List<Strand> strands, Division division) {
        if (explanation.beatMillis() > 0) {
            return OptionalDouble.of(beatSteps() / division.pulse().round(explanation.beatMillis()));
        }
        return division.pulse().millis() == 0
                ? OptionalDouble.of(1 / stepMillis)
                : StrandPulse.lockedRate(
                        division, stepMillis, strands.stream().anyMatch(Strand::repeats), explanation.layout());
    }

    /**
     * Returns a message that says why some strands may not be played, or null if they may. They are refused if the
     * judge finds a fault, if phrase B has a speed that they cannot give, if they need too many origins and conditions,
     * or if so few notes bear them out that they may fit by chance.
     */
    private @Nullable String fault(Verdict verdict, List<Strand> strands) {
        Layout layout = explanation.layout();
        // A table fits its first seven notes whatever they are, so those earn no forgiveness for slips.
        long tables = strands.stream().filter(Strand::isTable).count();
        boolean isFigure =
                strands.stream().anyMatch(it -> !it.isAtOnce() && !it.selector().needsBeat());
        Optional<String> fault = verdict.fault(forgivenSlips(layout.b().size() - TABLE_NOTES * (int) tables), isFigure);
        if (fault.isPresent()) {
            return fault.get();
        }
        if (strands.stream().allMatch(Strand::isAtOnce)
                && Math.abs(Math.log(layout.measures().pace())) > Math.log(MeasureTuning.MAX_PACE)) {
            return "It is much " + (layout.measures().pace() > 1 ? "slower" : "faster")
                    + " than A, which cannot go with the rest of the change. Play both phrases at one speed";
        }
        // Each origin and each condition counts once. All of a melody's origins are one, and so are opposite
        // conditions.
        long extraRules = Stream.concat(
                        strands.stream()
                                .map(it -> it.pitch().origin())
                                .filter(it -> !it.equals(Origin.PLAYED))
                                .map(it -> it.isMelody() ? Origin.Melody.class : it),
                        strands.stream()
                                .flatMap(it -> Stream.ofNullable(it.selector().condition()))
                                .map(it -> Set.of(it, it.opposite())))
                .distinct()
                .count();
        long transposingStrands = explanation.outcomes().stream()
                .map(Explanation.Outcome::candidate)
                .filter(it -> it.rule().cost(it.base()) > PitchRule.SEMITONES.cost(12))
                .count();
        boolean repeatsInPart = strands.stream().map(Strand::repeats).distinct().count() > 1;
        if (extraRules > 0
                && extraRules
                                + (repeatsInPart ? MeasureTuning.PARTLY_REPEATING_RULES : 0)
                                + Math.min(1, verdict.slips())
                        > MeasureTuning.MAX_EXTRA_RULES) {
            return "It follows from A only by a tangle of rules";
        }
        return (extraRules == 0
                        ? layout.chordCount() == 1 || tables > 0 || evidence() >= MeasureTuning.MIN_EVIDENCE
                        : evidence() >= MeasureTuning.WIDE_EVIDENCE + MeasureTuning.MIN_EVIDENCE * transposingStrands)
                ? null
                : "Its notes are so few that they may follow from A's by chance. Play both phrases again with more notes";
    }

    /** Returns how many slips a phrase B of so many notes may have. More could be a strand that was not found. */
    public static int forgivenSlips(int notes) {
        return notes < MeasureTuning.FIRST_SLIP_NOTES ? 0 : 1 + notes / MeasureTuning.NOTES_PER_SLIP;
    }

    /** Returns the evidence for this measurer's own explanation, in nats. */
    private double evidence() {
        return evidence(explanation);
    }

    /**
     * Returns how unlikely it is that unrelated notes would fit an explanation as well, in nats. Each answered note of
     * phrase A adds to it. Whatever the search was free to choose is taken off: origins, selectors, pitch rules and
     * delays.
     */
    static double evidence(Explanation explanation) {
        double nats = 0;
        List<Candidate> earlier = new ArrayList<>();
        for (Explanation.Outcome outcome : explanation.outcomes()) {
            Candidate candidate = outcome.candidate();
            nats -= candidate.filter().origin().cost()
                    + Statistics.minimum(earlier, other -> -candidate.costSharedWith(other), 0);
            earlier.add(candidate);
            // A drone's one note answers all the keys of a chord. A scope that measures in full detail counts it as
            // evidence once, and any other counts it for each key.
            long notes = explanation.layout().scope().detailed()
                    ? outcome.matches().stream()
                            .map(Explanation.Match::noteIndex)
                            .distinct()
                            .count()
                    : Long.MAX_VALUE;
            nats += MeasureTuning.EVIDENCE_PER_NOTE
                            * Math.min(notes, outcome.sources().count())
                    - candidate.rule().cost(candidate.base());
            nats -= candidate.filter().selector().cost()
                    + Math.signum(candidate.filter().delay());
        }
        return nats;
    }
}
