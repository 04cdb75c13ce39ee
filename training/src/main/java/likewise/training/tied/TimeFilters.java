package likewise.training.tied;

import static likewise.gae.TiedShape.FILTER_SIZE;
import static likewise.gae.TiedShape.MOVES;
import static likewise.training.layers.Differentiable.SAMPLES;

import java.util.Arrays;
import likewise.training.layers.Trainable;
import likewise.training.matrices.Matrix;

/**
 * The first layer: out[j] = n[j] * weight + bias, where n[j][sample, t, u] = gain * sum over p of x[p, t] *
 * y[target(p, j), u]. Only those (t, u) that a piece holds get a column of n, which is often under half of them.
 */
public final class TimeFilters implements Trainable {
    private static final int ROWS = MOVES * SAMPLES;

    private final Parts parts;
    private final Matrix counts = Matrix.spaced(ROWS, FILTER_SIZE);
    private final Matrix weights;
    private final Matrix weightsGradient;
    private final Matrix product;
    private final float[] row;
    /** The gradient of the whole weight. */
    private final float[] sum;

    private final float[][] out;
    /** Each (t, u)'s column, or -1. */
    private final int[] columns = new int[FILTER_SIZE];

    private int used;

    public TimeFilters(Parts parts) {
        this.parts = parts;
        weights = new Matrix(FILTER_SIZE, parts.outputs());
        weightsGradient = new Matrix(FILTER_SIZE, parts.outputs());
        product = new Matrix(ROWS, parts.outputs());
        row = new float[parts.outputs()];
        sum = new float[parts.weight().length];
        out = new float[MOVES][SAMPLES * parts.outputs()];
    }

    /** The weights are read as they are needed. */
    @Override
    public void load() {
        Arrays.fill(sum, 0);
        parts.bias().load();
    }

    float[][] forward(Templates templates) {
        counts.left(used).clear();
        Arrays.fill(columns, -1);
        used = 0;
        // A product needs a column, even where there is no coincidence.
        column(0);
        for (int i = 0; i < templates.size(); i++) {
            int sample = templates.sample(i);
            counts.add(templates.position(i) * SAMPLES + sample, column(templates.steps(i)), templates.gainOf(sample));
        }
        product.times(counts.left(used), weights.top(used));
        for (int j = 0; j < MOVES; j++) {
            product.get(j * SAMPLES, out[j]);
            parts.bias().addTo(j, out[j]);
        }
        return out;
    }

    void backward(float[][] gradient) {
        for (int j = 0; j < MOVES; j++) {
            product.put(j * SAMPLES, gradient[j]);
            parts.bias().backward(j, gradient[j]);
        }
        weightsGradient.top(used).transposedTimes(counts.left(used), product);
        for (int steps = 0; steps < FILTER_SIZE; steps++) {
            if (columns[steps] >= 0) {
                weightsGradient.get(columns[steps], row);
                for (int unit = 0; unit < row.length; unit++) {
                    sum[steps * row.length + unit] += row[unit];
                }
            }
        }
    }

    @Override
    public void collect() {
        System.arraycopy(sum, 0, parts.weightGradient(), 0, sum.length);
        parts.bias().collect();
    }

    private int column(int steps) {
        if (columns[steps] < 0) {
            columns[steps] = used++;
            System.arraycopy(parts.weight(), steps * row.length, row, 0, row.length);
            weights.put(columns[steps], row);
        }
        return columns[steps];
    }
}
