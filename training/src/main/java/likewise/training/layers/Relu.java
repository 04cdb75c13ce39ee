package likewise.training.layers;

import likewise.training.matrices.Rows;

/** The rectifier, in place. */
public final class Relu implements Differentiable {
    private float[][] out = {};

    @Override
    public float[][] forward(float[][] in) {
        for (float[] row : in) {
            Rows.rectify(row);
        }
        out = in;
        return in;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        for (int j = 0; j < gradient.length; j++) {
            Rows.throughRectifier(gradient[j], out[j]);
        }
        return gradient;
    }
}
