package likewise.training.loop;

import java.util.List;
import java.util.Map;
import likewise.training.layers.Tensors;
import likewise.training.matrices.AdamRule;
import likewise.training.matrices.Rows;

/** The Adam optimiser, with the gradient's norm clipped. */
public record Adam(Tensors mean, Tensors square) {

    private static final float EPSILON = 1e-8f;
    private static final double MAX_NORM = 10;

    public Adam(Map<String, List<Integer>> shapes) {
        this(new Tensors(shapes), new Tensors(shapes));
    }

    /** Takes step number {@code step}, counted from 1, along a gradient that is summed over {@code samples}, which it uses up. */
    public void update(Tensors weights, Tensors gradients, int samples, int step, double rate) {
        float scale = (float) (Math.min(1, MAX_NORM * samples / (gradients.norm() + EPSILON)) / samples);
        float stride = AdamRule.stride(rate, step);
        for (String name : weights.names()) {
            Rows.scale(gradients.get(name), scale);
            AdamRule.move(weights.get(name), gradients.get(name), mean.get(name), square.get(name), stride);
        }
    }
}
