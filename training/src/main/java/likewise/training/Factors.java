package likewise.training;

import static likewise.gae.TiedShape.FACTORS;
import static likewise.gae.TiedShape.FILTER;
import static likewise.gae.TiedShape.POSITIONS;
import static likewise.gae.TiedShape.RANK;

import java.util.Arrays;
import java.util.List;
import likewise.gae.Coincidences;
import likewise.gae.TiedShape;
import likewise.music.RollPair;

/** The encoder's multiplicative parts, computed from the cells that are on. */
final class Factors {
    private final float[] counts;
    private final float[] factors;
    private final float[] gains;
    /** Where each sample's coincidences end. */
    private final int[] ends;
    /** For each coincidence: the index of its first factor, and of its (t, u) in the sample's first filter. */
    private int[] factorAt = new int[1024];

    private int[] filterAt = new int[1024];
    private int size;

    Factors(int samples) {
        counts = new float[samples * POSITIONS * FILTER];
        factors = new float[samples * POSITIONS * FACTORS];
        gains = new float[samples];
        ends = new int[samples];
    }

    /** n[sample, j, t, u] = gain * sum over p of x[p, t] * y[target(p, j), u]. */
    float[] count(List<Sample> batch) {
        size = 0;
        Arrays.fill(counts, 0);
        for (int i = 0; i < batch.size(); i++) {
            int sample = i;
            List<RollPair> template = batch.get(sample).template();
            float gain = TiedShape.gain(template);
            Coincidences.visit(template, batch.get(sample).axis(), (j, c, tu) -> {
                counts[(sample * POSITIONS + j) * FILTER + tu] += gain;
                add((sample * POSITIONS + j) * FACTORS + c, sample * RANK * FILTER + tu);
            });
            gains[sample] = gain;
            ends[sample] = size;
        }
        return counts;
    }

    /** f[sample, j, k, c] = gain * sum over p of class c, t and u of x[p, t] * A[k, t, u] * y[target(p, j), u]. */
    float[] forward(List<Sample> batch, float[] filters) {
        Arrays.fill(factors, 0);
        int i = 0;
        for (int sample = 0; sample < ends.length; sample++) {
            for (; i < ends[sample]; i++) {
                for (int k = 0; k < RANK; k++) {
                    factors[factorAt[i] + 12 * k] += gains[sample] * filters[filterAt[i] + k * FILTER];
                }
            }
            float[] shares = Coincidences.classCounts(batch.get(sample).template());
            for (int c = 0; c < 12; c++) {
                shares[c] *= gains[sample];
            }
            for (int j = 0; j < POSITIONS; j++) {
                System.arraycopy(shares, 0, factors, (sample * POSITIONS + j) * FACTORS + 12 * RANK, 12);
            }
        }
        return factors;
    }

    void backward(float[] gradient, float[] filtersGradient) {
        int i = 0;
        for (int sample = 0; sample < ends.length; sample++) {
            for (; i < ends[sample]; i++) {
                for (int k = 0; k < RANK; k++) {
                    filtersGradient[filterAt[i] + k * FILTER] += gains[sample] * gradient[factorAt[i] + 12 * k];
                }
            }
        }
    }

    private void add(int factor, int filter) {
        if (size == factorAt.length) {
            factorAt = Arrays.copyOf(factorAt, 2 * size);
            filterAt = Arrays.copyOf(filterAt, 2 * size);
        }
        factorAt[size] = factor;
        filterAt[size++] = filter;
    }
}
