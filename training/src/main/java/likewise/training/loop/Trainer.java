package likewise.training.loop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.gae.Checkpoint;
import likewise.gae.TiedGae;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Evaluation;
import likewise.training.matrices.Rows;
import likewise.training.music.Music;
import likewise.training.tied.Network;

/** Runs a recipe, saving as it goes, and picks up a saved run where it stopped. */
public final class Trainer {
    /** Hears of each step. */
    public interface Progress {
        /** The F1 is that of the latest validation. */
        void stepped(int step, double loss, double validationF1);
    }

    private static final int SAVE_EVERY_STEPS = 500;
    private static final int VALIDATION_TRIALS = 6;

    private final Recipe recipe;
    private final Music validation;
    private final Path output;

    public Trainer(Recipe recipe, Music validation, Path output) {
        this.recipe = recipe;
        this.validation = validation;
        this.output = output;
    }

    /** Where the unfinished run is kept. The output itself is replaced only by a finished one. */
    public Path partial() {
        return output.resolveSibling(output.getFileName() + ".partial");
    }

    public TrainingState startingPoint(Tensors firstWeights) {
        AtomicFile.checkWritable(output);
        return Files.exists(partial())
                ? TrainingState.read(partial(), recipe)
                : new TrainingState(firstWeights, new Adam(recipe.shape()), 0);
    }

    public Checkpoint run(TrainingState from, Progress progress) {
        TrainingState state = from;
        List<Network> shards = IntStream.range(0, Recipe.SHARDS)
                .mapToObj(shard -> new Network(from.weights()))
                .toList();
        int saveEvery = Math.max(1, Math.min(SAVE_EVERY_STEPS, recipe.steps() / 10));
        double f1 = validate(state);
        while (state.step() < recipe.steps()) {
            state = state.next();
            double loss = step(state, shards);
            if (state.step() % saveEvery == 0 || state.step() == recipe.steps()) {
                state.write(partial(), recipe);
                f1 = validate(state);
            }
            progress.stepped(state.step(), loss, f1);
        }
        Checkpoint result = state.checkpoint(recipe);
        result.write(output);
        try {
            Files.deleteIfExists(partial());
        } catch (IOException e) {
            throw new LikewiseException("Training is done, but " + partial() + " could not be removed. Delete it.", e);
        }
        return result;
    }

    /** Returns the mean loss of a sample. */
    private double step(TrainingState state, List<Network> shards) {
        double loss = IntStream.range(0, shards.size())
                .parallel()
                .mapToDouble(shard -> lossAndGradient(shards.get(shard), recipe.random(state.step(), shard)))
                .sum();
        Tensors gradients = shards.get(0).gradients();
        shards.stream().skip(1).forEach(shard -> gradients.add(shard.gradients()));
        if (!Double.isFinite(loss + gradients.norm())) {
            throw new LikewiseException(
                    "The loss stopped being a number at step " + state.step() + ". The last good state, if any, is in "
                            + partial() + "; train to another file with another --seed.");
        }
        state.adam().update(state.weights(), gradients, Recipe.BATCH_SAMPLES, state.step(), recipe.rate(state.step()));
        decay(state.weights(), (float) (1 - Recipe.WEIGHT_DECAY * recipe.rate(state.step())));
        return loss / Recipe.BATCH_SAMPLES;
    }

    private static void decay(Tensors weights, float factor) {
        for (String name : weights.names()) {
            if (name.endsWith(".weight")) {
                Rows.scale(weights.get(name), factor);
            }
        }
    }

    private double lossAndGradient(Network shard, SplittableRandom random) {
        return shard.lossAndGradient(recipe.curriculum().batch(Recipe.BATCH_SAMPLES / Recipe.SHARDS, random));
    }

    private double validate(TrainingState state) {
        TiedGae model = new TiedGae(state.checkpoint(recipe));
        return Evaluation.meanF1(new Evaluation(model, validation, VALIDATION_TRIALS, ~recipe.seed()).run());
    }
}
