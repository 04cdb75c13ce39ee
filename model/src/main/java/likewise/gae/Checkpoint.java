package likewise.gae;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * Trained weights and the recipe that made them. On disk it is a safetensors file; docs/formats.md has the layout.
 *
 * @param model the kind of network that reads windows: "tied-gae", or "gae" for the paper's dense one
 * @param recipe the settings that training used, by name
 * @param tensors the weights of all the networks, by name
 */
public record Checkpoint(String model, Map<String, String> recipe, Map<String, Tensor> tensors) {
    private static final String SHIPPED = "likewise.safetensors";
    private static final int MAX_MEGABYTES = 64;

    private static @Nullable Checkpoint decodedShipped;

    public Checkpoint {
        recipe = Collections.unmodifiableMap(new TreeMap<>(recipe));
        tensors = Collections.unmodifiableMap(new TreeMap<>(tensors));
    }

    /** Returns the checkpoint inside this library. It is decoded once. */
    public static synchronized Checkpoint shipped() {
        if (decodedShipped == null) {
            decodedShipped = Safetensors.decode(InputFile.readShipped(SHIPPED), "The shipped checkpoint");
        }
        return decodedShipped;
    }

    public static Checkpoint read(Path file) {
        return Safetensors.decode(InputFile.read(file, "checkpoint", MAX_MEGABYTES), file.toString());
    }

    public void write(Path file) {
        AtomicFile.write(file, Safetensors.encode(this));
    }

    /** Returns a checkpoint with only the tensors and recipe entries whose names pass a test. */
    public Checkpoint only(Predicate<String> names) {
        return new Checkpoint(model, only(recipe, names), only(tensors, names));
    }

    private static <T> Map<String, T> only(Map<String, T> entries, Predicate<String> names) {
        Map<String, T> kept = new TreeMap<>(entries);
        kept.keySet().removeIf(names.negate());
        return kept;
    }

    public Tensor tensor(String name) {
        Tensor tensor = tensors.get(name);
        if (tensor == null) {
            throw new LikewiseException("The checkpoint lacks the tensor " + name + ". Train it again.");
        }
        return tensor;
    }

    /**
     * Returns a copy of a tensor's values.
     *
     * @throws LikewiseException if the tensor is missing, or does not have the given shape
     */
    public float[] values(String name, List<Integer> shape) {
        Tensor tensor = tensor(name);
        if (!tensor.shape().equals(shape)) {
            throw new LikewiseException("The checkpoint's tensor " + name + " has the shape " + tensor.shape()
                    + " where " + shape + " is needed. Train it again.");
        }
        return tensor.values();
    }
}
