package likewise.training.paper.measures;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** By power iteration, since the OpenBLAS for Apple silicon has no LAPACK. */
public final class PrincipalComponents {
    private static final int ITERATIONS = 200;

    private PrincipalComponents() {}

    /** Each row's place on the first few components. The rows are used up. */
    public static double[][] of(float[][] rows, int count) {
        int width = rows[0].length;
        for (int j = 0; j < width; j++) {
            int column = j;
            float mean = (float)
                    Stream.of(rows).mapToDouble(row -> row[column]).average().orElseThrow();
            Stream.of(rows).forEach(row -> row[column] -= mean);
        }
        double[][] points = new double[rows.length][count];
        for (int component = 0; component < count; component++) {
            double[] axis =
                    new SplittableRandom(component).doubles(width, -1, 1).toArray();
            for (int i = 0; i < ITERATIONS; i++) {
                axis = improved(rows, axis);
            }
            for (int i = 0; i < rows.length; i++) {
                points[i][component] = dot(rows[i], axis);
                for (int j = 0; j < width; j++) {
                    rows[i][j] -= (float) (points[i][component] * axis[j]);
                }
            }
        }
        return points;
    }

    private static double[] improved(float[][] rows, double[] axis) {
        double[] next = new double[axis.length];
        for (float[] row : rows) {
            double along = dot(row, axis);
            for (int j = 0; j < next.length; j++) {
                next[j] += along * row[j];
            }
        }
        double length =
                Math.sqrt(Arrays.stream(next).map(value -> value * value).sum());
        return Arrays.stream(next).map(value -> length > 0 ? value / length : 0).toArray();
    }

    private static double dot(float[] row, double[] axis) {
        double sum = 0;
        for (int j = 0; j < axis.length; j++) {
            sum += row[j] * axis[j];
        }
        return sum;
    }
}
