package likewise.training.matrices;

import java.util.Arrays;

/**
 * Arithmetic on the rows of a matrix. Java 17 turns a loop into vector instructions only if it is short, has no branch
 * and reads every array at the same index. That is why a matrix is an array of rows, and each loop does one thing.
 */
public final class Rows {
    /** Beyond this, a sigmoid is 0 or 1 to within a float's precision. */
    private static final float SATURATED = 20;

    private Rows() {}

    /** sum += row. */
    public static void add(float[] sum, float[] row) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += row[i];
        }
    }

    /** sum += factor * row. */
    public static void add(float[] sum, float factor, float[] row) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * row[i];
        }
    }

    /** sum += a * b. */
    public static void addProduct(float[] sum, float[] a, float[] b) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i];
        }
    }

    /** out = a * b. */
    public static void multiply(float[] out, float[] a, float[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i];
        }
    }

    public static void scale(float[] row, float factor) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= factor;
        }
    }

    public static void clear(float[][] rows) {
        for (float[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** out = a + b. */
    public static void sum(float[] out, float[] a, float[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] + b[i];
        }
    }

    /** out = the sum of the rows. */
    public static void sum(float[] out, float[][] rows) {
        Arrays.fill(out, 0);
        for (float[] row : rows) {
            add(out, row);
        }
    }

    /** out = v * matrix, for a binary v given as the indices that are on. */
    public static void gather(float[] out, int[] on, float[][] matrix) {
        Arrays.fill(out, 0);
        addRows(out, on, on.length, matrix);
    }

    /** sum += the rows of a matrix that the first so many indices name. */
    public static void addRows(float[] sum, int[] indices, int count, float[][] matrix) {
        int i = 0;
        for (; i + 4 <= count; i += 4) {
            addFour(sum, matrix[indices[i]], matrix[indices[i + 1]], matrix[indices[i + 2]], matrix[indices[i + 3]]);
        }
        for (; i < count; i++) {
            add(sum, matrix[indices[i]]);
        }
    }

    /** matrix += transpose(v) * row, for a binary v given as the indices that are on. */
    public static void scatter(float[][] matrix, int[] on, float[] row) {
        for (int index : on) {
            add(matrix[index], row);
        }
    }

    /** max(0, x) in place, in a form that costs no check for NaN. */
    public static void rectify(float[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = 0.5f * (row[i] + Math.abs(row[i]));
        }
    }

    /** gradient *= the slope of a rectifier whose output is given. */
    public static void throughRectifier(float[] gradient, float[] output) {
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= Math.min(1, output[i] * 1e30f);
        }
    }

    /** In place, to within a few parts in a million. exp(x) is taken as a series for exp(x / 64), squared six times. */
    public static void sigmoid(float[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.max(-SATURATED, Math.min(SATURATED, row[i])) * (-1f / 64);
        }
        for (int i = 0; i < row.length; i++) {
            float x = row[i];
            row[i] = 1 + x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24 + x * (1f / 120)))));
        }
        for (int i = 0; i < row.length; i++) {
            float square = row[i] * row[i];
            float fourth = square * square;
            float eighth = fourth * fourth;
            float sixteenth = eighth * eighth;
            float half = sixteenth * sixteenth;
            row[i] = 1 / (1 + half * half);
        }
    }

    /** gradient *= the slope of a sigmoid whose output is given. */
    public static void throughSigmoid(float[] gradient, float[] output) {
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= output[i] * (1 - output[i]);
        }
    }

    /** The binary cross-entropy in nats, summed over the units, of logits against the indices that are on. */
    public static double crossEntropy(float[] logits, int[] on) {
        // softplus(logit) - y * logit, with one logarithm for many units.
        double sum = 0;
        double product = 1;
        for (float logit : logits) {
            if (!(logit < -SATURATED)) {
                sum += Math.max(logit, 0);
                product *= 1 + Math.exp(-Math.abs(logit));
            }
            if (product > 1e300) {
                sum += Math.log(product);
                product = 1;
            }
        }
        for (int index : on) {
            sum -= logits[index];
        }
        return sum + Math.log(product);
    }

    private static void addFour(float[] sum, float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] + b[i] + c[i] + d[i];
        }
    }
}
