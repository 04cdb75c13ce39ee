package likewise.training.layers;

import static likewise.gae.TiedShape.MOVES;
import static likewise.training.layers.Winograd.PRODUCTS;
import static likewise.training.layers.Winograd.TAPS;
import static likewise.training.layers.Winograd.TILES;

import java.util.Arrays;
import likewise.training.matrices.Matrix;
import likewise.training.matrices.Mixer;
import likewise.training.matrices.Scratch;

/** out[j] = bias[j] + sum over three taps of in[j + tap - 1] * weight[tap], by {@link Winograd}'s method. */
final class Convolution implements Trainable, Differentiable {
    private final Parts parts;
    private final Projection[] projections = new Projection[PRODUCTS];
    private final Matrix[] inputs = new Matrix[PRODUCTS];
    private final Matrix product;
    private final Matrix inputsGradient;
    /** The products, and the gradients of their inputs, each as [product, tile]. */
    private final float[][] products;

    private final float[][] productsGradient;
    private final float[][] taps;
    private final float[][] mixedTaps;
    private final float[] inRow;
    private final float[] outRow;
    private final float[][] out;
    private final float[][] inGradient;

    Convolution(Parts parts, Scratch scratch) {
        this.parts = parts;
        int in = parts.inputs();
        int outputs = parts.outputs();
        Arrays.setAll(projections, i -> new Projection(in, outputs));
        Arrays.setAll(inputs, i -> new Matrix(TILES * SAMPLES, in));
        product = scratch.matrix("out", TILES * SAMPLES, outputs);
        inputsGradient = scratch.matrix("in", TILES * SAMPLES, in);
        products = scratch.rows("products", PRODUCTS * TILES, SAMPLES * outputs);
        productsGradient = scratch.rows("products", PRODUCTS * TILES, SAMPLES * in);
        taps = scratch.rows("taps", TAPS, in * outputs);
        mixedTaps = scratch.rows("taps", PRODUCTS, in * outputs);
        inRow = new float[SAMPLES * in];
        outRow = new float[SAMPLES * outputs];
        out = new float[MOVES][SAMPLES * outputs];
        inGradient = scratch.rows("gradient", MOVES, SAMPLES * in);
    }

    @Override
    public void load() {
        for (int tap = 0; tap < TAPS; tap++) {
            System.arraycopy(parts.weight(), tap * taps[tap].length, taps[tap], 0, taps[tap].length);
        }
        for (int i = 0; i < PRODUCTS; i++) {
            Winograd.G.mix(i, taps, mixedTaps[i]);
            projections[i].load(mixedTaps[i]);
        }
        parts.bias().load();
    }

    @Override
    public float[][] forward(float[][] in) {
        for (int i = 0; i < PRODUCTS; i++) {
            mix(Winograd.B, i, in, inRow, inputs[i]);
            projections[i].forward(inputs[i], product);
            take(product, i, products);
        }
        for (int j = 0; j < MOVES; j++) {
            Winograd.A.mix(j, products, out[j]);
            parts.bias().addTo(j, out[j]);
        }
        return out;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        for (int j = 0; j < MOVES; j++) {
            parts.bias().backward(j, gradient[j]);
        }
        for (int i = 0; i < PRODUCTS; i++) {
            mix(Winograd.A_BACK, i, gradient, outRow, product);
            projections[i].backwardToWeights(inputs[i], product);
            projections[i].backwardToInputs(product, inputsGradient);
            take(inputsGradient, i, productsGradient);
        }
        for (int j = 0; j < MOVES; j++) {
            Winograd.B_BACK.mix(j, productsGradient, inGradient[j]);
        }
        return inGradient;
    }

    @Override
    public void collect() {
        for (int i = 0; i < PRODUCTS; i++) {
            projections[i].collect(mixedTaps[i]);
        }
        for (int tap = 0; tap < TAPS; tap++) {
            Winograd.G_BACK.mix(tap, mixedTaps, taps[tap]);
            System.arraycopy(taps[tap], 0, parts.weightGradient(), tap * taps[tap].length, taps[tap].length);
        }
        parts.bias().collect();
    }

    /** Makes every tile's row for one product. */
    private static void mix(Mixer mixer, int product, float[][] byPosition, float[] row, Matrix byTile) {
        for (int tile = 0; tile < TILES; tile++) {
            mixer.mix(product * TILES + tile, byPosition, row);
            byTile.put(tile * SAMPLES, row);
        }
    }

    private static void take(Matrix byTile, int product, float[][] all) {
        for (int tile = 0; tile < TILES; tile++) {
            byTile.get(tile * SAMPLES, all[product * TILES + tile]);
        }
    }
}
