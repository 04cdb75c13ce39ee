package likewise.training.layers;

import java.util.List;

/** A network that learns from samples of some kind S. One thread may use it at a time. */
public interface Learner<S> {
    /** The loss, summed over a batch, with the weights as they now are. */
    double lossAndGradient(List<S> batch);

    /** The gradients of the last {@link #lossAndGradient}. */
    Tensors gradients();
}
