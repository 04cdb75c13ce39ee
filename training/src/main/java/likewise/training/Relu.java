package likewise.training;

/** The rectifier, in place. */
final class Relu implements Stage {
    private float[] out = {};

    @Override
    public float[] forward(float[] in) {
        for (int i = 0; i < in.length; i++) {
            // max(0, x) in a form that costs no check for NaN
            in[i] = 0.5f * (in[i] + Math.abs(in[i]));
        }
        out = in;
        return in;
    }

    @Override
    public float[] backward(float[] gradient) {
        float[] rectified = out;
        for (int i = 0; i < gradient.length; i++) {
            // A step with no branch, which the JIT can vectorise.
            gradient[i] *= Math.min(1, rectified[i] * 1e30f);
        }
        return gradient;
    }
}
