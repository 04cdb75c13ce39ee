package likewise.training.matrices;

/** The arithmetic of the Adam optimiser. */
public final class AdamRule {
    private static final float MEAN_DECAY = 0.9f;
    private static final float SQUARE_DECAY = 0.995f;
    private static final float EPSILON = 1e-8f;

    private AdamRule() {}

    /** A learning rate, corrected for the moments' start from zero. Steps count from 1. */
    public static float stride(double rate, long step) {
        return (float) (rate
                * Math.sqrt(1 - Math.pow(SQUARE_DECAY, (double) step))
                / (1 - Math.pow(MEAN_DECAY, (double) step)));
    }

    /** Updates both moments from a gradient, and moves the weights. */
    public static void move(float[] weights, float[] gradient, float[] mean, float[] square, float stride) {
        for (int i = 0; i < weights.length; i++) {
            float m = mean[i] + (1 - MEAN_DECAY) * (gradient[i] - mean[i]);
            float v = square[i] + (1 - SQUARE_DECAY) * (gradient[i] * gradient[i] - square[i]);
            mean[i] = m;
            square[i] = v;
            weights[i] -= stride * m / ((float) Math.sqrt(v) + EPSILON);
        }
    }
}
