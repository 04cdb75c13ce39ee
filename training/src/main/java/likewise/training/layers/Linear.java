package likewise.training.layers;

import java.util.Arrays;
import likewise.gae.TiedShape;
import likewise.training.matrices.Matrix;
import likewise.training.matrices.Scratch;

/** out[j] = in[j] * weight + bias, at each position j. */
final class Linear implements Trainable, Differentiable {
    /** The positions in one product. */
    private static final int RUN = TiedShape.MOVES / 4;

    private final Parts parts;
    private final Projection projection;
    private final int run;
    private final Matrix[] inputs;
    private final Matrix product;
    private final Matrix inputsGradient;
    private final float[][] out;
    private final float[][] inGradient;

    Linear(Parts parts, int positions, Scratch scratch) {
        this.parts = parts;
        projection = new Projection(parts.inputs(), parts.outputs());
        run = Math.min(RUN, positions);
        inputs = new Matrix[positions / run];
        Arrays.setAll(inputs, i -> new Matrix(run * SAMPLES, parts.inputs()));
        product = scratch.matrix("out", run * SAMPLES, parts.outputs());
        inputsGradient = scratch.matrix("in", run * SAMPLES, parts.inputs());
        out = new float[positions][SAMPLES * parts.outputs()];
        inGradient = scratch.rows("gradient", positions, SAMPLES * parts.inputs());
    }

    @Override
    public void load() {
        projection.load(parts.weight());
        parts.bias().load();
    }

    @Override
    public float[][] forward(float[][] in) {
        for (int part = 0; part < inputs.length; part++) {
            int first = part * run;
            for (int j = 0; j < run; j++) {
                inputs[part].put(j * SAMPLES, in[first + j]);
            }
            projection.forward(inputs[part], product);
            for (int j = 0; j < run; j++) {
                product.get(j * SAMPLES, out[first + j]);
                parts.bias().addTo(first + j, out[first + j]);
            }
        }
        return out;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        for (int part = 0; part < inputs.length; part++) {
            for (int j = 0; j < run; j++) {
                product.put(j * SAMPLES, gradient[part * run + j]);
                parts.bias().backward(part * run + j, gradient[part * run + j]);
            }
            projection.backwardToWeights(inputs[part], product);
            projection.backwardToInputs(product, inputsGradient);
            for (int j = 0; j < run; j++) {
                inputsGradient.get(j * SAMPLES, inGradient[part * run + j]);
            }
        }
        return inGradient;
    }

    @Override
    public void collect() {
        projection.collect(parts.weightGradient());
        parts.bias().collect();
    }
}
