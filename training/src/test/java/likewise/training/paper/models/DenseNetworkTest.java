package likewise.training.paper.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.DenseGae;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.training.matrices.Rows;
import likewise.training.paper.data.Fixtures;
import likewise.training.paper.data.Pairs;
import likewise.training.paper.data.Transformation;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.FiniteDifferences;
import likewise.training.paper.descent.Size;
import likewise.training.paper.descent.Sparsity;
import likewise.training.paper.descent.Weights;
import likewise.training.paper.models.DenseNetwork.Parameters;
import likewise.training.paper.models.DenseSide.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseNetworkTest {
    private static final int BATCH = 4;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void gradientsMatchFiniteDifferences(boolean squaredError) {
        SplittableRandom random = new SplittableRandom(1);
        Parameters parameters = new Parameters(new Size(6, 3), random);
        List<Weights> matrices = List.of(parameters.u(), parameters.v(), parameters.w());
        matrices.forEach(weights -> Stream.of(weights.values).forEach(row -> Rows.scale(row, 8)));
        DenseRecipe recipe =
                new DenseRecipe(squaredError, 0, 0, 0, 0.003f, 0.02f, new Sparsity(0.1f, 2), new Sparsity(0, 0.1f));
        DenseNetwork network = new DenseNetwork(parameters, BATCH, 1.5f);
        Pairs pairs = Fixtures.pairs(Transformation.TRANS_C, 100, 1);
        for (int i = 0; i < BATCH; i++) {
            // Half of the samples rebuild themselves, and half another pair.
            RollPair template = pairs.get(i % 2 == 0 ? i : BATCH + i);
            network.set(
                    i,
                    roles(template.x(), pairs.get(i).x(), random),
                    roles(template.y(), pairs.get(i).y(), random));
        }
        FiniteDifferences.check(parameters.all(), 4e-3f, () -> {
            network.forward();
            double loss = squaredError
                    ? squaredError(network.y.logits(), i -> pairs.get(i).y())
                            + squaredError(network.x.logits(), i -> pairs.get(i).x())
                    : network.crossEntropy();
            return loss
                    + network.backward(recipe)
                    + FiniteDifferences.sum(matrices, w -> recipe.l1() * Math.abs(w) + recipe.l2() * w * w / 2);
        });
    }

    @Test
    void corruptionTurnsOffItsShareOfTheCells() {
        int[] cells = IntStream.range(0, 100_000).toArray();
        assertThat(DenseModel.corrupted(cells, DenseRecipe.PAPER.corruption(), new SplittableRandom(1)))
                .isSorted()
                .hasSizeBetween(64_000, 66_000);
    }

    @Test
    void filtersShareOneNormOnlyEarlyInTraining() {
        Descent descent = new Descent(Descent.Rule.ADAM, 1000, 100, 0.01);
        DenseModel model = new DenseModel(new Size(2, 2), DenseRecipe.PAPER, descent, new SplittableRandom(1));
        Pairs pairs = Fixtures.pairs(Transformation.RETRO, 100, 1);
        DoubleSupplier difference = () -> {
            float[] u = model.tensors().get("U").values();
            return Math.abs(IntStream.range(0, u.length)
                    .mapToDouble(i -> u[i] * u[i] * (i % 2 * 2 - 1))
                    .sum());
        };
        model.learn(pairs, pairs.batches(100).get(0), 0.09);
        assertThat(difference.getAsDouble()).isLessThan(1e-5);
        model.learn(pairs, pairs.batches(100).get(0), 0.11);
        assertThat(difference.getAsDouble()).isGreaterThan(1e-4);
    }

    private static Roles roles(Roll template, Roll probe, SplittableRandom random) {
        int[] input = DenseModel.corrupted(DenseGae.cells(probe), 0.3, random);
        return new Roles(template.equals(probe) ? input : DenseGae.cells(template), input, DenseGae.cells(probe));
    }

    private static double squaredError(float[][] logits, IntFunction<Roll> truth) {
        double sum = 0;
        for (int i = 0; i < BATCH; i++) {
            int[] on = DenseGae.cells(truth.apply(i));
            for (int cell = 0; cell < DenseGae.CELLS; cell++) {
                sum += Math.pow(1 / (1 + Math.exp(-logits[i][cell])) - (Arrays.binarySearch(on, cell) < 0 ? 0 : 1), 2);
            }
        }
        return sum / BATCH;
    }
}
