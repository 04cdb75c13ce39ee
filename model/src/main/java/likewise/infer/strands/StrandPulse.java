package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import likewise.infer.judge.Statistics;
import likewise.infer.pulse.Pulse;
import likewise.infer.pulse.PulseFitter;
import likewise.infer.pulse.PulseFitter.Division;
import likewise.infer.pulse.PulseFitter.MeasuredTime;
import likewise.music.NoteValue;
import likewise.pattern.Strand;

/**
 * Gathers the delays and periods of some strands for the {@link PulseFitter}, and decides whether their pulse is a note
 * value of the clock.
 */
final class StrandPulse {
    /**
     * A beat that a strand asks about counts as measured over this many beats, and so as that many times more exact.
     */
    private static final int BEAT_REPEATS = 3;

    /** The note values that a pulse may be rounded to, with the plain ones before any dotted one or triplet. */
    private static final List<NoteValue> PLAIN_FIRST = NoteValue.fitFor(NoteValue.Use.STRANDS)
            .sorted(Comparator.comparing(value -> !value.isPlain()))
            .toList();

    private StrandPulse() {}

    /** Fits a pulse to the delays and periods of the strands of an explanation, which are in milliseconds. */
    static Division of(List<Strand> strands, Explanation explanation) {
        List<MeasuredTime> times = new ArrayList<>();
        for (int i = 0; i < strands.size(); i++) {
            int turns = explanation.outcomes().get(i).matches().stream()
                    .mapToInt(match -> match.impulse().turn())
                    .max()
                    .orElse(0);
            times.add(new MeasuredTime(strands.get(i).delay(), 1));
            // A period that shows only from chord to chord was measured over all the chords.
            times.add(new MeasuredTime(
                    strands.get(i).period(),
                    turns > 0 ? turns : explanation.layout().chordCount()));
        }
        times.removeIf(time -> time.millis() <= 0);
        if (times.isEmpty()) {
            return Division.NONE;
        }
        if (explanation.beatMillis() > 0) {
            times.add(new MeasuredTime(explanation.beatMillis(), BEAT_REPEATS));
        }
        double medianError = Statistics.median(explanation
                .matches()
                .filter(match -> match.impulse().millis() > match.source().onset())
                .mapToDouble(match -> Math.abs(explanation.lateness(match))));
        return PulseFitter.ofMeasuredTimes(
                times,
                Math.max(MeasureTuning.MIN_DEVIATION_MILLIS, MeasureTuning.DEVIATION_FACTOR * medianError),
                division -> isFilledBy(division, strands));
    }

    /** Whether some strand has a note on every pulse of a division. */
    private static boolean isFilledBy(Division division, List<Strand> strands) {
        Pulse pulse = division.pulse();
        return division.count() > 1
                && IntStream.range(0, division.count())
                        .allMatch(number -> strands.stream().anyMatch(strand -> {
                            long after = number - Math.round(strand.delay() / pulse.millis());
                            return after == 0
                                    || (after > 0 && strand.repeats() && after % pulse.countIn(strand.period()) == 0);
                        }));
    }

    /**
     * Returns how many steps a millisecond of the strands stands for, or nothing unless their pulse was meant as a note
     * value of the clock. Any speed is near some dotted or triplet value, so those count only where the chords are on
     * the clock's beats too. Strands that sound once are also rounded to a note value if that moves none of their notes
     * audibly.
     */
    static OptionalDouble lockedRate(Division division, double stepMillis, boolean repeats, Layout layout) {
        Pulse pulse = division.pulse();
        return PLAIN_FIRST.stream()
                .filter(value -> (!repeats
                                && division.count() * Math.abs(pulse.millis() - value.steps() * stepMillis)
                                        <= MeasureTuning.LOCK_MILLIS)
                        || (pulse.isNear(value, stepMillis)
                                && (value.isPlain() || chordsAreOnBeats(pulse.millis() / value.steps(), layout))))
                .mapToDouble(value -> value.steps() / pulse.millis())
                .findFirst();
    }

    /**
     * Whether the time from chord to chord is usually a whole number of beats, or of half beats where chords come
     * quickly.
     */
    private static boolean chordsAreOnBeats(double stepMillis, Layout layout) {
        List<SourceNote> sources = layout.sources();
        double[] offBeat = IntStream.range(1, sources.size())
                .filter(i -> sources.get(i).chord() > sources.get(i - 1).chord())
                .mapToDouble(i -> (sources.get(i).onset() - sources.get(i - 1).onset()) / stepMillis)
                .map(steps -> Math.abs(Math.IEEEremainder(steps, steps < 3 ? 2 : 4)))
                .toArray();
        return Statistics.meanDistance(offBeat, 0) < MeasureTuning.ON_BEAT_STEPS;
    }
}
