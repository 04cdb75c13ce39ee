package likewise.training.layers;

import likewise.training.matrices.Rows;

/** out = in + inner(in). */
public final class Residual implements Differentiable {
    private final Differentiable inner;

    /** The output, and in the backward pass its gradient, by when the next stage is done with it. */
    private final float[][] out;

    public Residual(Differentiable inner, int positions, int width) {
        this.inner = inner;
        out = new float[positions][SAMPLES * width];
    }

    @Override
    public float[][] forward(float[][] in) {
        float[][] added = inner.forward(in);
        for (int j = 0; j < out.length; j++) {
            Rows.sum(out[j], in[j], added[j]);
        }
        return out;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        for (int j = 0; j < out.length; j++) {
            System.arraycopy(gradient[j], 0, out[j], 0, out[j].length);
        }
        float[][] inGradient = inner.backward(gradient);
        for (int j = 0; j < out.length; j++) {
            Rows.add(inGradient[j], out[j]);
        }
        return inGradient;
    }
}
