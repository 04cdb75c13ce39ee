package likewise.training.paper.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.DenseGae;
import likewise.gae.Tensor;
import likewise.music.RollPair;
import likewise.training.matrices.Rows;
import likewise.training.paper.data.Pairs;
import likewise.training.paper.descent.Descent;

/** The instrument's tied GAE, learning the paper's pairs by cross-reconstruction. */
public final class TiedModel implements Model.Gated {
    private final TiedLearner learner;
    private final Descent descent;
    private final SplittableRandom random;

    public TiedModel(Descent descent, SplittableRandom random) {
        this.descent = descent;
        this.random = random;
        learner = new TiedLearner(random.nextLong());
    }

    @Override
    public void learn(Pairs pairs, int[] batch, double progress) {
        List<RollPair> templates = new ArrayList<>();
        List<RollPair> probes = new ArrayList<>();
        for (int index : batch) {
            // The decoder runs from x to y only, so the way back is learnt from swapped pairs.
            UnaryOperator<RollPair> way = random.nextBoolean() ? TiedModel::swapped : pair -> pair;
            templates.add(way.apply(pairs.get(index)));
            probes.add(way.apply(pairs.get(pairs.relative(index, random))));
        }
        learner.learn(templates, probes, descent.rateAt(progress));
    }

    @Override
    public float[][] codes(List<RollPair> pairs) {
        return learner.codes(pairs);
    }

    @Override
    public double crossEntropy(List<RollPair> pairs) {
        List<RollPair> bothWays =
                pairs.stream().flatMap(pair -> Stream.of(pair, swapped(pair))).toList();
        float[][] logits = answers(bothWays, bothWays);
        return IntStream.range(0, logits.length)
                        .mapToDouble(i -> Rows.crossEntropy(
                                logits[i], DenseGae.cells(bothWays.get(i).y())))
                        .sum()
                / (logits.length * DenseGae.CELLS);
    }

    @Override
    public float[][] answers(List<RollPair> templates, List<RollPair> probes) {
        return learner.answers(templates, probes);
    }

    @Override
    public Map<String, Tensor> tensors() {
        return learner.tensors();
    }

    private static RollPair swapped(RollPair pair) {
        return new RollPair(pair.y(), pair.x());
    }
}
