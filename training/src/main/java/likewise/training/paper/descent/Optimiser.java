package likewise.training.paper.descent;

import java.util.ArrayList;
import java.util.List;
import likewise.training.matrices.AdamRule;
import likewise.training.matrices.Rows;

/** Moves weights against their gradients. */
public final class Optimiser {
    private static final float MOMENTUM = 0.93f;

    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    private record Row(float[] values, float[] gradient, float[] mean, float[] square) {}

    private final Descent descent;
    private final List<Row> rows = new ArrayList<>();
    private long steps;

    public Optimiser(Descent descent, List<Weights> all) {
        this.descent = descent;
        for (Weights weights : all) {
            for (int row = 0; row < weights.values.length; row++) {
                int length = weights.values[row].length;
                rows.add(new Row(weights.values[row], weights.gradient[row], new float[length], new float[length]));
            }
        }
    }

    public void step(double progress) {
        steps++;
        float rate = (float) descent.rateAt(progress);
        float stride = AdamRule.stride(rate, steps);
        for (Row row : rows) {
            switch (descent.rule()) {
                case ADAM -> AdamRule.move(row.values, row.gradient, row.mean, row.square, stride);
                case MOMENTUM -> {
                    Rows.scale(row.mean, MOMENTUM);
                    Rows.add(row.mean, row.gradient);
                    Rows.add(row.values, -rate, row.mean);
                }
                case FALLING -> Rows.add(row.values, -rate, row.gradient);
            }
        }
    }
}
