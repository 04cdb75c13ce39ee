package likewise.training.tied;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import likewise.gae.Checkpoint;
import likewise.gae.TiedCode;
import likewise.gae.TiedGae;
import likewise.gae.TiedShape;
import likewise.gae.WindowGae;
import likewise.music.Pitch;
import likewise.music.Roll;
import likewise.training.layers.Differentiable;
import likewise.training.layers.Slopes;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Evaluation;
import likewise.training.lessons.NamedChanges;
import likewise.training.lessons.Sample;
import likewise.training.loop.Curriculum;
import likewise.training.music.GeneratedMusic;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private static final Curriculum<Sample> CURRICULUM = new NamedChanges(new GeneratedMusic(), List.of());

    @Test
    void gradientsAgreeWithFiniteDifferences() {
        Tensors weights = Network.firstWeights(new TiedShape(6, 12, 4), 3);
        List<Sample> batch = CURRICULUM.batch(Differentiable.SAMPLES + 2, new SplittableRandom(5));
        Network network = new Network(weights);
        assertThat(network.lossAndGradient(batch)).isCloseTo(loss(network, batch), withinPercentage(0.01));
        Slopes.check(weights, network.gradients(), () -> loss(network, batch));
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
        List<Sample> batch = CURRICULUM.batch(Differentiable.SAMPLES + 2, new SplittableRandom(9));
        List<Integer> answered = new ArrayList<>();
        new Network(Network.weightsOf(shipped)).answer(batch, (answer, i) -> {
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
        List<Evaluation.Row> rows =
                new Evaluation(WindowGae.of(Checkpoint.shipped()), new GeneratedMusic(), 40, 2).run();
        assertThat(rows)
                .hasSize(32)
                .allSatisfy(row -> assertThat(row.f1()).as(row.name()).isGreaterThan(0.95));
        assertThat(Evaluation.meanF1(rows)).isGreaterThan(0.995);
    }
}
