package likewise.training;

import static likewise.gae.TiedShape.FILTER;
import static likewise.gae.TiedShape.GATES;
import static likewise.gae.TiedShape.POSITIONS;
import static likewise.gae.TiedShape.RANK;
import static likewise.music.Roll.SPAN;

import java.util.Arrays;
import likewise.gae.TiedShape;
import likewise.music.Pitch;
import likewise.music.Roll;

/** Applies one sample's filters and gates to its probe, scores the answer, and passes the error back. */
final class Decoder {
    /** A cell this far on its right side has an error below 1e-6, which is not worth passing back. */
    private static final float SETTLED = 14;

    private final float[] threshold;
    private final float[] thresholdGradient;
    private final float[] logits = new float[Pitch.COUNT * SPAN];
    private final float[] errors = new float[logits.length];
    private final boolean[] unsettled = new boolean[Pitch.COUNT];
    private final float[] filtered = new float[SPAN];
    private final float[] filteredGradient = new float[SPAN];

    Decoder(Tensors weights, Tensors gradients) {
        threshold = weights.get("threshold");
        thresholdGradient = gradients.get("threshold");
    }

    /** logit[q, u] = b + sum over k, and p and j that lead to q, of g[j, k, class(p)] * xk[k, p, u]. */
    void forward(float[] filters, float[] gates, int index, Sample sample) {
        Roll x = sample.probe().x();
        Arrays.fill(logits, threshold[0]);
        for (int p : x.pitches()) {
            for (int k = 0; k < RANK; k++) {
                filter(filters, index, k, x.row(p));
                for (int j = 0; j < POSITIONS; j++) {
                    int q = TiedShape.target(p, j, sample.axis());
                    if (Pitch.exists(q)) {
                        float gate = gates[gateAt(index, j, k, p)];
                        for (int u = 0; u < SPAN; u++) {
                            logits[q * SPAN + u] += gate * filtered[u];
                        }
                    }
                }
            }
        }
    }

    float logit(int pitch, int step) {
        return logits[pitch * SPAN + step];
    }

    /** The binary cross-entropy of the last answer, summed over its cells. */
    double loss(Roll y) {
        double loss = 0;
        for (int pitch = 0; pitch < Pitch.COUNT; pitch++) {
            unsettled[pitch] = false;
            int row = y.row(pitch);
            for (int u = 0; u < SPAN; u++) {
                float sign = (row >> u & 1) == 1 ? -1 : 1;
                float wrongness = sign * logits[pitch * SPAN + u];
                float error = 0;
                if (!(wrongness < -SETTLED)) {
                    double tail = Math.exp(-Math.abs(wrongness));
                    loss += Math.max(wrongness, 0) + (tail < 1e-3 ? tail : Math.log(1 + tail));
                    error = sign * (float) ((wrongness > 0 ? 1 : tail) / (1 + tail));
                    unsettled[pitch] = true;
                }
                errors[pitch * SPAN + u] = error;
                thresholdGradient[0] += error;
            }
        }
        return loss;
    }

    /** Adds the gradient of the last loss. */
    void backward(
            float[] filters, float[] filtersGradient, float[] gates, float[] gatesGradient, int index, Sample sample) {
        Roll x = sample.probe().x();
        for (int p : x.pitches()) {
            for (int k = 0; k < RANK; k++) {
                filter(filters, index, k, x.row(p));
                Arrays.fill(filteredGradient, 0);
                for (int j = 0; j < POSITIONS; j++) {
                    int q = TiedShape.target(p, j, sample.axis());
                    if (Pitch.exists(q) && unsettled[q]) {
                        float gate = gates[gateAt(index, j, k, p)];
                        float gateGradient = 0;
                        for (int u = 0; u < SPAN; u++) {
                            gateGradient += errors[q * SPAN + u] * filtered[u];
                            filteredGradient[u] += errors[q * SPAN + u] * gate;
                        }
                        gatesGradient[gateAt(index, j, k, p)] += gateGradient;
                    }
                }
                for (int ts = x.row(p); ts != 0; ts &= ts - 1) {
                    for (int u = 0; u < SPAN; u++) {
                        filtersGradient[filterAt(index, k, ts) + u] += filteredGradient[u];
                    }
                }
            }
        }
    }

    /** xk[k, p, u] = sum over t of x[p, t] * A[k, t, u]. */
    private void filter(float[] filters, int index, int k, int row) {
        Arrays.fill(filtered, 0);
        for (int ts = row; ts != 0; ts &= ts - 1) {
            for (int u = 0; u < SPAN; u++) {
                filtered[u] += filters[filterAt(index, k, ts) + u];
            }
        }
    }

    /** Where filter k's row for the lowest of some steps starts. */
    private static int filterAt(int index, int k, int steps) {
        return (index * RANK + k) * FILTER + Integer.numberOfTrailingZeros(steps) * SPAN;
    }

    private static int gateAt(int index, int j, int k, int p) {
        return (index * POSITIONS + j) * GATES + 12 * k + p % 12;
    }
}
