package likewise.training.paper;

/** Lee's penalty: weight * the sum over units of (the unit's mean over the batch - target)^2. */
record Sparsity(float target, float weight) {
    static final Sparsity NONE = new Sparsity(0, 0);

    /** Returns the penalty, and adds its gradient. Both arrays are [batch, units]. */
    double apply(float[][] activations, float[][] gradient) {
        if (weight == 0) {
            return 0;
        }
        float[] slope = new float[activations[0].length];
        Rows.sum(slope, activations);
        double penalty = 0;
        for (int unit = 0; unit < slope.length; unit++) {
            float excess = slope[unit] / activations.length - target;
            penalty += weight * excess * excess;
            slope[unit] = 2 * weight * excess / activations.length;
        }
        for (float[] row : gradient) {
            Rows.add(row, slope);
        }
        return penalty;
    }
}
