package likewise.training.layers;

import static likewise.training.layers.Differentiable.SAMPLES;

import java.util.Arrays;
import likewise.training.matrices.Rows;

/** A layer's bias, one for all positions or one for each, repeated for each sample of a piece. */
public final class Bias {
    private final float[] values;
    private final float[] gradient;
    private final int units;
    private final float[][] repeated;
    private final float[][] repeatedGradient;

    Bias(float[] values, float[] gradient, int units) {
        this.values = values;
        this.gradient = gradient;
        this.units = units;
        repeated = new float[values.length / units][SAMPLES * units];
        repeatedGradient = new float[repeated.length][SAMPLES * units];
    }

    public void load() {
        for (int j = 0; j < repeated.length; j++) {
            for (int sample = 0; sample < SAMPLES; sample++) {
                System.arraycopy(values, j * units, repeated[j], sample * units, units);
            }
            Arrays.fill(repeatedGradient[j], 0);
        }
    }

    public void addTo(int position, float[] out) {
        Rows.add(out, repeated[position % repeated.length]);
    }

    public void backward(int position, float[] outGradient) {
        Rows.add(repeatedGradient[position % repeated.length], outGradient);
    }

    public void collect() {
        for (int j = 0; j < repeated.length; j++) {
            for (int unit = 0; unit < units; unit++) {
                float sum = 0;
                for (int sample = 0; sample < SAMPLES; sample++) {
                    sum += repeatedGradient[j][sample * units + unit];
                }
                gradient[j * units + unit] = sum;
            }
        }
    }
}
