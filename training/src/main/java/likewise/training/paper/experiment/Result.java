package likewise.training.paper.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import likewise.training.paper.measures.Analogies;
import likewise.training.paper.measures.Classification;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a finished cell, but for its weights.
 *
 * @param settings whatever decided the result, so that a later run can tell whether it is its own
 * @param seconds the processor time of training and testing, classifier included
 * @param curve the validation cross-entropy at even intervals of training
 * @param components for some test pairs: the label, and the first three principal components of the code
 */
public record Result(
        String settings,
        long seed,
        long pairsSeen,
        double seconds,
        double crossEntropy,
        Classification classification,
        @Nullable Analogies analogies,
        List<Double> curve,
        List<List<Double>> components) {
    public Result {
        requireNonNull(classification);
        curve = List.copyOf(curve);
        components = List.copyOf(components);
    }
}
