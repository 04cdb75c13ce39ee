package likewise.training.layers;

import static likewise.gae.TiedShape.MOVES;

import java.util.Arrays;
import likewise.training.matrices.Rows;
import likewise.training.matrices.Scratch;

/** Each unit's maximum over the positions, as a single position. */
public final class Maximum implements Differentiable {
    private final float[][] out;
    private final float[] unclaimed;
    private final float[][] inGradient;
    private float[][] input = {};

    Maximum(int width, Scratch scratch) {
        out = new float[1][SAMPLES * width];
        unclaimed = new float[SAMPLES * width];
        inGradient = scratch.rows("gradient", MOVES, SAMPLES * width);
    }

    /** The input must stay as it is until the backward pass. */
    @Override
    public float[][] forward(float[][] in) {
        input = in;
        Arrays.fill(out[0], Float.NEGATIVE_INFINITY);
        for (float[] row : in) {
            raise(out[0], row);
        }
        return out;
    }

    @Override
    public float[][] backward(float[][] gradient) {
        Rows.clear(inGradient);
        addBackward(gradient, inGradient);
        return inGradient;
    }

    /** Each unit's gradient goes to the first position that reached its maximum. */
    public void addBackward(float[][] gradient, float[][] sum) {
        System.arraycopy(gradient[0], 0, unclaimed, 0, unclaimed.length);
        for (int j = 0; j < MOVES; j++) {
            claim(sum[j], unclaimed, input[j], out[0]);
        }
    }

    private static void raise(float[] best, float[] row) {
        for (int i = 0; i < best.length; i++) {
            best[i] = Math.max(best[i], row[i]);
        }
    }

    private static void claim(float[] sum, float[] rest, float[] row, float[] best) {
        for (int i = 0; i < sum.length; i++) {
            // All or nothing, with no branch.
            float share = rest[i] * Math.max(0, 1 + (row[i] - best[i]) * 1e30f);
            sum[i] += share;
            rest[i] -= share;
        }
    }
}
