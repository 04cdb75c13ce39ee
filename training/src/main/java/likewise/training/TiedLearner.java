package likewise.training;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import likewise.gae.DenseGae;
import likewise.gae.Tensor;
import likewise.gae.TiedShape;
import likewise.music.Roll;
import likewise.music.RollPair;

/**
 * The instrument's tied GAE, for an experiment that brings its own pairs and schedule. Every list's size must be
 * even. One thread may use it at a time.
 */
public final class TiedLearner {
    /** Few enough samples that they stay in a core's cache, and that BLAS uses its kernels for small matrices. */
    private static final int PIECE = 2;

    public static final TiedShape SHAPE = Recipe.SHIPPED_SHAPE;

    private final Tensors weights;
    private final Adam adam = new Adam(SHAPE);
    private final Network network;
    private int steps;

    public TiedLearner(long seed) {
        weights = Tensors.initial(SHAPE, seed);
        network = new Network(weights, PIECE);
    }

    /** Takes one step in which each template's code is scored on its probe. Returns the mean loss before the step. */
    public double learn(List<RollPair> templates, List<RollPair> probes, double rate) {
        network.gradients().clear();
        double loss = 0;
        for (int first = 0; first < templates.size(); first += PIECE) {
            loss += network.lossAndGradient(piece(templates, probes, first));
        }
        adam.update(weights, network.gradients(), templates.size(), ++steps, rate);
        return loss / templates.size();
    }

    /** Each pair's time code and pitch code, side by side. */
    public float[][] codes(List<RollPair> pairs) {
        float[][] codes = new float[pairs.size()][];
        for (int first = 0; first < codes.length; first += PIECE) {
            System.arraycopy(network.codes(piece(pairs, pairs, first)), 0, codes, first, PIECE);
        }
        return codes;
    }

    /** The answer to each probe's x under its template's code, as logits of the cells that a dense GAE has. */
    public float[][] answers(List<RollPair> templates, List<RollPair> probes) {
        float[][] logits = new float[templates.size()][DenseGae.CELLS];
        for (int first = 0; first < logits.length; first += PIECE) {
            IntFunction<Decoder> answers = network.answers(piece(templates, probes, first));
            for (int index = 0; index < PIECE; index++) {
                Decoder answer = answers.apply(index);
                for (int cell = 0; cell < DenseGae.CELLS; cell++) {
                    logits[first + index][cell] = answer.logit(DenseGae.LOWEST + cell / Roll.STEPS, cell % Roll.STEPS);
                }
            }
        }
        return logits;
    }

    public Map<String, Tensor> tensors() {
        return weights.tensors("");
    }

    private static List<Sample> piece(List<RollPair> templates, List<RollPair> probes, int first) {
        return IntStream.range(first, first + PIECE)
                .mapToObj(i -> new Sample(List.of(templates.get(i)), probes.get(i)))
                .toList();
    }
}
