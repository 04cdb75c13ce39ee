package likewise.transformation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A change in time.
 *
 * @param echoSteps how much later the answer is repeated, or 0 for no repeat
 */
public record TimeChange(Motion motion, int echoSteps) {
    /** Simplest first. */
    public static final List<TimeChange> ALL = Stream.of(0, 1, 2, 4)
            .flatMap(echo -> Stream.of(Motion.values()).map(motion -> new TimeChange(motion, echo)))
            .toList();

    /** Changes one row of a window, given as bits. */
    public int apply(int row) {
        int moved = motion.apply(row);
        return moved | moved << echoSteps;
    }

    /** What there is to say about it, which for no change is nothing. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        if (motion != Motion.SAME) {
            words.add(motion.label());
        }
        if (echoSteps > 0) {
            words.add("echo after " + echoSteps + (echoSteps == 1 ? " step" : " steps"));
        }
        return words;
    }
}
