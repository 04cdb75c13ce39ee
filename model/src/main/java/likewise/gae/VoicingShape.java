package likewise.gae;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The sizes of a voicing GAE.
 *
 * @param width the hidden units of every layer
 * @param code the units of a figure's code
 */
public record VoicingShape(int width, int code) {
    /** The start of the names of this network's tensors, and of its entries in a recipe. */
    public static final String PREFIX = "voicing.";

    /** The most hidden units that a layer may have, since the note path's working arrays have a fixed size. */
    static final int MAX_WIDTH = 256;

    /** Returns whether a checkpoint has a voicing GAE. Checkpoints before version 3 have none. */
    public static boolean isIn(Checkpoint checkpoint) {
        return checkpoint.tensors().keySet().stream().anyMatch(name -> name.startsWith(PREFIX));
    }

    /** Reads the sizes off a checkpoint's tensors. */
    static VoicingShape of(Checkpoint checkpoint) {
        return new VoicingShape(
                Math.min(
                        MAX_WIDTH,
                        Tensor.count(checkpoint.tensor("voicing.tone.bias").shape())),
                Tensor.count(checkpoint.tensor("voicing.code.bias").shape()));
    }

    /** Returns the shape of every tensor, laid out as in {@link TiedShape#tensors}. */
    public Map<String, List<Integer>> tensors() {
        Map<String, List<Integer>> shapes = new LinkedHashMap<>();
        TiedShape.addLayer(shapes, "voicing.tone", 1, VoicingInput.TONE_INPUTS, width, 1);
        TiedShape.addLayer(shapes, "voicing.factors", 1, width, width, 1);
        TiedShape.addLayer(shapes, "voicing.code", 1, width, code, 1);
        TiedShape.addLayer(shapes, "voicing.expand", 1, code, width, 1);
        TiedShape.addLayer(shapes, "voicing.chord", 1, VoicingInput.CHORD_INPUTS, width, 1);
        TiedShape.addLayer(shapes, "voicing.gates", 1, width, width, 1);
        TiedShape.addLayer(shapes, "voicing.hidden", 1, width, width, 1);
        TiedShape.addLayer(shapes, "voicing.pitch", 1, width, VoicingTerms.OUTPUTS, 1);
        return shapes;
    }
}
