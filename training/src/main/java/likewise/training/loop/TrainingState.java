package likewise.training.loop;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import likewise.gae.Checkpoint;
import likewise.gae.Tensor;
import likewise.gae.TiedShape;
import likewise.training.layers.Tensors;

/** One course as it stands after some steps. Saved, it is a playable checkpoint that also holds the optimiser. */
record TrainingState(Tensors weights, Adam adam, int step) {
    private static final String STEP = "completedSteps";
    private static final String MEAN = "adam.mean.";
    private static final String SQUARE = "adam.square.";

    /** Whether a file was saved by a run whose courses, up to the one under way, had these entries. */
    static boolean isOf(Checkpoint saved, Map<String, String> recipe) {
        Map<String, String> savedRecipe = new TreeMap<>(saved.recipe());
        return Objects.toString(savedRecipe.remove(STEP)).matches("\\d{1,9}") && savedRecipe.equals(recipe);
    }

    static TrainingState read(Checkpoint saved, Map<String, List<Integer>> shapes) {
        Adam adam = new Adam(Tensors.read(saved, shapes, MEAN), Tensors.read(saved, shapes, SQUARE));
        return new TrainingState(
                Tensors.read(saved, shapes, ""),
                adam,
                Integer.parseInt(saved.recipe().get(STEP)));
    }

    /** Saves it beside the tensors that are finished. */
    void write(Path file, Map<String, String> recipe, Map<String, Tensor> finished) {
        Map<String, Tensor> tensors = with(finished);
        tensors.putAll(adam.mean().tensors(MEAN));
        tensors.putAll(adam.square().tensors(SQUARE));
        Map<String, String> described = new TreeMap<>(recipe);
        described.put(STEP, String.valueOf(step));
        new Checkpoint(TiedShape.MODEL, described, tensors).write(file);
    }

    TrainingState next() {
        return new TrainingState(weights, adam, step + 1);
    }

    Map<String, Tensor> with(Map<String, Tensor> finished) {
        Map<String, Tensor> tensors = new TreeMap<>(finished);
        tensors.putAll(weights.tensors(""));
        return tensors;
    }
}
