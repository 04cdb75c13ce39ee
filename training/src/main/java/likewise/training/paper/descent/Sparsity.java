package likewise.training.paper.descent;

import likewise.training.matrices.Rows;

/** Lee's penalty: weight * the sum over units of (the unit's mean over the batch - target)^2. */
public record Sparsity(float target, float weight) {
    public static final Sparsity NONE = new Sparsity(0, 0);

    /** Returns the penalty, and adds its gradient. Both arrays are [batch, units]. */
    public double apply(float[][] activations, float[][] gradient) {
        if (weight == 0) {
            return 0;
        }
        float[] slope = new float[activations[0].length];
        Rows.sum(slope, activations);
        double penalty = sumsToSlopes(slope, activations.length);
        for (float[] row : gradient) {
            Rows.add(row, slope);
        }
        return penalty;
    }

    /** Returns the penalty, and turns each unit's sum over a batch into the gradient that each example gets. */
    public double sumsToSlopes(float[] sums, int batch) {
        double penalty = 0;
        for (int unit = 0; unit < sums.length; unit++) {
            float excess = sums[unit] / batch - target;
            penalty += weight * excess * excess;
            sums[unit] = 2 * weight * excess / batch;
        }
        return penalty;
    }
}
