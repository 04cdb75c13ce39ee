package likewise.infer.strands;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import likewise.infer.judge.Statistics;
import likewise.pattern.Strand;

/**
 * Makes a figure go round that was shown only once for each chord. If phrase B plays C E G E and that just fills the
 * chord, it cannot show whether the figure would go round again under a longer chord. The notes are the same both ways,
 * and a player expects that it does.
 */
final class FigureRepeat {
    private FigureRepeat() {}

    /**
     * Returns the strands with a period for each one that sounds only once. The period is the time from chord to chord
     * or, if only one chord was shown, a whole number of the other strands' periods. Returns nothing if all repeat
     * already, if none picks a voice of the chord, or if the figure does not fill the period evenly.
     *
     * @param strands with their times in milliseconds
     */
    static Optional<List<Strand>> of(List<Strand> strands, Layout layout) {
        double shortestPeriod =
                Statistics.minimum(strands.stream().filter(Strand::repeats).toList(), Strand::period, 0);
        double latestDelay = strands.stream().mapToDouble(Strand::delay).max().orElseThrow();
        double slack = layout.measures().slackMillis();
        double cycle = layout.chordCount() == 1 && shortestPeriod > 0
                ? shortestPeriod * Math.ceil((latestDelay + slack) / shortestPeriod)
                : layout.measures().chordGapMillis();
        if (strands.stream().allMatch(Strand::repeats)
                || strands.stream().noneMatch(strand -> strand.selector().goesByRank())
                || latestDelay > cycle - slack
                || (shortestPeriod > 0 && cycle > MeasureTuning.MAX_CYCLE_PERIODS * shortestPeriod)) {
            return Optional.empty();
        }
        double[] onsets = strands.stream()
                .flatMapToDouble(strand -> DoubleStream.of(strand.delay(), strand.delay() + strand.period()))
                .filter(onset -> onset < cycle - slack)
                .sorted()
                .toArray();
        double widestGap = IntStream.range(1, onsets.length)
                .mapToDouble(i -> onsets[i] - onsets[i - 1])
                .max()
                .orElse(0);
        return onsets.length == 0 || cycle - onsets[onsets.length - 1] > MeasureTuning.MAX_CYCLE_REST * widestGap
                ? Optional.empty()
                : Optional.of(strands.stream()
                        .map(strand -> strand.repeats() ? strand : strand.timed(strand.delay(), cycle))
                        .toList());
    }
}
