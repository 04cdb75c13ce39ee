package likewise.training;

/** The logistic function, in place. */
final class Sigmoid implements Stage {
    /** Keeps denormal numbers, which are slow, out of the products. */
    private static final float FLOOR = -25;

    private float[] out = {};

    @Override
    public float[] forward(float[] in) {
        for (int i = 0; i < in.length; i++) {
            in[i] = (float) (1 / (1 + Math.exp(-Math.max(in[i], FLOOR))));
        }
        out = in;
        return in;
    }

    /** What the last forward pass gave. */
    float[] output() {
        return out;
    }

    @Override
    public float[] backward(float[] gradient) {
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] *= out[i] * (1 - out[i]);
        }
        return gradient;
    }
}
