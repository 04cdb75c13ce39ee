package likewise.training.loop;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Tensor;
import likewise.gae.TiedShape;
import likewise.training.layers.Tensors;

/** A run as it stands after some steps. Saved, it is a playable checkpoint that also holds the optimiser. */
public record TrainingState(Tensors weights, Adam adam, int step) {
    private static final String STEP = "completedSteps";
    private static final String MEAN = "adam.mean.";
    private static final String SQUARE = "adam.square.";

    static TrainingState read(Path file, Recipe recipe) {
        Checkpoint saved = Checkpoint.read(file);
        Map<String, String> savedRecipe = new TreeMap<>(saved.recipe());
        String step = Objects.toString(savedRecipe.remove(STEP));
        if (!savedRecipe.equals(recipe.describe())
                || !TiedShape.of(saved).equals(recipe.shape())
                || !step.matches("\\d{1,9}")) {
            throw new LikewiseException(file + " holds an unfinished run with other options (steps "
                    + savedRecipe.get("steps") + ", seed " + savedRecipe.get("seed") + ", music "
                    + savedRecipe.get("music") + "). Repeat those to resume it, or delete it to start afresh.");
        }
        Adam adam = new Adam(Tensors.read(saved, MEAN), Tensors.read(saved, SQUARE));
        return new TrainingState(Tensors.read(saved, ""), adam, Integer.parseInt(step));
    }

    void write(Path file, Recipe recipe) {
        Map<String, Tensor> tensors = weights.tensors("");
        tensors.putAll(adam.mean().tensors(MEAN));
        tensors.putAll(adam.square().tensors(SQUARE));
        Map<String, String> described = new TreeMap<>(recipe.describe());
        described.put(STEP, String.valueOf(step));
        new Checkpoint(TiedShape.MODEL, described, tensors).write(file);
    }

    TrainingState next() {
        return new TrainingState(weights, adam, step + 1);
    }

    Checkpoint checkpoint(Recipe recipe) {
        return new Checkpoint(TiedShape.MODEL, recipe.describe(), weights.tensors(""));
    }
}
