package likewise.training.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class RowsTest {
    @Test
    void theSigmoidIsCloseToTheTrueOneEvenInItsTail() {
        for (float x = -20; x <= 20; x += 0.37f) {
            float[] row = {x};
            Rows.sigmoid(row);
            assertThat((double) row[0]).isCloseTo(1 / (1 + Math.exp(-x)), withinPercentage(0.02));
        }
    }

    @Test
    void crossEntropyIsInNatsAndSurvivesManyUnsureUnits() {
        assertThat(Rows.crossEntropy(new float[2000], new int[] {3})).isCloseTo(2000 * Math.log(2), within(1e-6));
        assertThat(Rows.crossEntropy(new float[] {-50, 30, 50}, new int[] {0, 2}))
                .isCloseTo(80, within(1e-6));
        assertThat(Rows.crossEntropy(new float[] {Float.NaN}, new int[0])).isNaN();
    }
}
