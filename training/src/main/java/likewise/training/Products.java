package likewise.training;

import java.util.HashMap;
import java.util.Map;

/** Matrix products of Java arrays, one array to a row, done by ND4J. One thread may use it at a time. */
public final class Products {
    private record Slot(int operand, int rows, int columns) {}

    private final Map<Slot, Matrix> matrices = new HashMap<>();

    /** out = a * b. */
    public void times(float[][] a, float[][] b, float[][] out) {
        multiply(a, false, b, false, out);
    }

    /** out = a * transpose(b). */
    public void timesTransposed(float[][] a, float[][] b, float[][] out) {
        multiply(a, false, b, true, out);
    }

    /** out = transpose(a) * b. */
    public void transposedTimes(float[][] a, float[][] b, float[][] out) {
        multiply(a, true, b, false, out);
    }

    private void multiply(float[][] a, boolean transposeA, float[][] b, boolean transposeB, float[][] out) {
        Matrix product = matrix(2, out);
        product.multiply(0, copy(0, a), transposeA, copy(1, b), transposeB);
        for (int row = 0; row < out.length; row++) {
            product.get(row, out[row], 0, out[row].length);
        }
    }

    private Matrix copy(int operand, float[][] values) {
        Matrix matrix = matrix(operand, values);
        for (int row = 0; row < values.length; row++) {
            matrix.put(row, values[row], 0, values[row].length);
        }
        return matrix;
    }

    private Matrix matrix(int operand, float[][] like) {
        return matrices.computeIfAbsent(
                new Slot(operand, like.length, like[0].length), slot -> new Matrix(slot.rows(), slot.columns()));
    }
}
