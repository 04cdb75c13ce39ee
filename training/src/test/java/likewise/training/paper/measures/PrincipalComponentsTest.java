package likewise.training.paper.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PrincipalComponentsTest {
    @Test
    void findsTheAxesOfARectangleInOrder() {
        // Its corners are (7, 7) + or - 10 * (0.6, 0.8) + or - 5 * (-0.8, 0.6).
        double[][] points = PrincipalComponents.of(new float[][] {{9, 18}, {17, 12}, {-3, 2}, {5, -4}}, 3);
        for (double[] point : points) {
            assertThat(Arrays.stream(point).map(Math::abs).toArray())
                    .containsExactly(new double[] {10, 5, 0}, within(1e-3));
        }
    }
}
