package likewise.infer.windows;

import java.util.Optional;
import java.util.stream.IntStream;
import likewise.infer.judge.Statistics;
import likewise.music.PhrasePair;
import likewise.transformation.Motion;

/**
 * What B's speed against A's is taken to mean. Players take the harder phrase at another speed, so only a large
 * difference is half time or double time, and the other reading is offered.
 */
final class Pace {
    /** Between the same time and half time. */
    private static final double HALFWAY = Math.sqrt(2);

    private Pace() {}

    /** The factor on A's times: a half, 1 or 2. The phrases have as many chords. The last chord is left out, since players linger on it. */
    static double of(ChordRow a, ChordRow b) {
        double pace = meant(ratio(a, b));
        // One long hesitation is no half time: most of the gaps must lean the same way.
        double usual = Statistics.median(IntStream.range(0, a.size() - 1).mapToDouble(i -> b.gap(i) / a.gap(i)));
        return (pace > 1 && usual < HALFWAY) || (pace < 1 && usual > 1 / HALFWAY) ? 1 : pace;
    }

    /** The same, from how much longer B takes. */
    static double meant(double ratio) {
        return ratio > WindowTuning.SLOWEST_SAME_TIME ? 2 : ratio < WindowTuning.FASTEST_SAME_TIME ? 0.5 : 1;
    }

    private static double ratio(ChordRow a, ChordRow b) {
        return a.size() == 1 ? 1 : b.span() / a.span();
    }

    /** What else a pair that was read with some motion may mean. */
    static Optional<Motion> rival(PhrasePair example, Motion motion) {
        ChordRow a = ChordRow.of(example.a());
        ChordRow b = ChordRow.of(example.b());
        if (a.size() != b.size()) {
            return Optional.empty();
        }
        return switch (motion) {
            case HALF, DOUBLE -> Optional.of(Motion.SAME);
            case SAME ->
                ratio(a, b) > HALFWAY
                        ? Optional.of(Motion.HALF)
                        : Optional.of(Motion.DOUBLE).filter(it -> ratio(a, b) < 1 / HALFWAY);
            case RETROGRADE -> Optional.empty();
        };
    }
}
