package likewise.training.layers;

/**
 * A part of a network. Values are [position][sample, unit]: one array for each position, which holds a piece of
 * the batch. A stage may change what it is given. What it returns holds until its next call, or for a gradient until
 * any stage's.
 */
public interface Differentiable {
    /** The samples in a piece: few enough to stay in the cache, and for BLAS to use its kernels for small matrices. */
    int SAMPLES = 8;

    float[][] forward(float[][] in);

    /** Turns the output's gradient into the input's, and adds to the gradients of any weights. */
    float[][] backward(float[][] gradient);

    static Differentiable chain(Differentiable... stages) {
        return new Differentiable() {
            @Override
            public float[][] forward(float[][] in) {
                float[][] values = in;
                for (Differentiable stage : stages) {
                    values = stage.forward(values);
                }
                return values;
            }

            @Override
            public float[][] backward(float[][] gradient) {
                float[][] values = gradient;
                for (int i = stages.length - 1; i >= 0; i--) {
                    values = stages[i].backward(values);
                }
                return values;
            }
        };
    }
}
