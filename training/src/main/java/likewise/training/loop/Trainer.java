package likewise.training.loop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.gae.Checkpoint;
import likewise.gae.Tensor;
import likewise.gae.TiedShape;
import likewise.training.layers.Learner;
import likewise.training.layers.Tensors;
import likewise.training.matrices.Rows;

/** Runs courses one after another, saving as it goes, and picks up a saved run where it stopped. */
public final class Trainer {
    /** Hears of each step. */
    public interface Progress {
        /** The score is that of the latest validation. */
        void stepped(int step, double loss, double validationScore);
    }

    /** Is told of each course as it starts, with the steps that a saved run has done of it. */
    public interface Watcher {
        Progress starting(Course<?> course, int stepsDone);
    }

    private static final int SAVE_EVERY_STEPS = 500;

    private final List<Course<?>> courses;
    private final Checkpoint kept;
    private final Path output;

    /** {@code kept} holds the networks that no course trains, which go into the output as they are. */
    public Trainer(List<Course<?>> courses, Checkpoint kept, Path output) {
        this.courses = courses;
        this.kept = kept;
        this.output = output;
    }

    /** Where the unfinished run is kept. The output itself is replaced only by a finished one. */
    public Path partial() {
        return output.resolveSibling(output.getFileName() + ".partial");
    }

    public Checkpoint run(Watcher watcher) {
        AtomicFile.checkWritable(output);
        Checkpoint saved = Files.exists(partial()) ? Checkpoint.read(partial()) : null;
        int resumed = saved == null ? -1 : courseUnderWay(saved);
        Map<String, Tensor> finished = kept.tensors();
        for (int i = 0; i < courses.size(); i++) {
            Course<?> course = courses.get(i);
            Map<String, List<Integer>> shapes = course.weights().shapes();
            TrainingState state = new TrainingState(course.weights(), new Adam(shapes), 0);
            if (saved != null && i < resumed) {
                state = new TrainingState(Tensors.read(saved, shapes, ""), state.adam(), 0);
            } else {
                state = saved != null && i == resumed ? TrainingState.read(saved, shapes) : state;
                run(course, state, describe(i + 1), finished, watcher.starting(course, state.step()));
            }
            finished = state.with(finished);
        }
        Map<String, String> recipe = describe(courses.size());
        recipe.putAll(kept.recipe());
        Checkpoint result = new Checkpoint(TiedShape.MODEL, recipe, finished);
        result.write(output);
        try {
            Files.deleteIfExists(partial());
        } catch (IOException e) {
            throw new LikewiseException("Training is done, but " + partial() + " could not be removed. Delete it.", e);
        }
        return result;
    }

    private int courseUnderWay(Checkpoint saved) {
        return IntStream.range(0, courses.size())
                .filter(i -> TrainingState.isOf(saved, describe(i + 1)))
                .findFirst()
                .orElseThrow(() -> new LikewiseException(partial() + " holds an unfinished run with other options ("
                        + saved.recipe().entrySet().stream()
                                .filter(entry -> entry.getKey().matches("(.*\\.)?(steps|seed|music)"))
                                .map(entry -> entry.getKey() + " " + entry.getValue())
                                .collect(Collectors.joining(", "))
                        + "). Repeat those to resume it, or delete it to start afresh."));
    }

    /** The recipe of the first so many courses. */
    private Map<String, String> describe(int count) {
        Map<String, String> entries = new TreeMap<>();
        courses.subList(0, count).forEach(course -> entries.putAll(course.describe()));
        return entries;
    }

    private <S> void run(
            Course<S> course,
            TrainingState from,
            Map<String, String> described,
            Map<String, Tensor> finished,
            Progress progress) {
        Recipe<S> recipe = course.recipe();
        List<Learner<S>> shards = Stream.generate(() -> course.network().apply(from.weights()))
                .limit(Recipe.SHARDS)
                .toList();
        DoubleSupplier validation = () ->
                course.validation().applyAsDouble(new Checkpoint(TiedShape.MODEL, described, from.with(finished)));
        int saveEvery = Math.max(1, Math.min(SAVE_EVERY_STEPS, recipe.steps() / 10));
        double score = validation.getAsDouble();
        TrainingState state = from;
        while (state.step() < recipe.steps()) {
            state = state.next();
            double loss = step(recipe, state, shards);
            if (state.step() % saveEvery == 0 || state.step() == recipe.steps()) {
                state.write(partial(), described, finished);
                score = validation.getAsDouble();
            }
            progress.stepped(state.step(), loss, score);
        }
    }

    /** Returns the mean loss of a sample. */
    private <S> double step(Recipe<S> recipe, TrainingState state, List<Learner<S>> shards) {
        double loss = IntStream.range(0, shards.size())
                .parallel()
                .mapToDouble(shard -> shards.get(shard)
                        .lossAndGradient(recipe.curriculum()
                                .batch(Recipe.BATCH_SAMPLES / Recipe.SHARDS, recipe.random(state.step(), shard))))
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
}
