package likewise.training.paper.descent;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import likewise.gae.Tensor;
import likewise.training.matrices.Rows;

/** A matrix that is learnt, with its gradient. A bias is a matrix of one row. */
public final class Weights {
    public final String name;
    public final float[][] values;
    public final float[][] gradient;

    private Weights(String name, int rows, int columns) {
        this.name = name;
        values = new float[rows][columns];
        gradient = new float[rows][columns];
    }

    public static Weights gaussian(String name, int rows, int columns, double deviation, SplittableRandom random) {
        Weights weights = new Weights(name, rows, columns);
        for (float[] row : weights.values) {
            for (int i = 0; i < columns; i++) {
                row[i] = (float) (deviation * random.nextGaussian());
            }
        }
        return weights;
    }

    public static Weights bias(String name, int units, float value) {
        Weights weights = new Weights(name, 1, units);
        Arrays.fill(weights.values[0], value);
        return weights;
    }

    public static Map<String, Tensor> tensors(List<Weights> all) {
        Map<String, Tensor> tensors = new TreeMap<>();
        for (Weights weights : all) {
            List<Integer> shape = List.of(weights.values.length, weights.values[0].length);
            FloatBuffer flat = FloatBuffer.allocate(Tensor.count(shape));
            Stream.of(weights.values).forEach(flat::put);
            tensors.put(weights.name, new Tensor(shape, flat.array()));
        }
        return tensors;
    }

    /** Adds this bias to every row. */
    public void addTo(float[][] rows) {
        for (float[] row : rows) {
            Rows.add(row, values[0]);
        }
    }

    /** Adds the gradient of l1 * |w| + l2 * w^2 / 2. */
    public void penalise(float l1, float l2) {
        for (int row = 0; row < values.length; row++) {
            penalise(row, l1, l2);
        }
    }

    public void penalise(int row, float l1, float l2) {
        if (l1 + l2 > 0) {
            penalise(gradient[row], values[row], l1, l2);
        }
    }

    private static void penalise(float[] g, float[] w, float l1, float l2) {
        for (int i = 0; i < w.length; i++) {
            // The quotient is the sign, with no branch.
            g[i] += l1 * w[i] / (Math.abs(w[i]) + 1e-12f) + l2 * w[i];
        }
    }
}
