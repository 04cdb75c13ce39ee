package likewise.training.paper.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Compares gradients with the slopes of their loss. */
public final class FiniteDifferences {
    private FiniteDifferences() {}

    /**
     * Nudges every matrix's steepest entries, and some spread over the rest.
     *
     * @param lossAndGradient computes the loss afresh, and sets the gradients
     */
    public static void check(List<Weights> all, float nudge, DoubleSupplier lossAndGradient) {
        for (Weights weights : all) {
            lossAndGradient.getAsDouble();
            int columns = weights.values[0].length;
            double[] gradient = IntStream.range(0, weights.values.length * columns)
                    .mapToDouble(at -> weights.gradient[at / columns][at % columns])
                    .toArray();
            List<Integer> bySteepness = IntStream.range(0, gradient.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(at -> -Math.abs(gradient[at])))
                    .toList();
            double steepest = Math.abs(gradient[bySteepness.get(0)]);
            assertThat(steepest).as(weights.name).isGreaterThan(1e-3);
            for (int rank = 0; rank < gradient.length; rank += 1 + rank / 4) {
                int at = bySteepness.get(rank);
                float[] row = weights.values[at / columns];
                float value = row[at % columns];
                row[at % columns] = value + nudge;
                double above = lossAndGradient.getAsDouble();
                row[at % columns] = value - nudge;
                double below = lossAndGradient.getAsDouble();
                row[at % columns] = value;
                assertThat(gradient[at])
                        .as("%s[%d]", weights.name, at)
                        .isCloseTo((above - below) / (2 * nudge), within(0.01 * steepest + 2e-4));
            }
        }
    }

    public static double sum(List<Weights> all, DoubleUnaryOperator ofEach) {
        double sum = 0;
        for (Weights weights : all) {
            for (float[] row : weights.values) {
                for (float value : row) {
                    sum += ofEach.applyAsDouble(value);
                }
            }
        }
        return sum;
    }
}
