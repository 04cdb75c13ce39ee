package likewise.pattern;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a figure needs to keep time with a song. Times are steps.
 *
 * @param pulse the longest time that its delays and periods are all multiples of
 * @param unit the time from note to note, which in a swung pair is half the pair
 * @param toGrid the stretch that makes its pulse a note value
 * @param brokenOnce whether it breaks chords in note values of the clock, though it may not go round
 * @param shape the same for two figures that take the same notes at the same times
 */
public record FigureTiming(double pulse, double unit, double toGrid, boolean brokenOnce, int shape) {
    private static final double[] NOTE_VALUES = {
        0.5, 2.0 / 3, 1, 4.0 / 3, 2, 8.0 / 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128
    };

    /** Anything finer is a strum. */
    private static final double SHORTEST_PULSE = 0.4;

    /** A time is a multiple of a pulse if it is within this share of one. */
    private static final double TOLERANCE = 0.03;

    static FigureTiming of(StrandSet code) {
        List<Strand> timed = code.strands().stream()
                .filter(strand -> strand.repeats() || strand.needsChord())
                .toList();
        double[] times = code.stepRhythm()
                .map(gate -> IntStream.rangeClosed(0, gate.hits.size()).mapToDouble(gate::time))
                .orElseGet(() ->
                        timed.stream().flatMapToDouble(strand -> DoubleStream.of(strand.delay(), strand.period())))
                .toArray();
        double longest = DoubleStream.of(times).max().orElse(0);
        OptionalDouble found = IntStream.rangeClosed(1, (int) (longest / SHORTEST_PULSE))
                .mapToDouble(parts -> longest / parts)
                .filter(pulse -> DoubleStream.of(times)
                        .allMatch(time -> Math.abs(Math.IEEEremainder(time, pulse)) < TOLERANCE * pulse))
                .findFirst();
        double pulse = found.orElse(code.repeats() ? code.period() : 1);
        double value = DoubleStream.of(NOTE_VALUES)
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(Math.log(each / pulse))))
                .orElseThrow();
        int shape = timed.stream()
                .map(strand -> List.of(strand.selector(), strand.timing()))
                .toList()
                .hashCode();
        return new FigureTiming(
                pulse,
                code.stepRhythm()
                        .filter(gate -> gate.hits.size() == 2 && gate.time(1) > gate.period / 2)
                        .map(gate -> gate.period / 2)
                        .orElse(pulse),
                code.locked() ? 1 : value / pulse,
                code.locked() && found.isPresent() && pulse >= 1,
                shape);
    }
}
