package likewise.training.paper.measures;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import likewise.training.matrices.Products;
import likewise.training.matrices.Rows;
import likewise.training.paper.descent.Weights;

/** A layer of the classifier: linear, batch normalisation, rectifier, dropout. Arrays are [batch, units]. */
final class HiddenLayer {
    private static final float EPSILON = 1e-5f;

    final Weights weights;
    private final Weights gain;
    private final Weights bias;
    private final Products products;
    private final float[][] normalised;
    /** The slope from normalisation's output to the layer's: 0, or 2 to make up for the half that is dropped. */
    private final float[][] passed;

    private final float[][] out;
    private final float[] mean;
    private final float[] variance;
    private final float[] usualMean;
    private final float[] usualVariance;
    private final float[] inverseDeviation;
    private int calibrations;

    HiddenLayer(int inputs, int units, int batch, Products products, SplittableRandom random) {
        this.products = products;
        weights = Weights.gaussian("weight", inputs, units, Math.sqrt(1.0 / inputs), random);
        gain = Weights.bias("gain", units, 1);
        bias = Weights.bias("bias", units, 0);
        normalised = new float[batch][units];
        passed = new float[batch][units];
        out = new float[batch][units];
        mean = new float[units];
        variance = new float[units];
        usualMean = new float[units];
        usualVariance = new float[units];
        inverseDeviation = new float[units];
    }

    List<Weights> all() {
        return List.of(weights, gain, bias);
    }

    /** Normalises by the batch's own statistics, and drops half of the units. */
    float[][] train(float[][] in, SplittableRandom random) {
        measure(in);
        for (float[] row : passed) {
            long bits = 0;
            for (int unit = 0; unit < row.length; unit++) {
                bits = unit % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
                // The bits of 2f, or of 0f.
                row[unit] = Float.intBitsToFloat(((int) bits & 1) << 30);
            }
        }
        return activate(variance);
    }

    /** Once training is over, adds a batch to the statistics that {@link #apply} uses, and applies the layer. */
    float[][] calibrate(float[][] in) {
        measure(in);
        calibrations++;
        remember(usualMean, mean);
        remember(usualVariance, variance);
        return apply(in);
    }

    /** Normalises by the calibrated statistics, and drops nothing. */
    float[][] apply(float[][] in) {
        products.times(in, weights.values, normalised);
        centre(usualMean);
        Stream.of(passed).forEach(row -> Arrays.fill(row, 1));
        return activate(usualVariance);
    }

    /** Sets the weights' gradients, and turns the output's gradient, in place, into that of the linear part. */
    void backward(float[][] in, float[][] gradient) {
        Arrays.fill(gain.gradient[0], 0);
        for (int i = 0; i < gradient.length; i++) {
            Rows.multiply(gradient[i], gradient[i], passed[i]);
            Rows.addProduct(gain.gradient[0], gradient[i], normalised[i]);
        }
        Rows.sum(bias.gradient[0], gradient);
        // dz = gain / deviation * (g - mean of g - normalised * mean of (g * normalised))
        float[] along = gain.gradient[0].clone();
        Rows.scale(along, -1f / gradient.length);
        Rows.multiply(inverseDeviation, inverseDeviation, gain.values[0]);
        for (int i = 0; i < gradient.length; i++) {
            Rows.add(gradient[i], -1f / gradient.length, bias.gradient[0]);
            Rows.addProduct(gradient[i], normalised[i], along);
            Rows.multiply(gradient[i], gradient[i], inverseDeviation);
        }
        products.transposedTimes(in, gradient, weights.gradient);
    }

    private void measure(float[][] in) {
        products.times(in, weights.values, normalised);
        Rows.sum(mean, normalised);
        Rows.scale(mean, 1f / in.length);
        centre(mean);
        Arrays.fill(variance, 0);
        for (float[] row : normalised) {
            Rows.addProduct(variance, row, row);
        }
        Rows.scale(variance, 1f / in.length);
    }

    private void centre(float[] around) {
        for (float[] row : normalised) {
            Rows.add(row, -1, around);
        }
    }

    private float[][] activate(float[] spread) {
        for (int unit = 0; unit < spread.length; unit++) {
            inverseDeviation[unit] = (float) (1 / Math.sqrt(spread[unit] + EPSILON));
        }
        for (int i = 0; i < out.length; i++) {
            Rows.multiply(normalised[i], normalised[i], inverseDeviation);
            Rows.multiply(out[i], normalised[i], gain.values[0]);
            Rows.add(out[i], bias.values[0]);
            closeNegative(passed[i], out[i]);
            Rows.multiply(out[i], out[i], passed[i]);
        }
        return out;
    }

    private static void closeNegative(float[] open, float[] values) {
        for (int unit = 0; unit < open.length; unit++) {
            // A step with no branch.
            float size = Math.abs(values[unit]);
            open[unit] *= (values[unit] + size) / (2 * size + 1e-30f);
        }
    }

    private void remember(float[] usual, float[] latest) {
        Rows.scale(usual, 1 - 1f / calibrations);
        Rows.add(usual, 1f / calibrations, latest);
    }
}
