package likewise.training.strands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import likewise.gae.Checkpoint;
import likewise.gae.StrandGae;
import likewise.gae.StrandShape;
import likewise.gae.TiedShape;
import likewise.training.layers.Differentiable;
import likewise.training.layers.Slopes;
import likewise.training.layers.Tensors;
import org.junit.jupiter.api.Test;

class StrandNetworkTest {
    private static final StrandShape SMALL = new StrandShape(12, 4, 6);

    /** The loss comes from the instrument's own inference, so this also holds the two forward passes equal. */
    @Test
    void gradientsAgreeWithFiniteDifferencesOfPlainJavaInference() {
        Tensors weights = StrandCourse.firstWeights(SMALL, 3);
        List<Anchor> batch = new StrandLessons().batch(4 * Differentiable.SAMPLES + 3, new SplittableRandom(5));
        assertThat(batch)
                .anyMatch(Anchor::isStray)
                .anyMatch(anchor -> anchor.candidates().size() > 4);
        StrandNetwork network = new StrandNetwork(weights);
        assertThat(network.lossAndGradient(batch)).isCloseTo(loss(weights, batch), withinPercentage(0.01));
        Slopes.check(weights, network.gradients(), () -> loss(weights, batch));
    }

    private static double loss(Tensors weights, List<Anchor> batch) {
        StrandGae model = new StrandGae(new Checkpoint(TiedShape.MODEL, Map.of(), weights.tensors("")));
        double loss = 0;
        for (Anchor anchor : batch) {
            List<StrandGae.Encoded> encoded =
                    anchor.candidates().stream().map(model::encode).toList();
            loss += Math.log1p(
                    encoded.stream().mapToDouble(each -> Math.exp(each.score())).sum());
            if (!anchor.isStray()) {
                loss -= encoded.get(0).score();
                float[] logits = encoded.get(0).logits();
                for (int c = 0; c < 12; c++) {
                    int row = c * StrandShape.OFFSETS;
                    loss += Math.log(IntStream.range(row, row + StrandShape.OFFSETS)
                                    .mapToDouble(i -> Math.exp(logits[i]))
                                    .sum())
                            - logits[row + anchor.offsets().get(c)];
                }
            }
        }
        return loss;
    }
}
