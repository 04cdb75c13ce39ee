package likewise.training.paper.models;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.training.matrices.Products;
import likewise.training.matrices.Rows;
import likewise.training.paper.descent.Weights;

/** One restricted Boltzmann machine with binary units. A visible vector comes as the indices that are on. */
final class Rbm {
    /** Goh's mu: the mean activity that each hidden unit is drawn towards. */
    private static final double TARGET_ACTIVITY = 0.08;

    private static final double OVERACTIVE = 0.85;
    private static final double DEVIATION = 0.01;

    /** [visible, hidden]. */
    final Weights weights;

    final Weights visibleBias;
    final Weights hiddenBias;

    private final Products products = new Products();
    private final SplittableRandom random;
    /** The persistent chains' visible units. */
    private final int[][] chains;

    private final float[][] visible;
    private final float[][] hidden;
    /** The activity of a unit's quietest example in a batch, up to that of its most active. */
    private final float[] targets;

    private final float[] activitySum;
    private long examples;

    Rbm(String name, int visibleUnits, int hiddenUnits, int batch, SplittableRandom random) {
        this.random = random;
        weights = Weights.gaussian(name + ".weight", visibleUnits, hiddenUnits, DEVIATION, random);
        visibleBias = Weights.bias(name + ".visible", visibleUnits, -3);
        hiddenBias = Weights.bias(name + ".hidden", hiddenUnits, -2);
        chains = new int[batch][0];
        visible = new float[batch][visibleUnits];
        hidden = new float[batch][hiddenUnits];
        activitySum = new float[hiddenUnits];
        targets = new float[batch];
        for (int rank = 0; rank < batch; rank++) {
            targets[rank] = (float) Math.pow((rank + 0.5) / batch, 1 / TARGET_ACTIVITY - 1);
        }
    }

    List<Weights> all() {
        return List.of(weights, visibleBias, hiddenBias);
    }

    /** p(h | v) = sigmoid(b + v W), as [batch, hidden] in an array that the next call reuses. */
    float[][] up(int[][] batch) {
        for (int i = 0; i < batch.length; i++) {
            Rows.gather(hidden[i], batch[i], weights.values);
        }
        return activated();
    }

    /** The same from probabilities. */
    float[][] up(float[][] batch) {
        products.times(batch, weights.values, hidden);
        return activated();
    }

    /** The logits of p(v | h), a + h transpose(W), as [batch, visible] in an array that the next call reuses. */
    float[][] down(float[][] batch) {
        products.timesTransposed(batch, weights.values, visible);
        visibleBias.addTo(visible);
        return visible;
    }

    /**
     * Sets the gradients to an estimate of those of the batch's mean negative log-likelihood, by persistent
     * contrastive divergence.
     *
     * @param sparsity Goh's phi: how far the data's hidden activities are moved towards sparse ones
     */
    void estimateGradient(int[][] batch, float sparsity) {
        all().forEach(each -> Rows.clear(each.gradient));
        for (float[] row : up(batch)) {
            Rows.add(activitySum, row);
        }
        examples += batch.length;
        sparsify(sparsity);
        accumulate(batch, -1f / batch.length);

        for (float[] row : up(chains)) {
            int[] on = sample(row);
            Arrays.fill(row, 0);
            IntStream.of(on).forEach(unit -> row[unit] = 1);
        }
        float[][] logits = down(hidden);
        for (int i = 0; i < chains.length; i++) {
            Rows.sigmoid(logits[i]);
            chains[i] = sample(logits[i]);
        }
        up(chains);
        accumulate(chains, 1f / chains.length);
    }

    /** Draws the weights afresh for each unit that was overactive on the data since the last call. */
    void resetOveractiveUnits() {
        for (int unit = 0; unit < activitySum.length; unit++) {
            if (activitySum[unit] > OVERACTIVE * examples) {
                for (float[] row : weights.values) {
                    row[unit] = (float) (DEVIATION * random.nextGaussian());
                }
                hiddenBias.values[0][unit] = 0;
            }
        }
        Arrays.fill(activitySum, 0);
        examples = 0;
    }

    /** The indices of the units that a draw turns on. */
    int[] sample(float[] probabilities) {
        int[] on = new int[probabilities.length];
        int count = 0;
        for (int unit = 0; unit < on.length; unit++) {
            if ((random.nextInt() >>> 8) < probabilities[unit] * (1 << 24)) {
                on[count++] = unit;
            }
        }
        return Arrays.copyOf(on, count);
    }

    private float[][] activated() {
        hiddenBias.addTo(hidden);
        Stream.of(hidden).forEach(Rows::sigmoid);
        return hidden;
    }

    /** h = phi * rank^(1 / mu - 1) + (1 - phi) * h, where the rank, from 0 to 1, is among the unit's own examples. */
    private void sparsify(float phi) {
        long[] order = new long[hidden.length];
        for (int unit = 0; unit < activitySum.length; unit++) {
            for (int i = 0; i < order.length; i++) {
                // Positive floats sort as their bits do.
                order[i] = (long) Float.floatToRawIntBits(hidden[i][unit]) << 32 | i;
            }
            Arrays.sort(order);
            for (int rank = 0; rank < order.length; rank++) {
                float[] row = hidden[(int) order[rank]];
                row[unit] += phi * (targets[rank] - row[unit]);
            }
        }
    }

    private void accumulate(int[][] batch, float factor) {
        for (int i = 0; i < batch.length; i++) {
            Rows.scale(hidden[i], factor);
            Rows.scatter(weights.gradient, batch[i], hidden[i]);
            Rows.add(hiddenBias.gradient[0], hidden[i]);
            for (int unit : batch[i]) {
                visibleBias.gradient[0][unit] += factor;
            }
        }
    }
}
