package likewise.training.tied;

import static likewise.gae.TiedShape.CODE_FILTERS;
import static likewise.gae.TiedShape.FACTORS;
import static likewise.gae.TiedShape.FILTER_SIZE;
import static likewise.gae.TiedShape.MOVES;
import static likewise.training.layers.Differentiable.SAMPLES;

import java.util.Arrays;
import java.util.List;
import likewise.gae.Coincidences;
import likewise.training.lessons.Sample;

/** The encoder's multiplicative part, computed from the cells that are on. A short piece's other samples are zero. */
final class TiedFactors {
    private final Templates templates;
    private final float[][] factors = new float[MOVES][SAMPLES * FACTORS];
    /** The factors that are the same at every move: each pitch class's share of x. */
    private final float[] shares = new float[SAMPLES * FACTORS];

    TiedFactors(Templates templates) {
        this.templates = templates;
    }

    /** f[j][sample, k, c] = gain * sum over p of class c, t and u of x[p, t] * A[k, t, u] * y[target(p, j), u]. */
    float[][] forward(List<Sample> piece, float[] filters) {
        Arrays.fill(shares, 0);
        for (int sample = 0; sample < piece.size(); sample++) {
            float[] cells = Coincidences.classCounts(piece.get(sample).template());
            for (int c = 0; c < 12; c++) {
                shares[sample * FACTORS + 12 * CODE_FILTERS + c] = templates.gainOf(sample) * cells[c];
            }
        }
        for (float[] row : factors) {
            System.arraycopy(shares, 0, row, 0, row.length);
        }
        for (int i = 0; i < templates.size(); i++) {
            float gain = templates.gainOf(templates.sample(i));
            float[] row = factors[templates.position(i)];
            int factor = factorAt(i);
            int filter = filterAt(i);
            for (int k = 0; k < CODE_FILTERS; k++) {
                row[factor + 12 * k] += gain * filters[filter + k * FILTER_SIZE];
            }
        }
        return factors;
    }

    void backward(float[][] gradient, float[] filtersGradient) {
        for (int i = 0; i < templates.size(); i++) {
            float gain = templates.gainOf(templates.sample(i));
            float[] row = gradient[templates.position(i)];
            int factor = factorAt(i);
            int filter = filterAt(i);
            for (int k = 0; k < CODE_FILTERS; k++) {
                filtersGradient[filter + k * FILTER_SIZE] += gain * row[factor + 12 * k];
            }
        }
    }

    private int factorAt(int coincidence) {
        return templates.sample(coincidence) * FACTORS + templates.pitchClass(coincidence);
    }

    private int filterAt(int coincidence) {
        return templates.sample(coincidence) * CODE_FILTERS * FILTER_SIZE + templates.steps(coincidence);
    }
}
