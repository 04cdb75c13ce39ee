package likewise.infer.windows;

import java.util.Optional;
import java.util.stream.IntStream;
import likewise.infer.judge.Statistics;
import likewise.music.PhrasePair;
import likewise.transformation.Motion;

/**
 * Decides what the speed of phrase B against phrase A means. Players take the harder phrase at another speed without
 * meaning to, so only a large difference is half time or double time. Where the speed could mean either, the other
 * meaning is offered as an alternative.
 */
final class Pace {
    /** The ratio of durations that lies halfway between the same time (1) and half time (2), on a logarithmic scale. */
    private static final double HALFWAY = Math.sqrt(2);

    private Pace() {}

    /**
     * Returns the factor on A's times that B is taken to mean: 0.5, 1 or 2. The phrases must have equally many chords.
     * The last chord's length is ignored, since players linger on it.
     */
    static double of(ChordRow a, ChordRow b) {
        double pace = fromRatio(spanRatio(a, b));
        // One long hesitation is not half time, so most of the gaps must lean the same way.
        double usual =
                Statistics.median(IntStream.range(0, a.size() - 1).mapToDouble(i -> b.gapMillis(i) / a.gapMillis(i)));
        return (pace > 1 && usual < HALFWAY) || (pace < 1 && usual > 1 / HALFWAY) ? 1 : pace;
    }

    /** Returns the factor, 0.5, 1 or 2, that is meant by a B that takes {@code ratio} times as long as A. */
    static double fromRatio(double ratio) {
        return ratio > WindowTuning.SLOWEST_SAME_TIME ? 2 : ratio < WindowTuning.FASTEST_SAME_TIME ? 0.5 : 1;
    }

    private static double spanRatio(ChordRow a, ChordRow b) {
        return a.size() == 1 ? 1 : b.spanMillis() / a.spanMillis();
    }

    /**
     * Returns the other motion that a pair's speeds could mean, if any, given the motion that the pair was read with.
     */
    static Optional<Motion> rivalMotion(PhrasePair pair, Motion motion) {
        ChordRow a = ChordRow.of(pair.a());
        ChordRow b = ChordRow.of(pair.b());
        if (a.size() != b.size()) {
            return Optional.empty();
        }
        return switch (motion) {
            case HALF, DOUBLE -> Optional.of(Motion.SAME);
            case SAME ->
                spanRatio(a, b) > HALFWAY
                        ? Optional.of(Motion.HALF)
                        : Optional.of(Motion.DOUBLE).filter(it -> spanRatio(a, b) < 1 / HALFWAY);
            case RETROGRADE -> Optional.empty();
        };
    }
}
