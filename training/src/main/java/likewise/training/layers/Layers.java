package likewise.training.layers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import likewise.training.matrices.Scratch;

/** Makes a network's layers by the names of their tensors, and loads and collects them all. */
public final class Layers {

    private final Tensors weights;
    private final Tensors gradients;
    private final Scratch scratch = new Scratch();
    private final List<Trainable> all = new ArrayList<>();

    public Layers(Tensors weights, Tensors gradients) {
        this.weights = weights;
        this.gradients = gradients;
    }

    /** How many units a layer has. */
    public int outputs(String name) {
        return size(name).get(2);
    }

    /** A layer that reads each position alone. */
    public Linear linear(String name, int positions) {
        return kept(new Linear(parts(name), positions, scratch));
    }

    /** A layer that reads each position and its two neighbours. */
    public Convolution convolution(String name) {
        return kept(new Convolution(parts(name), scratch));
    }

    /** A layer of a network's own kind. */
    public <T extends Trainable> T custom(String name, Function<Trainable.Parts, T> make) {
        return kept(make.apply(parts(name)));
    }

    public Maximum maximum(int width) {
        return new Maximum(width, scratch);
    }

    public void load() {
        all.forEach(Trainable::load);
    }

    public void collect() {
        all.forEach(Trainable::collect);
    }

    private List<Integer> size(String name) {
        return requireNonNull(weights.shapes().get(name + ".weight"));
    }

    private Trainable.Parts parts(String name) {
        String weight = name + ".weight";
        List<Integer> size = size(name);
        Bias bias = new Bias(weights.get(name + ".bias"), gradients.get(name + ".bias"), size.get(2));
        return new Trainable.Parts(size.get(1), size.get(2), weights.get(weight), gradients.get(weight), bias);
    }

    private <T extends Trainable> T kept(T layer) {
        all.add(layer);
        return layer;
    }
}
