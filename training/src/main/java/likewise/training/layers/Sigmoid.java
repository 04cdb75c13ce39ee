package likewise.training.layers;

import likewise.training.matrices.Rows;

/** The logistic function, in place. */
public final class Sigmoid implements Differentiable {
    private float[][] out = {};

    @Override
    public float[][] forward(float[][] in) {
        for (float[] row : in) {
            Rows.sigmoid(row);
        }
        out = in;
        return in;
    }

    /** What the last forward pass gave. */
    public float[][] output() {
        return out;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        for (int j = 0; j < gradient.length; j++) {
            Rows.throughSigmoid(gradient[j], out[j]);
        }
        return gradient;
    }
}
