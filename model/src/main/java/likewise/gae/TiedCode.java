package likewise.gae;

import static likewise.gae.TiedShape.CODE_FILTERS;
import static likewise.gae.TiedShape.FILTER_SIZE;
import static likewise.gae.TiedShape.MOVES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import likewise.music.Roll;

/**
 * A code of the tied GAE, expanded to the time filters and pitch gates that decode it. The letters in the formulas are
 * those of {@link TiedGae}.
 */
public final class TiedCode {
    private final int axis;

    /** The decoder's bias b, which is the logit of a cell that nothing leads to. */
    private final float threshold;

    /** The time filters A[k, t, u], which say how strongly step t of the window leads to step u of the answer. */
    private final float[] filters;

    /** The pitch gates g[j][k, c], which say how strongly pitch class c takes move j through time filter k. */
    private final float[][] gates;

    TiedCode(int axis, float threshold, float[] filters, float[][] gates) {
        this.axis = axis;
        this.threshold = threshold;
        this.filters = filters;
        this.gates = gates;
    }

    /**
     * Returns what a cell of pitch class c at step t adds to the logit of the cell that move j leads to at step u. That
     * is the sum over k of g[j][k, c] * A[k, t, u].
     */
    private float contribution(int c, int t, int j, int u) {
        float sum = 0;
        for (int k = 0; k < CODE_FILTERS; k++) {
            sum += gates[j][12 * k + c] * filters[k * FILTER_SIZE + t * Roll.SPAN + u];
        }
        return sum;
    }

    /** Returns the decoder's logit for one cell of the answer to a whole window x. */
    public float logit(Roll x, int pitch, int step) {
        float logit = threshold;
        for (int p : x.pitches()) {
            for (int j = 0; j < MOVES; j++) {
                for (int t = 0; TiedShape.target(p, j, axis) == pitch && t < Roll.STEPS; t++) {
                    logit += x.isOn(p, t) ? contribution(p % 12, t, j, step) : 0;
                }
            }
        }
        return logit;
    }

    /** Compiles the code, by feeding each cell of a window to the decoder alone and noting which cells it turns on. */
    public Routes routes() {
        // Entry c * 8 + t lists the cells that pitch class c at step t turns on, each as j * SPAN + u.
        int[][] turnedOn = new int[12 * Roll.STEPS][];
        int[] found = new int[MOVES * Roll.SPAN];
        for (int cell = 0; cell < turnedOn.length; cell++) {
            int count = 0;
            for (int j = 0; j < MOVES; j++) {
                for (int u = 0; u < Roll.SPAN; u++) {
                    if (threshold + contribution(cell / Roll.STEPS, cell % Roll.STEPS, j, u) > 0) {
                        found[count++] = j * Roll.SPAN + u;
                    }
                }
            }
            turnedOn[cell] = Arrays.copyOf(found, count);
        }
        return new Routes((pitch, step) -> {
            List<Routes.Route> routes = new ArrayList<>();
            for (int ju : turnedOn[Math.floorMod(pitch, 12) * Roll.STEPS + step]) {
                routes.add(new Routes.Route(TiedShape.target(pitch, ju / Roll.SPAN, axis), ju % Roll.SPAN));
            }
            return routes;
        });
    }
}
