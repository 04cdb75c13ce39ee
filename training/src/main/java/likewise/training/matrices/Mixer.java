package likewise.training.matrices;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A fixed matrix, mostly zeros, that makes rows out of other rows: out[i] = sum over j of matrix[i, j] * in[j]. */
public final class Mixer {
    private static final int AT_ONCE = 4;

    private final float[][] matrix;
    /** For each row, the columns that are not zero and their values, padded with zeros to at least four. */
    private final int[][] sources;

    private final float[][] factors;

    public Mixer(float[][] matrix) {
        this.matrix = matrix;
        sources = new int[matrix.length][];
        factors = new float[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            float[] row = matrix[i];
            int[] used = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
            sources[i] = Arrays.copyOf(used, Math.max(AT_ONCE, used.length));
            Arrays.fill(sources[i], used.length, sources[i].length, used[0]);
            factors[i] = new float[sources[i].length];
            for (int term = 0; term < used.length; term++) {
                factors[i][term] = row[used[term]];
            }
        }
    }

    /** What takes a gradient back through this. */
    public Mixer transposed() {
        float[][] turned = new float[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                turned[j][i] = matrix[i][j];
            }
        }
        return new Mixer(turned);
    }

    /** Makes one row. */
    public void mix(int row, float[][] in, float[] out) {
        int[] from = sources[row];
        float[] by = factors[row];
        if (by[0] == 1 && by[1] == 0) {
            System.arraycopy(in[from[0]], 0, out, 0, out.length);
            return;
        }
        mixFour(out, by, in[from[0]], in[from[1]], in[from[2]], in[from[3]]);
        for (int term = AT_ONCE; term < from.length; term++) {
            Rows.add(out, by[term], in[from[term]]);
        }
    }

    /** Java 17 does not vectorise a loop of more terms. */
    private static void mixFour(float[] out, float[] by, float[] a, float[] b, float[] c, float[] d) {
        float ofA = by[0];
        float ofB = by[1];
        float ofC = by[2];
        float ofD = by[3];
        for (int i = 0; i < out.length; i++) {
            out[i] = ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
        }
    }
}
