package likewise.training;

import static likewise.gae.TiedShape.POSITIONS;

import java.util.Arrays;

/** Each unit's maximum over the positions: [samples, positions, width] to [samples, width]. */
final class Maximum implements Stage {
    private final int width;
    private final float[] maximum;
    private final float[] inGradient;
    /** The JIT vectorises a loop only over arrays that it reads at the same index, so rows are copied to these. */
    private final float[] row;

    private final float[] best;
    private float[] input = {};

    Maximum(int samples, int width) {
        this.width = width;
        maximum = new float[samples * width];
        inGradient = new float[samples * POSITIONS * width];
        row = new float[width];
        best = new float[width];
    }

    /** The input must stay as it is until the backward pass. */
    @Override
    public float[] forward(float[] in) {
        input = in;
        for (int first = 0; first < maximum.length; first += width) {
            Arrays.fill(best, Float.NEGATIVE_INFINITY);
            for (int j = 0; j < POSITIONS; j++) {
                System.arraycopy(in, first * POSITIONS + j * width, row, 0, width);
                for (int i = 0; i < best.length; i++) {
                    best[i] = Math.max(best[i], row[i]);
                }
            }
            System.arraycopy(best, 0, maximum, first, width);
        }
        return maximum;
    }

    @Override
    public float[] backward(float[] gradient) {
        Arrays.fill(inGradient, 0);
        addBackward(gradient, inGradient);
        return inGradient;
    }

    /** Each unit's gradient goes to the first position that reached its maximum. */
    void addBackward(float[] gradient, float[] sum) {
        for (int unit = 0; unit < gradient.length; unit++) {
            int at = unit / width * POSITIONS * width + unit % width;
            while (input[at] < maximum[unit]) {
                at += width;
            }
            sum[at] += gradient[unit];
        }
    }
}
