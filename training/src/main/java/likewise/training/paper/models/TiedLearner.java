package likewise.training.paper.models;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import likewise.gae.DenseGae;
import likewise.gae.Tensor;
import likewise.gae.TiedShape;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Sample;
import likewise.training.loop.Adam;
import likewise.training.tied.Network;

/** The instrument's tied GAE, for an experiment that brings its own pairs and schedule. One thread may use it at a time. */
public final class TiedLearner {
    public static final TiedShape SHAPE = Network.SHIPPED_SHAPE;

    private final Tensors weights;
    private final Adam adam = new Adam(SHAPE.tensors());
    private final Network network;
    private int steps;

    public TiedLearner(long seed) {
        weights = Network.firstWeights(SHAPE, seed);
        network = new Network(weights);
    }

    /** Takes one step in which each template's code is scored on its probe. Returns the mean loss before the step. */
    public double learn(List<RollPair> templates, List<RollPair> probes, double rate) {
        double loss = network.lossAndGradient(samples(templates, probes));
        adam.update(weights, network.gradients(), templates.size(), ++steps, rate);
        return loss / templates.size();
    }

    /** Each pair's time code and pitch code, side by side. */
    public float[][] codes(List<RollPair> pairs) {
        return network.codes(samples(pairs, pairs));
    }

    /** The answer to each probe's x under its template's code, as logits of the cells that a dense GAE has. */
    public float[][] answers(List<RollPair> templates, List<RollPair> probes) {
        float[][] logits = new float[templates.size()][DenseGae.CELLS];
        network.answer(samples(templates, probes), (answer, index) -> {
            for (int cell = 0; cell < DenseGae.CELLS; cell++) {
                logits[index][cell] = answer.logit(DenseGae.LOWEST + cell / Roll.STEPS, cell % Roll.STEPS);
            }
        });
        return logits;
    }

    public Map<String, Tensor> tensors() {
        return weights.tensors("");
    }

    private static List<Sample> samples(List<RollPair> templates, List<RollPair> probes) {
        return IntStream.range(0, templates.size())
                .mapToObj(i -> new Sample(List.of(templates.get(i)), probes.get(i)))
                .toList();
    }
}
