package likewise.training.layers;

import likewise.training.matrices.Matrix;

/** A weight matrix [inputs, outputs] in ND4J's memory, with its gradient, and the three products that they take part in. */
final class Projection {
    private final int inputs;
    private final int outputs;
    private final Matrix weight;
    /** BLAS multiplies small matrices half as fast again when it need not transpose the second. */
    private final Matrix transposed;

    private final Matrix gradient;
    private final float[] flat;

    Projection(int inputs, int outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
        weight = new Matrix(inputs, outputs);
        transposed = new Matrix(outputs, inputs);
        gradient = new Matrix(inputs, outputs);
        flat = new float[inputs * outputs];
    }

    /** Takes new weights, and starts the gradient from zero. */
    void load(float[] values) {
        weight.put(0, values);
        for (int output = 0; output < outputs; output++) {
            for (int input = 0; input < inputs; input++) {
                flat[output * inputs + input] = values[input * outputs + output];
            }
        }
        transposed.put(0, flat);
        gradient.clear();
    }

    void forward(Matrix in, Matrix out) {
        out.times(in, weight);
    }

    void backwardToWeights(Matrix in, Matrix outGradient) {
        gradient.addTransposedTimes(in, outGradient);
    }

    void backwardToInputs(Matrix outGradient, Matrix inGradient) {
        inGradient.times(outGradient, transposed);
    }

    void collect(float[] sum) {
        gradient.get(0, sum);
    }
}
