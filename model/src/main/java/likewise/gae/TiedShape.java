package likewise.gae;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import likewise.music.Roll;
import likewise.music.RollPair;

/**
 * The sizes of a tied GAE. The network applies the same weights to each of a list of <em>moves</em>, which are the ways
 * to get from a pitch p to another. The intervals p + d come first, and then the mirrors axis - p + d.
 *
 * @param filters the number of fixed time filters in the encoder's first layer
 * @param width the hidden units of every layer
 * @param code the units of the time code, and of the pitch code for each move
 */
public record TiedShape(int filters, int width, int code) {
    public static final String MODEL = "tied-gae";

    /** The widest interval among the moves, in semitones up or down. */
    public static final int MAX_INTERVAL = 24;

    /** The largest d among the mirrors, in semitones up or down. */
    public static final int MIRROR_REACH = 9;

    public static final int INTERVALS = 2 * MAX_INTERVAL + 1;

    /** The number of moves, intervals and mirrors together. */
    public static final int MOVES = INTERVALS + 2 * MIRROR_REACH + 1;

    /** The number of entries in one time filter, which has one for each step of x and step of y. */
    public static final int FILTER_SIZE = Roll.STEPS * Roll.SPAN;

    /** How many time filters a code holds, each with its own pitch gates. */
    public static final int CODE_FILTERS = 2;

    /**
     * The pitch encoder's inputs for each move: a factor for each time filter and pitch class, and then each pitch
     * class's share of x.
     */
    public static final int FACTORS = 12 * CODE_FILTERS + 12;

    /** The pitch gates for each move: one for each time filter and pitch class. */
    public static final int GATES = 12 * CODE_FILTERS;

    /** The number of residual blocks in the pitch encoder. */
    public static final int BLOCKS = 2;

    /** Reads the sizes off a checkpoint's tensors. */
    public static TiedShape of(Checkpoint checkpoint) {
        return new TiedShape(
                Tensor.count(checkpoint.tensor("time.filters.bias").shape()),
                Tensor.count(checkpoint.tensor("time.hidden.bias").shape()),
                Tensor.count(checkpoint.tensor("time.code.bias").shape()));
    }

    /** Returns the pitch that a move leads to from a pitch. */
    public static int target(int pitch, int move, int axis) {
        return move < INTERVALS ? pitch + move - MAX_INTERVAL : axis - pitch + move - INTERVALS - MIRROR_REACH;
    }

    /**
     * Returns the sum of a pitch and its image in the central mirror. It is the multiple of 12 nearest to the middle of
     * x's range plus the middle of y's, averaged over the pairs.
     */
    public static int axis(List<RollPair> pairs) {
        double sum = 0;
        for (RollPair pair : pairs) {
            for (int[] pitches : List.of(pair.x().pitches(), pair.y().pitches())) {
                sum += pitches.length == 0 ? 0 : (pitches[0] + pitches[pitches.length - 1]) / 2.0;
            }
        }
        return 12 * (int) Math.round(sum / pairs.size() / 12);
    }

    /** Returns the gain on the factors, 8 / |x|, where |x| counts the cells of x that are on in all the pairs. */
    public static float gain(List<RollPair> pairs) {
        return 8f / Math.max(1, pairs.stream().mapToInt(pair -> pair.x().size()).sum());
    }

    /**
     * Returns the shape of every tensor, by name. A layer's weight is [taps, inputs, outputs], where three taps read a
     * move and its two neighbours. Its bias is [moves, outputs] if the layer must know which move it is at, and
     * otherwise [1, outputs].
     */
    public Map<String, List<Integer>> tensors() {
        Map<String, List<Integer>> shapes = new LinkedHashMap<>();
        addLayer(shapes, "time.filters", 1, FILTER_SIZE, filters, 1);
        addLayer(shapes, "time.input", 3, filters, width, MOVES);
        addLayer(shapes, "time.hidden", 1, width, width, 1);
        addLayer(shapes, "time.pooled", 1, width, width, 1);
        addLayer(shapes, "time.code", 1, width, code, 1);
        addLayer(shapes, "time.expand", 1, code, width, 1);
        addLayer(shapes, "time.gates", 1, width, CODE_FILTERS * FILTER_SIZE, 1);
        addLayer(shapes, "pitch.input", 3, FACTORS, width, MOVES);
        for (int block = 0; block < BLOCKS; block++) {
            addLayer(shapes, "pitch.local" + block, 3, width, width, 1);
            addLayer(shapes, "pitch.global" + block, 1, width, width, 1);
        }
        addLayer(shapes, "pitch.code", 1, width, code, 1);
        addLayer(shapes, "pitch.expand", 3, code, width, MOVES);
        addLayer(shapes, "pitch.gates", 1, width, GATES, 1);
        shapes.put("threshold", List.of(1));
        return shapes;
    }

    /** Adds the shapes of one layer's weight and bias. */
    static void addLayer(Map<String, List<Integer>> shapes, String name, int taps, int in, int out, int biases) {
        shapes.put(name + ".weight", List.of(taps, in, out));
        shapes.put(name + ".bias", List.of(biases, out));
    }
}
