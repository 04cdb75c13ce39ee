package likewise.pattern;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import likewise.music.NoteValue;
import org.jspecify.annotations.Nullable;

/**
 * What a figure needs in order to keep time with a song. Times are steps.
 *
 * @param pulse the longest time that all the figure's delays and periods are multiples of
 * @param unit the time from note to note, which in a swung pair is half the pair
 * @param stretchToGrid the factor on every time that makes the pulse a note value
 * @param breaksChordsInTime whether the figure breaks chords in note values of the clock, even if it does not go round
 * @param shape a hash that is the same for two figures that take the same keys at the same times
 */
public record FigureTiming(double pulse, double unit, double stretchToGrid, boolean breaksChordsInTime, int shape) {

    /** No pulse is shorter than this many steps. Notes that are closer together are a strum. */
    private static final double SHORTEST_PULSE = 0.4;

    /** A time is a multiple of a pulse if it is within this share of one. */
    private static final double TOLERANCE = 0.03;

    static FigureTiming of(StrandSet set) {
        List<Strand> timedStrands = set.strands().stream()
                .filter(strand -> strand.repeats() || strand.needsChord())
                .toList();
        int shape = timedStrands.stream()
                .map(strand -> List.of(strand.selector(), strand.timing()))
                .toList()
                .hashCode();
        double period = set.repeats() ? set.period() : 1;
        StepRhythm rhythm = set.stepRhythm().orElse(null);
        double[] times = rhythm != null
                ? hitTimes(rhythm)
                : timedStrands.stream()
                        .flatMapToDouble(strand -> DoubleStream.of(strand.delay(), strand.period()))
                        .toArray();
        return fit(times, period, rhythm, set.lockedToClock(), shape);
    }

    /**
     * Returns the timing of a figure that is all one rhythm, which is {@code locked} if it fitted the clock when it was
     * shown.
     */
    static FigureTiming of(StepRhythm rhythm, boolean locked) {
        return fit(hitTimes(rhythm), rhythm.period, rhythm, locked, rhythm.hashCode());
    }

    /** Returns the onsets of one round of a rhythm, and that of the next round's first hit. */
    private static double[] hitTimes(StepRhythm rhythm) {
        return IntStream.rangeClosed(0, rhythm.hits.size())
                .mapToDouble(rhythm::timeOfHit)
                .toArray();
    }

    /** Finds the pulse of some times. If they share none, the period stands in for it. */
    private static FigureTiming fit(
            double[] times, double period, @Nullable StepRhythm rhythm, boolean locked, int shape) {
        double longest = DoubleStream.of(times).max().orElse(0);
        OptionalDouble found = IntStream.rangeClosed(1, (int) (longest / SHORTEST_PULSE))
                .mapToDouble(parts -> longest / parts)
                .filter(pulse -> DoubleStream.of(times)
                        .allMatch(time -> Math.abs(Math.IEEEremainder(time, pulse)) < TOLERANCE * pulse))
                .findFirst();
        double pulse = found.orElse(period);
        double value =
                NoteValue.nearest(pulse, NoteValue.fitFor(NoteValue.Use.GRID)).steps();
        double unit = rhythm != null && rhythm.hits.size() == 2 && rhythm.timeOfHit(1) > rhythm.period / 2
                ? rhythm.period / 2
                : pulse;
        return new FigureTiming(
                pulse, unit, locked ? 1 : value / pulse, locked && found.isPresent() && pulse >= 1, shape);
    }
}
