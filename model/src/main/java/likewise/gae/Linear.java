package likewise.gae;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One linear layer of a network, for inference. Its input is a list of rows, and it applies the same weights to each. A
 * layer of one tap is an ordinary dense layer. A layer of three taps also reads each row's two neighbours, as a
 * convolution does; the tied GAE uses that with one row for each move.
 */
final class Linear {
    /** The weights, as [taps][inputs][outputs]. */
    private final float[][][] weight;

    /** The biases, as [rows][outputs], or as [1][outputs] if all rows share them. */
    private final float[][] bias;

    /** Loads the tensors "name.weight" and "name.bias", which must have the shapes listed for them. */
    Linear(Checkpoint checkpoint, Map<String, List<Integer>> shapes, String name) {
        List<Integer> size = requireNonNull(shapes.get(name + ".weight"));
        List<Integer> biasSize = requireNonNull(shapes.get(name + ".bias"));
        float[][] rows = rows(checkpoint.values(name + ".weight", size), size.get(2));
        weight = new float[size.get(0)][][];
        Arrays.setAll(weight, tap -> Arrays.copyOfRange(rows, tap * size.get(1), (tap + 1) * size.get(1)));
        bias = rows(checkpoint.values(name + ".bias", biasSize), size.get(2));
    }

    private static float[][] rows(float[] values, int length) {
        float[][] rows = new float[values.length / length][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * length, (row + 1) * length));
        return rows;
    }

    /**
     * Returns out[d] = bias[d] + sum over taps k of in[d + k - taps / 2] * weight[k], with zeros past either end of the
     * input.
     */
    float[][] apply(float[][] in) {
        float[][] out = new float[in.length][];
        for (int d = 0; d < in.length; d++) {
            out[d] = bias[d % bias.length].clone();
            for (int tap = 0; tap < weight.length; tap++) {
                int source = d + tap - weight.length / 2;
                if (source >= 0 && source < in.length) {
                    addProduct(out[d], in[source], weight[tap]);
                }
            }
        }
        return out;
    }

    /** Applies a layer of one tap to a sparse input, and returns a single row. */
    float[][] apply(StrandInput in) {
        float[] out = bias[0].clone();
        for (int entry = 0; entry < in.size(); entry++) {
            addScaled(out, in.value(entry), weight[0][in.index(entry)]);
        }
        return new float[][] {out};
    }

    /** Applies a layer of one tap to one row, without allocating. Both arrays may be longer than the layer needs. */
    void apply(float[] in, float[] out) {
        System.arraycopy(bias[0], 0, out, 0, bias[0].length);
        addProduct(out, in, weight[0]);
    }

    /** Replaces each negative value with 0, and returns the array that it was given. */
    static float[][] relu(float[][] rows) {
        for (float[] row : rows) {
            relu(row);
        }
        return rows;
    }

    static float[] relu(float[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.max(0, row[i]);
        }
        return row;
    }

    /** Replaces each value with its logistic sigmoid, and returns the array that it was given. */
    static float[][] sigmoid(float[][] rows) {
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = (float) (1 / (1 + Math.exp(-row[i])));
            }
        }
        return rows;
    }

    private static void addScaled(float[] sum, float value, float[] row) {
        for (int j = 0; j < row.length; j++) {
            sum[j] += value * row[j];
        }
    }

    private static void addProduct(float[] sum, float[] vector, float[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            if (vector[i] != 0) {
                addScaled(sum, vector[i], matrix[i]);
            }
        }
    }
}
