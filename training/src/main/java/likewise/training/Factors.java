package likewise.training;

import static likewise.gae.TiedShape.FACTORS;
import static likewise.gae.TiedShape.FILTER;
import static likewise.gae.TiedShape.POSITIONS;
import static likewise.gae.TiedShape.RANK;
import static likewise.training.Stage.SAMPLES;

import java.util.Arrays;
import java.util.List;
import likewise.gae.Coincidences;
import likewise.gae.TiedShape;
import likewise.music.RollPair;

/** The encoder's multiplicative parts, computed from the cells that are on. A short piece's other samples are zero. */
final class Factors {
    private final float[][] counts = new float[POSITIONS][SAMPLES * FILTER];
    private final float[][] factors = new float[POSITIONS][SAMPLES * FACTORS];
    /** The factors that are the same at every position: each pitch class's share of x. */
    private final float[] shares = new float[SAMPLES * FACTORS];

    private final float[] gains = new float[SAMPLES];
    /** A byte each for the sample, the position, the pitch class and the index of (t, u) in a filter. */
    private int[] coincidences = new int[1024];

    private int size;

    /** n[j][sample, t, u] = gain * sum over p of x[p, t] * y[target(p, j), u]. */
    float[][] count(List<Sample> piece) {
        for (int i = 0; i < size; i++) {
            int each = coincidences[i];
            counts[position(each)][sample(each) * FILTER + steps(each)] = 0;
        }
        size = 0;
        Arrays.fill(shares, 0);
        for (int i = 0; i < piece.size(); i++) {
            int sample = i;
            List<RollPair> template = piece.get(sample).template();
            float gain = TiedShape.gain(template);
            Coincidences.visit(template, piece.get(sample).axis(), (j, c, tu) -> {
                counts[j][sample * FILTER + tu] += gain;
                add(sample << 24 | j << 16 | c << 8 | tu);
            });
            gains[sample] = gain;
            float[] cells = Coincidences.classCounts(template);
            for (int c = 0; c < 12; c++) {
                shares[sample * FACTORS + 12 * RANK + c] = gain * cells[c];
            }
        }
        return counts;
    }

    /** f[j][sample, k, c] = gain * sum over p of class c, t and u of x[p, t] * A[k, t, u] * y[target(p, j), u]. */
    float[][] forward(float[] filters) {
        for (float[] row : factors) {
            System.arraycopy(shares, 0, row, 0, row.length);
        }
        for (int i = 0; i < size; i++) {
            int each = coincidences[i];
            for (int k = 0; k < RANK; k++) {
                factors[position(each)][factorAt(each, k)] += gains[sample(each)] * filters[filterAt(each, k)];
            }
        }
        return factors;
    }

    void backward(float[][] gradient, float[] filtersGradient) {
        for (int i = 0; i < size; i++) {
            int each = coincidences[i];
            for (int k = 0; k < RANK; k++) {
                filtersGradient[filterAt(each, k)] += gains[sample(each)] * gradient[position(each)][factorAt(each, k)];
            }
        }
    }

    private void add(int coincidence) {
        if (size == coincidences.length) {
            coincidences = Arrays.copyOf(coincidences, 2 * size);
        }
        coincidences[size++] = coincidence;
    }

    private static int sample(int coincidence) {
        return coincidence >> 24;
    }

    private static int position(int coincidence) {
        return coincidence >> 16 & 0xFF;
    }

    private static int steps(int coincidence) {
        return coincidence & 0xFF;
    }

    private static int factorAt(int coincidence, int k) {
        return sample(coincidence) * FACTORS + 12 * k + (coincidence >> 8 & 0xFF);
    }

    private static int filterAt(int coincidence, int k) {
        return (sample(coincidence) * RANK + k) * FILTER + steps(coincidence);
    }
}
