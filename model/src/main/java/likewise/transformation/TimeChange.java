package likewise.transformation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A change in time: a rearrangement of a window's steps, which may be followed by an echo.
 *
 * @param echoSteps how many steps later the answer is repeated, or 0 for no echo
 */
public record TimeChange(Motion motion, int echoSteps) {
    /** Every change in time that has a name, simplest first. */
    public static final List<TimeChange> ALL = Stream.of(0, 1, 2, 4)
            .flatMap(echo -> Stream.of(Motion.values()).map(motion -> new TimeChange(motion, echo)))
            .toList();

    /** Changes one row of a window, in which each step is a bit. */
    public int apply(int row) {
        int moved = motion.apply(row);
        return moved | moved << echoSteps;
    }

    /**
     * Returns a new list of the phrases that describe this change, such as "retrograde". It is empty if time is
     * unchanged.
     */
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
