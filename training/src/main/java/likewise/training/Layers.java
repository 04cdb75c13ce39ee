package likewise.training;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import likewise.training.matrices.Scratch;

/** Makes a network's layers by the names of their tensors, and loads and collects them all. */
final class Layers {
    /** One layer's tensors, as {@link likewise.gae.TiedShape#tensors} lays them out. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Parts(int inputs, int outputs, float[] weight, float[] weightGradient, Bias bias) {}

    private final Tensors weights;
    private final Tensors gradients;
    private final Scratch scratch = new Scratch();
    private final List<Layer> all = new ArrayList<>();

    Layers(Tensors weights, Tensors gradients) {
        this.weights = weights;
        this.gradients = gradients;
    }

    int width() {
        return weights.shape().width();
    }

    /** A layer that reads each position alone. */
    Linear linear(String name, int positions) {
        return kept(new Linear(parts(name), positions, scratch));
    }

    /** A layer that reads each position and its two neighbours. */
    Convolution convolution(String name) {
        return kept(new Convolution(parts(name), scratch));
    }

    void load() {
        all.forEach(Layer::load);
    }

    void collect() {
        all.forEach(Layer::collect);
    }

    private Parts parts(String name) {
        String weight = name + ".weight";
        List<Integer> size = requireNonNull(weights.shape().tensors().get(weight));
        Bias bias = new Bias(weights.get(name + ".bias"), gradients.get(name + ".bias"), size.get(2));
        return new Parts(size.get(1), size.get(2), weights.get(weight), gradients.get(weight), bias);
    }

    private <T extends Layer> T kept(T layer) {
        all.add(layer);
        return layer;
    }
}
