package likewise.training.paper.models;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.DenseGae;
import likewise.gae.Tensor;
import likewise.music.RollPair;
import likewise.training.matrices.Rows;
import likewise.training.paper.data.Pairs;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.Optimiser;
import likewise.training.paper.descent.Size;
import likewise.training.paper.descent.Weights;

/** The paper's baseline: two RBMs on concatenated pairs. The lower learns in the first half of the steps. */
public final class RbmStack implements Model {
    private static final float SPARSITY = 0.75f;
    private static final float L1 = 1e-5f;
    private static final float L2 = 1e-4f;

    private final Rbm lower;
    private final Rbm upper;
    private final Optimiser lowerOptimiser;
    private final Optimiser upperOptimiser;
    private long seen;

    public RbmStack(Size size, Descent descent, SplittableRandom random) {
        lower = new Rbm("lower", 2 * DenseGae.CELLS, size.first(), BATCH, random);
        upper = new Rbm("upper", size.first(), size.second(), BATCH, random);
        lowerOptimiser = new Optimiser(descent, lower.all());
        upperOptimiser = new Optimiser(descent, upper.all());
    }

    @Override
    public void learn(Pairs pairs, int[] batch, double progress) {
        int[][] visible = concatenated(pairs.get(batch));
        boolean first = progress < 0.5;
        Rbm layer = first ? lower : upper;
        layer.estimateGradient(
                first
                        ? visible
                        : Stream.of(lower.up(visible)).map(lower::sample).toArray(int[][]::new),
                SPARSITY);
        layer.weights.penalise(L1, L2);
        (first ? lowerOptimiser : upperOptimiser).step(2 * progress % 1);
        seen += batch.length;
        if (seen % pairs.size() == 0) {
            layer.resetOveractiveUnits();
        }
    }

    @Override
    public float[][] codes(List<RollPair> pairs) {
        return upper.up(lower.up(concatenated(pairs)));
    }

    @Override
    public double crossEntropy(List<RollPair> pairs) {
        int[][] visible = concatenated(pairs);
        float[][] middle = upper.down(upper.up(lower.up(visible)));
        Stream.of(middle).forEach(Rows::sigmoid);
        float[][] logits = lower.down(middle);
        return IntStream.range(0, BATCH)
                        .mapToDouble(i -> Rows.crossEntropy(logits[i], visible[i]))
                        .sum()
                / (BATCH * 2 * DenseGae.CELLS);
    }

    @Override
    public Map<String, Tensor> tensors() {
        return Weights.tensors(
                Stream.concat(lower.all().stream(), upper.all().stream()).toList());
    }

    private static int[][] concatenated(List<RollPair> pairs) {
        return pairs.stream()
                .map(pair -> IntStream.concat(
                                IntStream.of(DenseGae.cells(pair.x())),
                                IntStream.of(DenseGae.cells(pair.y())).map(cell -> DenseGae.CELLS + cell))
                        .toArray())
                .toArray(int[][]::new);
    }
}
