package likewise.training.tied;

import static likewise.gae.TiedShape.CODE_FILTERS;
import static likewise.gae.TiedShape.FILTER_SIZE;
import static likewise.gae.TiedShape.GATES;
import static likewise.gae.TiedShape.MOVES;
import static likewise.music.Roll.SPAN;

import java.util.Arrays;
import likewise.gae.TiedShape;
import likewise.music.Pitch;
import likewise.music.Roll;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Sample;
import likewise.training.matrices.Matrix;
import likewise.training.matrices.Rows;

/**
 * Applies one sample's filters and gates to its probe, scores the answer, and passes the error back. The logits
 * [step, pitch] are a sum of terms, one for each filter k and sounding pitch p, and a last one for the threshold. A
 * term is the outer product of when it sounds, [step], and where, [pitch].
 */
public final class Decoder {
    private static final int MAX_TERMS = CODE_FILTERS * Pitch.COUNT + 1;
    /** So many probabilities can be multiplied without underflow, however small {@link Rows#sigmoid} makes them. */
    private static final int PER_LOGARITHM = 32;

    private final float[] threshold;
    private final float[] thresholdGradient;
    private final Matrix whens = new Matrix(MAX_TERMS, SPAN);
    private final Matrix wheres = new Matrix(MAX_TERMS, Pitch.COUNT);
    private final Matrix whensGradient = new Matrix(MAX_TERMS, SPAN);
    private final Matrix wheresGradient = new Matrix(MAX_TERMS, Pitch.COUNT);
    private final Matrix cells = new Matrix(SPAN, Pitch.COUNT);
    private final float[] when = new float[SPAN];
    private final float[] where = new float[Pitch.COUNT];
    private final float[] logits = new float[SPAN * Pitch.COUNT];
    private final float[] errors = new float[logits.length];
    private int[] pitches = {};

    Decoder(Tensors weights, Tensors gradients) {
        threshold = weights.get("threshold");
        thresholdGradient = gradients.get("threshold");
    }

    /** logit[u, q] = b + sum over k, p, t, and j that lead from p to q, of g[j, k, class(p)] * x[p, t] * A[k, t, u]. */
    void forward(float[] filters, float[][] gates, int index, Sample sample) {
        Roll x = sample.probe().x();
        pitches = x.pitches();
        int last = CODE_FILTERS * pitches.length;
        for (int term = 0; term < last; term++) {
            int p = pitches[term / CODE_FILTERS];
            int k = term % CODE_FILTERS;
            Arrays.fill(when, 0);
            for (int ts = x.row(p); ts != 0; ts &= ts - 1) {
                int first = filterAt(index, k, ts);
                for (int u = 0; u < SPAN; u++) {
                    when[u] += filters[first + u];
                }
            }
            Arrays.fill(where, 0);
            int gate = gateAt(index, k, p);
            for (int j = 0; j < MOVES; j++) {
                int q = TiedShape.target(p, j, sample.axis());
                if (Pitch.exists(q)) {
                    where[q] += gates[j][gate];
                }
            }
            whens.put(term, when);
            wheres.put(term, where);
        }
        Arrays.fill(when, threshold[0]);
        Arrays.fill(where, 1);
        whens.put(last, when);
        wheres.put(last, where);
        cells.transposedTimes(whens.top(last + 1), wheres.top(last + 1));
        cells.get(0, logits);
    }

    public float logit(int pitch, int step) {
        return logits[step * Pitch.COUNT + pitch];
    }

    /** The binary cross-entropy of the last answer, summed over its cells, each of which counts for at most 20. */
    double loss(Roll y) {
        int[] on = cells(y);
        System.arraycopy(logits, 0, errors, 0, logits.length);
        // With these signs turned, the sigmoid gives the probability of the right answer.
        Rows.scale(errors, -1);
        negate(on);
        Rows.sigmoid(errors);
        double loss = 0;
        for (int first = 0; first < errors.length; first += PER_LOGARITHM) {
            double product = 1;
            for (int cell = first; cell < first + PER_LOGARITHM; cell++) {
                product *= errors[cell];
            }
            loss -= Math.log(product);
        }
        complement(errors);
        negate(on);
        return loss;
    }

    /** Adds the gradient of the last loss. */
    void backward(float[] filtersGradient, float[][] gatesGradient, int index, Sample sample) {
        int last = CODE_FILTERS * pitches.length;
        cells.put(0, errors);
        whensGradient.top(last + 1).timesTransposed(wheres.top(last + 1), cells);
        wheresGradient.top(last + 1).times(whens.top(last + 1), cells);
        for (int term = 0; term < last; term++) {
            int p = pitches[term / CODE_FILTERS];
            int k = term % CODE_FILTERS;
            whensGradient.get(term, when);
            for (int ts = sample.probe().x().row(p); ts != 0; ts &= ts - 1) {
                int first = filterAt(index, k, ts);
                for (int u = 0; u < SPAN; u++) {
                    filtersGradient[first + u] += when[u];
                }
            }
            wheresGradient.get(term, where);
            int gate = gateAt(index, k, p);
            for (int j = 0; j < MOVES; j++) {
                int q = TiedShape.target(p, j, sample.axis());
                if (Pitch.exists(q)) {
                    gatesGradient[j][gate] += where[q];
                }
            }
        }
        whensGradient.get(last, when);
        for (float part : when) {
            thresholdGradient[0] += part;
        }
    }

    private void negate(int[] on) {
        for (int cell : on) {
            errors[cell] = -errors[cell];
        }
    }

    private static void complement(float[] probabilities) {
        for (int i = 0; i < probabilities.length; i++) {
            probabilities[i] = 1 - probabilities[i];
        }
    }

    private static int[] cells(Roll roll) {
        int[] on = new int[roll.size()];
        int count = 0;
        for (int pitch = 0; pitch < Pitch.COUNT; pitch++) {
            for (int steps = roll.row(pitch); steps != 0; steps &= steps - 1) {
                on[count++] = Integer.numberOfTrailingZeros(steps) * Pitch.COUNT + pitch;
            }
        }
        return on;
    }

    /** Where filter k's row for the lowest of some steps starts. */
    private static int filterAt(int index, int k, int steps) {
        return (index * CODE_FILTERS + k) * FILTER_SIZE + Integer.numberOfTrailingZeros(steps) * SPAN;
    }

    private static int gateAt(int index, int k, int p) {
        return index * GATES + 12 * k + p % 12;
    }
}
