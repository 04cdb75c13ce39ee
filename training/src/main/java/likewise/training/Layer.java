package likewise.training;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;

/**
 * A linear layer that slides along the positions of each sample, with its backward pass. Activations are
 * [samples, positions, units]. In ND4J's memory, rows of zeros part the samples, so each tap is one product of the
 * whole batch, moved by a row.
 */
final class Layer implements Stage {
    private final int samples;
    private final int taps;
    /** The rows from one sample to the next. */
    private final int stride;

    private final float[] weight;
    private final float[] bias;
    private final float[] weightGradient;
    private final float[] biasGradient;

    /** The input, the output's gradient, the weight and its gradient, each as one tap sees it. */
    private final Matrix[] inputs;

    private final Matrix[] errors;
    private final Matrix[] weights;
    private final Matrix[] weightsGradients;
    private final Matrix allWeights;
    private final Matrix allWeightsGradient;
    private final Matrix product;
    private final Matrix inputsGradient;
    private final Matrix ones;
    private final Matrix errorsByBias;
    private final Matrix errorSums;

    private final float[] out;
    private final float[] inGradient;
    private final float[] pieceGradient;
    private final float[] pieceBiasGradient;
    /** The bias as [positions, outputs]. */
    private final float[] byPosition;

    Layer(String name, int samples, int positions, Tensors parameters, Tensors gradients) {
        List<Integer> size = requireNonNull(parameters.shape().tensors().get(name + ".weight"));
        this.samples = samples;
        taps = size.get(0);
        int in = size.get(1);
        int outputs = size.get(2);
        stride = positions + taps / 2;
        weight = parameters.get(name + ".weight");
        bias = parameters.get(name + ".bias");
        weightGradient = gradients.get(name + ".weight");
        biasGradient = gradients.get(name + ".bias");
        int rows = samples * stride;
        inputs = views(new Matrix(rows + taps - 1, in), 1, rows, in);
        errors = views(new Matrix(rows + taps - 1, outputs), 1, rows, outputs);
        allWeights = new Matrix(taps * in, outputs);
        allWeightsGradient = new Matrix(taps * in, outputs);
        weights = views(allWeights, in, in, outputs);
        weightsGradients = views(allWeightsGradient, in, in, outputs);
        product = new Matrix(rows, outputs);
        inputsGradient = new Matrix(rows, in);
        int period = bias.length == outputs ? 1 : stride;
        float[] one = new float[rows / period];
        Arrays.fill(one, 1);
        ones = new Matrix(1, one.length);
        ones.put(one);
        errorsByBias = errors[taps / 2].view(0, one.length, period * outputs);
        errorSums = new Matrix(1, period * outputs);
        pieceBiasGradient = new float[bias.length];
        out = new float[samples * positions * outputs];
        inGradient = new float[samples * positions * in];
        pieceGradient = new float[weight.length];
        byPosition = new float[positions * outputs];
    }

    private Matrix[] views(Matrix whole, int rowsApart, int rows, int columns) {
        Matrix[] views = new Matrix[taps];
        Arrays.setAll(views, tap -> whole.view(tap * rowsApart, rows, columns));
        return views;
    }

    /** Returns out[j] = bias[j] + sum over taps of in[j + tap - 1] * weight[tap], in an array that is reused. */
    @Override
    public float[] forward(float[] in) {
        put(in, inputs[taps / 2]);
        allWeights.put(weight);
        for (int at = 0; at < byPosition.length; at += bias.length) {
            System.arraycopy(bias, 0, byPosition, at, bias.length);
        }
        for (int sample = 0; sample < samples; sample++) {
            product.put(sample * stride, byPosition, 0, byPosition.length);
        }
        for (int tap = 0; tap < taps; tap++) {
            product.multiply(1, inputs[tap], false, weights[tap], false);
        }
        return get(product, out);
    }

    /** Adds to the gradients of the weight and the bias. It is all that a first layer needs. */
    void backwardToWeights(float[] outGradient) {
        put(outGradient, errors[taps / 2]);
        errorSums.multiply(0, ones, false, errorsByBias, false);
        errorSums.get(pieceBiasGradient);
        add(biasGradient, pieceBiasGradient);
        for (int tap = 0; tap < taps; tap++) {
            weightsGradients[tap].multiply(0, inputs[tap], true, errors[taps / 2], false);
        }
        allWeightsGradient.get(pieceGradient);
        add(weightGradient, pieceGradient);
    }

    @Override
    public float[] backward(float[] outGradient) {
        backwardToWeights(outGradient);
        for (int tap = 0; tap < taps; tap++) {
            inputsGradient.multiply(tap == 0 ? 0 : 1, errors[taps - 1 - tap], false, weights[tap], true);
        }
        return get(inputsGradient, inGradient);
    }

    private static void add(float[] sum, float[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += values[i];
        }
    }

    private void put(float[] values, Matrix spaced) {
        int length = values.length / samples;
        for (int sample = 0; sample < samples; sample++) {
            spaced.put(sample * stride, values, sample * length, length);
        }
    }

    private float[] get(Matrix spaced, float[] values) {
        int length = values.length / samples;
        for (int sample = 0; sample < samples; sample++) {
            spaced.get(sample * stride, values, sample * length, length);
        }
        return values;
    }
}
