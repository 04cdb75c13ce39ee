package likewise.training.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Compares a network's gradients with finite differences of its loss. */
public final class Slopes {
    private Slopes() {}

    /** Along each tensor's gradient, and along a random direction in it, the loss must change as the gradient says. */
    public static void check(Tensors weights, Tensors gradients, DoubleSupplier loss) {
        Random random = new Random(1);
        for (String name : weights.names()) {
            float[] gradient = gradients.get(name);
            double norm = Math.sqrt(IntStream.range(0, gradient.length)
                    .mapToDouble(i -> gradient[i] * gradient[i])
                    .sum());
            assertThat(norm).as(name).isPositive();
            for (double noise : new double[] {0, 1}) {
                double[] direction = IntStream.range(0, gradient.length)
                        .mapToDouble(
                                i -> gradient[i] / norm + noise * random.nextGaussian() / Math.sqrt(gradient.length))
                        .toArray();
                double expected = IntStream.range(0, gradient.length)
                        .mapToDouble(i -> direction[i] * gradient[i])
                        .sum();
                double step = 2e-3;
                double measured = (lossAt(loss, weights.get(name), direction, step)
                                - lossAt(loss, weights.get(name), direction, -step))
                        / (2 * step);
                assertThat(measured).as(name).isCloseTo(expected, within(0.03 * norm + 0.003));
            }
        }
    }

    private static double lossAt(DoubleSupplier lossNow, float[] values, double[] direction, double distance) {
        float[] before = values.clone();
        for (int i = 0; i < values.length; i++) {
            values[i] += (float) (distance * direction[i]);
        }
        double loss = lossNow.getAsDouble();
        System.arraycopy(before, 0, values, 0, values.length);
        return loss;
    }
}
