package likewise.training.tied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import likewise.gae.Checkpoint;
import likewise.gae.Gae;
import likewise.gae.TiedCode;
import likewise.gae.TiedGae;
import likewise.gae.TiedShape;
import likewise.music.Pitch;
import likewise.music.Roll;
import likewise.training.layers.Stage;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Curriculum;
import likewise.training.lessons.Evaluation;
import likewise.training.lessons.NamedChanges;
import likewise.training.lessons.Sample;
import likewise.training.music.GeneratedMusic;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private static final Curriculum CURRICULUM = new NamedChanges(new GeneratedMusic(), List.of());

    /** Along each tensor's gradient, and along a random direction in it, the loss must change as the gradient says. */
    @Test
    void gradientsAgreeWithFiniteDifferences() {
        Tensors weights = Tensors.initial(new TiedShape(6, 12, 4), 3);
        List<Sample> batch = CURRICULUM.batch(Stage.SAMPLES + 2, new SplittableRandom(5));
        Network network = new Network(weights);
        assertThat(network.lossAndGradient(batch)).isCloseTo(loss(network, batch), withinPercentage(0.01));
        Tensors gradients = network.gradients();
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
                double measured = (lossAt(network, batch, weights.get(name), direction, step)
                                - lossAt(network, batch, weights.get(name), direction, -step))
                        / (2 * step);
                assertThat(measured).as(name).isCloseTo(expected, within(0.03 * norm + 0.003));
            }
        }
    }

    private static double lossAt(
            Network network, List<Sample> batch, float[] values, double[] direction, double distance) {
        float[] before = values.clone();
        for (int i = 0; i < values.length; i++) {
            values[i] += (float) (distance * direction[i]);
        }
        double loss = loss(network, batch);
        System.arraycopy(before, 0, values, 0, values.length);
        return loss;
    }

    /** The cross-entropy by its definition, in double precision. */
    private static double loss(Network network, List<Sample> batch) {
        double[] sum = {0};
        network.answer(batch, (answer, i) -> {
            for (int pitch = 0; pitch < Pitch.COUNT; pitch++) {
                for (int step = 0; step < Roll.SPAN; step++) {
                    int sign = batch.get(i).probe().y().isOn(pitch, step) ? -1 : 1;
                    sum[0] += Math.log1p(Math.exp(sign * answer.logit(pitch, step)));
                }
            }
        });
        return sum[0];
    }

    @Test
    void plainJavaInferenceAgreesWithTheTrainersForwardPass() {
        Checkpoint shipped = Checkpoint.shipped();
        List<Sample> batch = CURRICULUM.batch(Stage.SAMPLES + 2, new SplittableRandom(9));
        List<Integer> answered = new ArrayList<>();
        new Network(Tensors.read(shipped, "")).answer(batch, (answer, i) -> {
            answered.add(i);
            TiedCode code = new TiedGae(shipped).encode(batch.get(i).template());
            for (int cell = 0; cell < Pitch.COUNT * Roll.SPAN; cell++) {
                int pitch = cell / Roll.SPAN;
                int step = cell % Roll.SPAN;
                assertThat(code.logit(batch.get(i).probe().x(), pitch, step))
                        .isCloseTo(answer.logit(pitch, step), within(0.01f));
            }
        });
        assertThat(answered).hasSameSizeAs(batch).doesNotHaveDuplicates();
    }

    @Test
    void theShippedCheckpointAnswersEveryFamily() {
        List<Evaluation.Row> rows = new Evaluation(Gae.of(Checkpoint.shipped()), new GeneratedMusic(), 40, 2).run();
        assertThat(rows)
                .hasSize(32)
                .allSatisfy(row -> assertThat(row.f1()).as(row.name()).isGreaterThan(0.95));
        assertThat(Evaluation.meanF1(rows)).isGreaterThan(0.995);
    }
}
