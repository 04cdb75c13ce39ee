package likewise.training.tied;

import static likewise.gae.TiedShape.MOVES;

import java.util.Arrays;
import likewise.training.layers.Differentiable;
import likewise.training.layers.Layers;
import likewise.training.layers.Maximum;
import likewise.training.matrices.Rows;

/** The encoder's residual block: out[j] = h[j] + relu(Linear(h[j-1..j+1]) + Linear(max of h over all j)). */
final class Block implements Differentiable {
    private final Differentiable local;
    private final Differentiable global;
    private final Maximum maximum;
    private final float[][] farGradient;
    /** The output, and in the backward pass its gradient, by when the next stage is done with it. */
    private final float[][] out;

    private float[][] inner = {};

    Block(int index, Layers layers) {
        local = layers.convolution("pitch.local" + index);
        global = layers.linear("pitch.global" + index, 1);
        int width = layers.outputs("pitch.local" + index);
        maximum = layers.maximum(width);
        farGradient = new float[1][SAMPLES * width];
        out = new float[MOVES][SAMPLES * width];
    }

    @Override
    public float[][] forward(float[][] h) {
        float[] far = global.forward(maximum.forward(h))[0];
        inner = local.forward(h);
        for (int j = 0; j < MOVES; j++) {
            Rows.add(inner[j], far);
            Rows.rectify(inner[j]);
            Rows.sum(out[j], h[j], inner[j]);
        }
        return out;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        Arrays.fill(farGradient[0], 0);
        for (int j = 0; j < MOVES; j++) {
            System.arraycopy(gradient[j], 0, out[j], 0, out[j].length);
            Rows.throughRectifier(gradient[j], inner[j]);
            Rows.add(farGradient[0], gradient[j]);
        }
        float[][] inGradient = local.backward(gradient);
        for (int j = 0; j < MOVES; j++) {
            Rows.add(inGradient[j], out[j]);
        }
        maximum.addBackward(global.backward(farGradient), inGradient);
        return inGradient;
    }
}
