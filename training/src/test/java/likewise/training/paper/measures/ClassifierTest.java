package likewise.training.paper.measures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.FiniteDifferences;
import likewise.training.paper.descent.Optimiser;
import likewise.training.paper.descent.Size;
import likewise.training.paper.descent.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClassifierTest {
    @Test
    void gradientsMatchFiniteDifferences() {
        SplittableRandom random = new SplittableRandom(1);
        Classifier classifier = new Classifier(5, new Size(8, 6), 3, 12, random);
        float[][] codes = Weights.gaussian("codes", 12, 5, 1, random).values;
        int[] labels = random.ints(12, 0, 3).toArray();
        List<Weights> matrices = classifier.all().stream()
                .filter(each -> each.name.equals("weight"))
                .toList();
        FiniteDifferences.check(
                classifier.all(),
                5e-4f,
                () -> classifier.lossAndGradient(codes, labels, new SplittableRandom(2))
                        + FiniteDifferences.sum(matrices, w -> Classifier.L2 * w * w / 2));
    }

    @ParameterizedTest
    @EnumSource(Descent.Rule.class)
    void learnsExclusiveOrFromCodesThatBarelyDiffer(Descent.Rule rule) {
        SplittableRandom random = new SplittableRandom(1);
        float[][] codes = IntStream.range(0, 40)
                .mapToObj(i -> new float[] {0.9f + 0.02f * (i % 2), 0.9f + 0.02f * (i / 2 % 2)})
                .toArray(float[][]::new);
        int[] labels = IntStream.range(0, 40).map(i -> (i ^ i / 2) % 2).toArray();
        Classifier classifier = new Classifier(2, new Size(32, 16), 2, 40, random);
        Optimiser optimiser = new Optimiser(new Descent(rule, 0, 40, 0.05), classifier.all());
        for (int step = 0; step < 400; step++) {
            classifier.lossAndGradient(codes, labels, random);
            optimiser.step((step + 0.5) / 400);
        }
        classifier.calibrate(codes);
        assertThat(classifier.classify(codes)).isEqualTo(labels);
    }
}
