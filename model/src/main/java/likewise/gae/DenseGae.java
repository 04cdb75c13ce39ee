package likewise.gae;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import likewise.music.Roll;
import likewise.music.RollPair;

/**
 * Inference with the dense gated autoencoder of Lattner, Grachten and Widmer. It sees 8 steps of the pitches 36 to 100,
 * and answers no other pitch. Its tensors are U and V [cells, factors], W [factors, mappings], and the biases
 * mapping.bias [1, mappings], x.bias and y.bias [1, cells].
 */
public final class DenseGae implements WindowGae {
    public static final String MODEL = "gae";
    public static final int LOWEST = 36;
    public static final int HIGHEST = 100;

    /**
     * The number of cells that the network sees. The cell of a pitch and a step has the index (pitch - LOWEST) * 8 +
     * step.
     */
    public static final int CELLS = (HIGHEST - LOWEST + 1) * Roll.STEPS;

    private final int factors;
    private final int mappings;
    private final float[] u;
    private final float[] v;

    /** V transposed, so that the decoder's inner loop runs along one array and the JIT can vectorise it. */
    private final float[][] vByFactor;

    private final float[] w;
    private final float[] mappingBias;
    private final float[] yBias;

    DenseGae(Checkpoint checkpoint) {
        factors = Tensor.count(checkpoint.tensor("U").shape()) / CELLS;
        mappings = Tensor.count(checkpoint.tensor("mapping.bias").shape());
        u = checkpoint.values("U", List.of(CELLS, factors));
        v = checkpoint.values("V", List.of(CELLS, factors));
        vByFactor = new float[factors][CELLS];
        for (int i = 0; i < v.length; i++) {
            vByFactor[i % factors][i / factors] = v[i];
        }
        w = checkpoint.values("W", List.of(factors, mappings));
        mappingBias = checkpoint.values("mapping.bias", List.of(1, mappings));
        yBias = checkpoint.values("y.bias", List.of(1, CELLS));
    }

    /**
     * Returns the indices of the cells that are on in a roll, in rising order, leaving out those that the network
     * cannot see.
     */
    public static int[] cells(Roll roll) {
        int[] cells = new int[roll.size()];
        int count = 0;
        for (int pitch = LOWEST; pitch <= HIGHEST; pitch++) {
            for (int steps = roll.row(pitch) & ((1 << Roll.STEPS) - 1); steps != 0; steps &= steps - 1) {
                cells[count++] = (pitch - LOWEST) * Roll.STEPS + Integer.numberOfTrailingZeros(steps);
            }
        }
        return count == cells.length ? cells : Arrays.copyOf(cells, count);
    }

    @Override
    public Routes infer(List<RollPair> pairs) {
        float[] gates = gates(pairs);
        // Reading a pair tries many codes on a few cells each, so a cell's routes are worked out only on demand.
        return new Routes((pitch, step) -> pitch < LOWEST || pitch > HIGHEST
                ? List.of()
                : routesFrom((pitch - LOWEST) * Roll.STEPS + step, gates));
    }

    @Override
    public int answerSteps() {
        return Roll.STEPS;
    }

    @Override
    public boolean givesOnlyNamedChanges() {
        return false;
    }

    /**
     * Infers the code m from some pairs, and returns the gate g that it puts on each factor.
     *
     * <pre>
     * m = sigmoid(b + the mean over the pairs of (x U * y V) W)
     * g = W m
     * </pre>
     */
    private float[] gates(List<RollPair> pairs) {
        float[] products = new float[factors];
        for (RollPair pair : pairs) {
            float[] fx = responses(u, pair.x());
            float[] fy = responses(v, pair.y());
            for (int f = 0; f < factors; f++) {
                products[f] += fx[f] * fy[f] / pairs.size();
            }
        }
        float[] gates = new float[factors];
        for (int m = 0; m < mappings; m++) {
            double sum = mappingBias[m];
            for (int f = 0; f < factors; f++) {
                sum += products[f] * w[f * mappings + m];
            }
            float mapping = (float) (1 / (1 + Math.exp(-sum)));
            for (int f = 0; f < factors; f++) {
                gates[f] += w[f * mappings + m] * mapping;
            }
        }
        return gates;
    }

    /** Returns each factor's response to a roll: x U or y V, according to which filters are given. */
    private float[] responses(float[] filters, Roll roll) {
        float[] responses = new float[factors];
        for (int cell : cells(roll)) {
            for (int f = 0; f < factors; f++) {
                responses[f] += filters[cell * factors + f];
            }
        }
        return responses;
    }

    /**
     * Feeds one cell to the decoder alone, and returns the cells that it turns on.
     *
     * <pre>
     * logit[to] = b[to] + sum over f of U[from, f] * g[f] * V[to, f]
     * </pre>
     *
     * <p>Only the pitch with the highest logit is kept. In training, the window's other cells held rival pitches down,
     * which a cell alone cannot do, and no change that this network learns adds a voice.
     */
    private List<Routes.Route> routesFrom(int from, float[] gates) {
        float[] logits = yBias.clone();
        for (int f = 0; f < factors; f++) {
            float gated = u[from * factors + f] * gates[f];
            float[] filter = vByFactor[f];
            for (int to = 0; to < CELLS; to++) {
                logits[to] += gated * filter[to];
            }
        }
        int best = 0;
        for (int to = 1; to < CELLS; to++) {
            best = logits[to] > logits[best] ? to : best;
        }
        int row = best / Roll.STEPS;
        List<Routes.Route> routes = new ArrayList<>();
        for (int step = 0; step < Roll.STEPS; step++) {
            if (logits[row * Roll.STEPS + step] > 0) {
                routes.add(new Routes.Route(LOWEST + row, step));
            }
        }
        return routes;
    }
}
