package likewise.gae;

import static java.util.Objects.requireNonNull;
import static likewise.gae.TiedShape.CODE_FILTERS;
import static likewise.gae.TiedShape.FILTER_SIZE;
import static likewise.gae.TiedShape.MOVES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import likewise.music.Roll;
import likewise.music.RollPair;

/**
 * Inference with the tied gated autoencoder. It reads the change in time first, and then the change in pitch through
 * the time filters that it chose.
 *
 * <p>In the formulas, x is a window and y is its answer. t is a step of x, u a step of y, p a pitch and c a pitch
 * class. j is one of the moves from pitch to pitch that {@link TiedShape} lists, and k is one of the code's time
 * filters.
 */
public final class TiedGae implements WindowGae {
    /** The name of the recipe entry that marks a checkpoint as having learnt from a player's own pairs. */
    public static final String OWN_PAIRS = "pairs";

    private final Map<String, Linear> layers = new HashMap<>();
    private final float threshold;
    private final boolean givesOnlyNamedChanges;

    public TiedGae(Checkpoint checkpoint) {
        TiedShape shape = TiedShape.of(checkpoint);
        for (String tensor : shape.tensors().keySet()) {
            if (tensor.endsWith(".weight")) {
                String name = tensor.substring(0, tensor.lastIndexOf('.'));
                layers.put(name, new Linear(checkpoint, shape.tensors(), name));
            }
        }
        threshold = checkpoint.values("threshold", List.of(1))[0];
        givesOnlyNamedChanges = !checkpoint.recipe().containsKey(OWN_PAIRS);
    }

    @Override
    public Routes infer(List<RollPair> pairs) {
        return encode(pairs).routes();
    }

    @Override
    public int answerSteps() {
        return Roll.SPAN;
    }

    @Override
    public boolean givesOnlyNamedChanges() {
        return givesOnlyNamedChanges;
    }

    /** Infers one code from all the pairs together. */
    public TiedCode encode(List<RollPair> pairs) {
        int axis = TiedShape.axis(pairs);
        float gain = TiedShape.gain(pairs);

        // n[j, t, u] = gain * sum over p of x[p, t] * y[target(p, j), u]
        float[][] n = new float[MOVES][FILTER_SIZE];
        Coincidences.visit(pairs, axis, (j, c, tu) -> n[j][tu] += gain);
        // timeCode = sigmoid(MLP(max over j of MLP(filtered n[j-1..j+1])))
        float[][] each = relu("time.hidden", relu("time.input", linear("time.filters", n)));
        float[][] timeCode = sigmoid("time.code", relu("time.pooled", maximum(each)));
        // A[k, t, u] = MLP(timeCode)
        float[] filters = linear("time.gates", relu("time.expand", timeCode))[0];

        // f[j, k, c] = gain * sum over p of class c, t and u of x[p, t] * A[k, t, u] * y[target(p, j), u]
        float[][] f = new float[MOVES][TiedShape.FACTORS];
        Coincidences.visit(pairs, axis, (j, c, tu) -> {
            for (int k = 0; k < CODE_FILTERS; k++) {
                f[j][12 * k + c] += gain * filters[k * FILTER_SIZE + tu];
            }
        });
        float[] counts = Coincidences.classCounts(pairs);
        for (float[] row : f) {
            for (int c = 0; c < 12; c++) {
                row[12 * CODE_FILTERS + c] = gain * counts[c];
            }
        }
        float[][] h = relu("pitch.input", f);
        for (int block = 0; block < TiedShape.BLOCKS; block++) {
            // h[j] += relu(Linear(h[j-1..j+1]) + Linear(max of h over all j))
            float[][] near = linear("pitch.local" + block, h);
            float[] far = linear("pitch.global" + block, maximum(h))[0];
            for (int j = 0; j < MOVES; j++) {
                for (int i = 0; i < far.length; i++) {
                    h[j][i] += Math.max(0, near[j][i] + far[i]);
                }
            }
        }
        float[][] pitchCode = sigmoid("pitch.code", h);
        // g[j, k, c] = MLP(pitchCode[j-1..j+1])
        return new TiedCode(axis, threshold, filters, linear("pitch.gates", relu("pitch.expand", pitchCode)));
    }

    private float[][] linear(String layer, float[][] in) {
        return requireNonNull(layers.get(layer)).apply(in);
    }

    private float[][] relu(String layer, float[][] in) {
        return Linear.relu(linear(layer, in));
    }

    private float[][] sigmoid(String layer, float[][] in) {
        return Linear.sigmoid(linear(layer, in));
    }

    /** Returns a single row that holds the maximum of each column. */
    private static float[][] maximum(float[][] rows) {
        float[] maximum = rows[0].clone();
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                maximum[i] = Math.max(maximum[i], row[i]);
            }
        }
        return new float[][] {maximum};
    }
}
