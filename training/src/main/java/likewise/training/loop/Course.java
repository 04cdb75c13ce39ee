package likewise.training.loop;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import likewise.gae.Checkpoint;
import likewise.training.layers.Learner;
import likewise.training.layers.Tensors;

/**
 * One network's training.
 *
 * @param name what the user is told is being trained
 * @param prefix starts the names of its entries in a checkpoint's recipe
 * @param weights the first weights, which the run changes in place
 * @param validation scores a checkpoint on samples that it is not trained on, from 0 to 1
 */
public record Course<S>(
        String name,
        String prefix,
        Recipe<S> recipe,
        Tensors weights,
        Function<Tensors, Learner<S>> network,
        ToDoubleFunction<Checkpoint> validation) {

    Map<String, String> describe() {
        Map<String, String> entries = new TreeMap<>();
        recipe.describe().forEach((key, value) -> entries.put(prefix + key, value));
        return entries;
    }
}
