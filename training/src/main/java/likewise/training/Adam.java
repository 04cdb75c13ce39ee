package likewise.training;

import likewise.gae.TiedShape;

/** The Adam optimiser, with the gradient's norm clipped. */
record Adam(Tensors mean, Tensors square) {
    private static final float MEAN_DECAY = 0.9f;
    private static final float SQUARE_DECAY = 0.995f;
    private static final float EPSILON = 1e-8f;
    private static final double MAX_NORM = 10;

    Adam(TiedShape shape) {
        this(new Tensors(shape), new Tensors(shape));
    }

    /** Takes step number {@code step}, counted from 1, along a gradient that is summed over {@code samples}. */
    void update(Tensors weights, Tensors gradients, int samples, int step, double rate) {
        float scale = (float) (Math.min(1, MAX_NORM * samples / (gradients.norm() + EPSILON)) / samples);
        float stride = (float) (rate * Math.sqrt(1 - Math.pow(SQUARE_DECAY, step)) / (1 - Math.pow(MEAN_DECAY, step)));
        for (String name : weights.names()) {
            float[] w = weights.get(name);
            float[] g = gradients.get(name);
            float[] m = mean.get(name);
            float[] v = square.get(name);
            for (int i = 0; i < w.length; i++) {
                float gradient = scale * g[i];
                m[i] = MEAN_DECAY * m[i] + (1 - MEAN_DECAY) * gradient;
                v[i] = SQUARE_DECAY * v[i] + (1 - SQUARE_DECAY) * gradient * gradient;
                w[i] -= stride * m[i] / ((float) Math.sqrt(v[i]) + EPSILON);
            }
        }
    }
}
