package likewise.gae;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The sizes of a strand GAE.
 *
 * @param width the hidden units of the encoder
 * @param code the units of a strand's code
 * @param expanded the hidden units of the decoder
 */
public record StrandShape(int width, int code, int expanded) {

    /** The start of the names of this network's tensors, and of its entries in a recipe. */
    public static final String PREFIX = "strand.";

    /** The largest offset from the anchor's interval that has a factor, in semitones up or down. */
    public static final int MAX_OFFSET = 12;

    public static final int OFFSETS = 2 * MAX_OFFSET + 1;

    /** The number of factors f[c, o], one for each pitch class and offset. */
    public static final int FACTORS = 12 * OFFSETS;

    /**
     * The length of the input vector. It holds the factors of the notes of phrase B that are not yet explained, then
     * the factors of those that are, and then whatever else is known about the candidate.
     */
    public static final int INPUTS = 1024;

    /** The number of residual layers in the encoder. */
    public static final int BLOCKS = 2;

    /** Returns whether a checkpoint has a strand GAE. Checkpoints of version 1 have none. */
    public static boolean isIn(Checkpoint checkpoint) {
        return checkpoint.tensors().keySet().stream().anyMatch(name -> name.startsWith(PREFIX));
    }

    /** Reads the sizes off a checkpoint's tensors. */
    public static StrandShape of(Checkpoint checkpoint) {
        return new StrandShape(
                Tensor.count(checkpoint.tensor("strand.input.bias").shape()),
                Tensor.count(checkpoint.tensor("strand.code.bias").shape()),
                Tensor.count(checkpoint.tensor("strand.expand.bias").shape()));
    }

    /**
     * Returns the shape of every tensor, laid out as in {@link TiedShape#tensors}. The last layer has an output for
     * each factor, and one more for the gate.
     */
    public Map<String, List<Integer>> tensors() {
        Map<String, List<Integer>> shapes = new LinkedHashMap<>();
        TiedShape.addLayer(shapes, "strand.input", 1, INPUTS, width, 1);
        for (int block = 0; block < BLOCKS; block++) {
            TiedShape.addLayer(shapes, "strand.block" + block, 1, width, width, 1);
        }
        TiedShape.addLayer(shapes, "strand.score", 1, width, 1, 1);
        TiedShape.addLayer(shapes, "strand.code", 1, width, code, 1);
        TiedShape.addLayer(shapes, "strand.expand", 1, code, expanded, 1);
        TiedShape.addLayer(shapes, "strand.pitch", 1, expanded, FACTORS + 1, 1);
        return shapes;
    }
}
