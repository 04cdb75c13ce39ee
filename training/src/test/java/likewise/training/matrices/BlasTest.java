package likewise.training.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlasTest {
    private static final int ROWS = 125;
    private static final int COLUMNS = 70;
    private static final int DEPTH = 133;

    /** Small whole numbers, whose products are exact in any order. */
    private static float[][] numbers(int rows, int columns, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] values = new float[rows][columns];
        for (float[] row : values) {
            for (int i = 0; i < columns; i++) {
                row[i] = random.nextInt(-9, 10);
            }
        }
        return values;
    }

    private static Matrix matrix(float[][] values) {
        Matrix matrix = Matrix.spaced(values.length, values[0].length);
        matrix.put(values);
        return matrix;
    }

    @ParameterizedTest
    @CsvSource({"WHOLE,0,false,true", "TILED,0,false,false", "TILED,1,true,false", "TILED,0,false,true"})
    void aProductIsExactHoweverItIsCut(Blas blas, float kept, boolean turnA, boolean turnB) {
        float[][] a = turnA ? numbers(DEPTH, ROWS, 1) : numbers(ROWS, DEPTH, 1);
        float[][] b = turnB ? numbers(COLUMNS, DEPTH, 2) : numbers(DEPTH, COLUMNS, 2);
        float[][] expected = numbers(ROWS, COLUMNS, 3);
        Matrix out = matrix(expected);
        for (int i = 0; i < ROWS; i++) {
            for (int j = 0; j < COLUMNS; j++) {
                float sum = 0;
                for (int k = 0; k < DEPTH; k++) {
                    sum += (turnA ? a[k][i] : a[i][k]) * (turnB ? b[j][k] : b[k][j]);
                }
                expected[i][j] = kept * expected[i][j] + sum;
            }
        }
        blas.multiply(out, kept, matrix(a), turnA, matrix(b), turnB);
        float[][] actual = new float[ROWS][COLUMNS];
        out.get(actual);
        assertThat(actual).isDeepEqualTo(expected);
    }

    @Test
    void shapesThatDoNotMatchNeverReachBlas() {
        assertThatThrownBy(() -> new Matrix(2, 2).times(new Matrix(2, 3), new Matrix(2, 2)))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
