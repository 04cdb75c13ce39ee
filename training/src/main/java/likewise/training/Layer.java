package likewise.training;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;

/**
 * A linear layer that slides along the positions of each sample, with its backward pass. Activations are
 * [samples, positions, units].
 */
final class Layer implements Stage {
    private final int samples;
    private final int positions;
    private final int taps;
    private final int inputs;
    private final int outputs;
    private final float[] weight;
    private final float[] bias;
    private final float[] weightGradient;
    private final float[] biasGradient;
    /** Each row holds one position's taps side by side; taps past either end stay zero. */
    private final Matrix windows;

    private final Matrix windowsGradient;
    private final Matrix weights;
    private final Matrix weightsGradient;
    private final Matrix product;
    private final float[] out;
    private final float[] inGradient;
    private final float[] window;
    private final float[] pieceGradient;

    Layer(String name, int samples, int positions, Tensors parameters, Tensors gradients) {
        List<Integer> size = requireNonNull(parameters.shape().tensors().get(name + ".weight"));
        this.samples = samples;
        this.positions = positions;
        taps = size.get(0);
        inputs = size.get(1);
        outputs = size.get(2);
        weight = parameters.get(name + ".weight");
        bias = parameters.get(name + ".bias");
        weightGradient = gradients.get(name + ".weight");
        biasGradient = gradients.get(name + ".bias");
        int rows = samples * positions;
        windows = new Matrix(rows, taps * inputs);
        windowsGradient = new Matrix(rows, taps * inputs);
        weights = new Matrix(taps * inputs, outputs);
        weightsGradient = new Matrix(taps * inputs, outputs);
        product = new Matrix(rows, outputs);
        out = new float[rows * outputs];
        inGradient = new float[rows * inputs];
        pieceGradient = new float[weight.length];
        window = new float[taps * inputs];
    }

    /** Returns windows(in) * weight + bias, in an array that the next call reuses. */
    @Override
    public float[] forward(float[] in) {
        if (taps == 1) {
            windows.put(in);
        } else {
            for (int row = 0; row < samples * positions; row++) {
                windows.put((row * taps + firstTap(row)) * inputs, in, firstInput(row), windowLength(row));
            }
        }
        weights.put(weight);
        product.setProduct(windows, false, weights, false);
        product.get(out);
        for (int at = 0; at < out.length; at += bias.length) {
            for (int i = 0; i < bias.length; i++) {
                out[at + i] += bias[i];
            }
        }
        return out;
    }

    /** Adds to the gradients of the weight and the bias. It is all that a first layer needs. */
    void backwardToWeights(float[] outGradient) {
        for (int at = 0; at < outGradient.length; at += bias.length) {
            for (int i = 0; i < bias.length; i++) {
                biasGradient[i] += outGradient[at + i];
            }
        }
        product.put(outGradient);
        weightsGradient.setProduct(windows, true, product, false);
        weightsGradient.get(pieceGradient);
        for (int i = 0; i < pieceGradient.length; i++) {
            weightGradient[i] += pieceGradient[i];
        }
    }

    @Override
    public float[] backward(float[] outGradient) {
        backwardToWeights(outGradient);
        windowsGradient.setProduct(product, false, weights, true);
        if (taps == 1) {
            windowsGradient.get(inGradient);
            return inGradient;
        }
        Arrays.fill(inGradient, 0);
        for (int row = 0; row < samples * positions; row++) {
            int length = windowLength(row);
            int first = firstInput(row);
            windowsGradient.get((row * taps + firstTap(row)) * inputs, window, length);
            for (int i = 0; i < length; i++) {
                inGradient[first + i] += window[i];
            }
        }
        return inGradient;
    }

    private int firstTap(int row) {
        return Math.max(0, taps / 2 - row % positions);
    }

    private int firstInput(int row) {
        return (row + firstTap(row) - taps / 2) * inputs;
    }

    private int windowLength(int row) {
        return (Math.min(taps, positions - row % positions + taps / 2) - firstTap(row)) * inputs;
    }
}
