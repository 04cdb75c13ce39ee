package likewise.training.layers;

/** A part of the network that has weights. It works on copies of them, in the form that its products need. */
public interface Trainable {
    /** A layer's tensors, as {@link likewise.gae.TiedShape#tensors} lays them out. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Parts(int inputs, int outputs, float[] weight, float[] weightGradient, Bias bias) {}

    /** Copies the weights afresh, and starts their gradients from zero. */
    void load();

    /** Writes out the gradients that have added up since {@link #load}. */
    void collect();
}
