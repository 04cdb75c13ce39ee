package likewise.training.layers;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import likewise.gae.Checkpoint;
import likewise.gae.Tensor;
import likewise.training.matrices.Rows;

/** A network's tensors by name, as arrays to be changed in place: weights, gradients or an optimiser's moments. */
public final class Tensors {
    private final Map<String, List<Integer>> shapes;
    private final Map<String, float[]> arrays = new LinkedHashMap<>();

    /** All zero. */
    public Tensors(Map<String, List<Integer>> shapes) {
        this.shapes = shapes;
        shapes.forEach((name, size) -> arrays.put(name, new float[Tensor.count(size)]));
    }

    /** Random weights that keep a signal's variance, each tensor's then multiplied by its gain. */
    public static Tensors random(Map<String, List<Integer>> shapes, long seed, ToDoubleFunction<String> gain) {
        Tensors weights = new Tensors(shapes);
        Random random = new Random(seed);
        shapes.forEach((name, size) -> {
            double deviation = name.endsWith(".weight") ? Math.sqrt(1.0 / (size.get(0) * size.get(1))) : 0.05;
            deviation *= gain.applyAsDouble(name);
            float[] values = weights.get(name);
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (deviation * random.nextGaussian());
            }
        });
        return weights;
    }

    /** Reads the tensors that have these names after a prefix. */
    public static Tensors read(Checkpoint checkpoint, Map<String, List<Integer>> shapes, String prefix) {
        Tensors result = new Tensors(shapes);
        shapes.forEach((name, size) -> result.arrays.put(name, checkpoint.values(prefix + name, size)));
        return result;
    }

    public Map<String, Tensor> tensors(String prefix) {
        Map<String, Tensor> tensors = new TreeMap<>();
        shapes.forEach((name, size) -> tensors.put(prefix + name, new Tensor(size, get(name))));
        return tensors;
    }

    public Map<String, List<Integer>> shapes() {
        return shapes;
    }

    public Set<String> names() {
        return arrays.keySet();
    }

    public float[] get(String name) {
        return requireNonNull(arrays.get(name), name);
    }

    public void clear() {
        arrays.values().forEach(values -> Arrays.fill(values, 0));
    }

    public void add(Tensors other) {
        arrays.forEach((name, values) -> Rows.add(values, other.get(name)));
    }

    public double norm() {
        double squares = 0;
        for (float[] values : arrays.values()) {
            for (float value : values) {
                squares += value * value;
            }
        }
        return Math.sqrt(squares);
    }
}
