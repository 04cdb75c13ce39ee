package likewise.training;

import static likewise.gae.TiedShape.POSITIONS;

import java.util.Arrays;

/** Each unit's maximum over the positions: [samples, positions, width] to [samples, width]. */
final class Maximum implements Stage {
    private final int width;
    private final float[] maximum;
    private final int[] maximumAt;
    private final float[] inGradient;

    Maximum(int samples, int width) {
        this.width = width;
        maximum = new float[samples * width];
        maximumAt = new int[samples * width];
        inGradient = new float[samples * POSITIONS * width];
    }

    @Override
    public float[] forward(float[] in) {
        for (int unit = 0; unit < maximum.length; unit++) {
            int first = unit / width * POSITIONS * width + unit % width;
            int best = first;
            float value = in[first];
            for (int j = 1; j < POSITIONS; j++) {
                if (in[first + j * width] > value) {
                    best = first + j * width;
                    value = in[best];
                }
            }
            maximum[unit] = value;
            maximumAt[unit] = best;
        }
        return maximum;
    }

    @Override
    public float[] backward(float[] gradient) {
        Arrays.fill(inGradient, 0);
        addBackward(gradient, inGradient);
        return inGradient;
    }

    void addBackward(float[] gradient, float[] sum) {
        for (int unit = 0; unit < gradient.length; unit++) {
            sum[maximumAt[unit]] += gradient[unit];
        }
    }
}
