package likewise.training.layers;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import likewise.gae.Checkpoint;
import likewise.gae.Tensor;
import likewise.gae.TiedShape;
import likewise.training.matrices.Rows;

/** A tied GAE's tensors by name, as arrays to be changed in place: weights, gradients or an optimiser's moments. */
public final class Tensors {
    private final TiedShape shape;
    private final Map<String, float[]> arrays = new LinkedHashMap<>();

    /** All zero. */
    public Tensors(TiedShape shape) {
        this.shape = shape;
        shape.tensors().forEach((name, size) -> arrays.put(name, new float[Tensor.count(size)]));
    }

    public static Tensors initial(TiedShape shape, long seed) {
        Tensors weights = new Tensors(shape);
        Random random = new Random(seed);
        shape.tensors().forEach((name, size) -> {
            double deviation = name.endsWith(".weight") ? Math.sqrt(1.0 / (size.get(0) * size.get(1))) : 0.05;
            deviation *= name.contains(".gates") ? 0.2 : 1;
            float[] values = weights.get(name);
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (deviation * random.nextGaussian());
            }
        });
        // A first filter that sees all of time lets the pitch half learn before the time half has.
        Arrays.fill(weights.get("time.gates.bias"), 0, TiedShape.FILTER, 0.15f);
        // Nearly every cell of a roll is off.
        weights.get("threshold")[0] = -6;
        return weights;
    }

    /** Reads the tensors whose names start with a prefix. */
    public static Tensors read(Checkpoint checkpoint, String prefix) {
        Tensors result = new Tensors(TiedShape.of(checkpoint));
        result.shape.tensors().forEach((name, size) -> result.arrays.put(name, checkpoint.values(prefix + name, size)));
        return result;
    }

    public Map<String, Tensor> tensors(String prefix) {
        Map<String, Tensor> tensors = new TreeMap<>();
        shape.tensors().forEach((name, size) -> tensors.put(prefix + name, new Tensor(size, get(name))));
        return tensors;
    }

    public TiedShape shape() {
        return shape;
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
