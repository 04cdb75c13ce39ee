package likewise.training;

import static likewise.gae.TiedShape.POSITIONS;

import java.util.Arrays;

/** The encoder's residual block: out[j] = h[j] + relu(Linear(h[j-1..j+1]) + Linear(max of h over all j)). */
final class Block implements Stage {
    private final int rows;
    private final int width;
    private final Layer local;
    private final Layer global;
    private final Maximum maximum;
    private final Relu relu = new Relu();
    private final float[] farGradient;
    private final float[] inner;
    private final float[] innerGradient;
    private final float[] out;

    Block(int index, int samples, Tensors weights, Tensors gradients) {
        rows = samples * POSITIONS;
        width = weights.shape().width();
        local = new Layer("pitch.local" + index, samples, POSITIONS, weights, gradients);
        global = new Layer("pitch.global" + index, samples, 1, weights, gradients);
        maximum = new Maximum(samples, width);
        farGradient = new float[samples * width];
        inner = new float[rows * width];
        innerGradient = new float[rows * width];
        out = new float[rows * width];
    }

    @Override
    public float[] forward(float[] h) {
        float[] near = local.forward(h);
        float[] far = global.forward(maximum.forward(h));
        for (int row = 0; row < rows; row++) {
            System.arraycopy(far, row / POSITIONS * width, inner, row * width, width);
        }
        for (int i = 0; i < inner.length; i++) {
            inner[i] += near[i];
        }
        relu.forward(inner);
        for (int i = 0; i < out.length; i++) {
            out[i] = h[i] + inner[i];
        }
        return out;
    }

    @Override
    public float[] backward(float[] gradient) {
        System.arraycopy(gradient, 0, innerGradient, 0, gradient.length);
        relu.backward(innerGradient);
        Arrays.fill(farGradient, 0);
        for (int row = 0; row < rows; row++) {
            int pooled = row / POSITIONS * width;
            for (int i = 0; i < width; i++) {
                farGradient[pooled + i] += innerGradient[row * width + i];
            }
        }
        float[] throughNear = local.backward(innerGradient);
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] += throughNear[i];
        }
        maximum.addBackward(global.backward(farGradient), gradient);
        return gradient;
    }
}
