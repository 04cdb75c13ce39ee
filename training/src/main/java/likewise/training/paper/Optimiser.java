package likewise.training.paper;

import java.util.ArrayList;
import java.util.List;
import likewise.training.matrices.Rows;

/** Moves weights against their gradients. */
final class Optimiser {
    private static final float MOMENTUM = 0.93f;
    private static final float MEAN_DECAY = 0.9f;
    private static final float SQUARE_DECAY = 0.995f;

    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    private record Row(float[] values, float[] gradient, float[] mean, float[] square) {}

    private final Descent descent;
    private final List<Row> rows = new ArrayList<>();
    private long steps;

    Optimiser(Descent descent, List<Weights> all) {
        this.descent = descent;
        for (Weights weights : all) {
            for (int row = 0; row < weights.values.length; row++) {
                int length = weights.values[row].length;
                rows.add(new Row(weights.values[row], weights.gradient[row], new float[length], new float[length]));
            }
        }
    }

    void step(double progress) {
        steps++;
        float rate = (float) descent.rateAt(progress);
        float unbiased = (float)
                (Math.sqrt(1 - Math.pow(SQUARE_DECAY, (double) steps)) / (1 - Math.pow(MEAN_DECAY, (double) steps)));
        for (Row row : rows) {
            switch (descent.rule()) {
                case ADAM -> adam(row.values, row.gradient, row.mean, row.square, rate * unbiased);
                case MOMENTUM -> {
                    Rows.scale(row.mean, MOMENTUM);
                    Rows.add(row.mean, row.gradient);
                    Rows.add(row.values, -rate, row.mean);
                }
                case FALLING -> Rows.add(row.values, -rate, row.gradient);
            }
        }
    }

    private static void adam(float[] w, float[] g, float[] mean, float[] square, float rate) {
        for (int i = 0; i < w.length; i++) {
            float m = mean[i] + (1 - MEAN_DECAY) * (g[i] - mean[i]);
            float v = square[i] + (1 - SQUARE_DECAY) * (g[i] * g[i] - square[i]);
            mean[i] = m;
            square[i] = v;
            w[i] -= rate * m / ((float) Math.sqrt(v) + 1e-8f);
        }
    }
}
