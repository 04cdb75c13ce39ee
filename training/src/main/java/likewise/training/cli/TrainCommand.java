package likewise.training.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Gae;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Combination;
import likewise.training.lessons.Curriculum;
import likewise.training.lessons.NamedChanges;
import likewise.training.lessons.OwnChange;
import likewise.training.lessons.OwnLessons;
import likewise.training.loop.Recipe;
import likewise.training.loop.Trainer;
import likewise.training.loop.TrainingState;
import likewise.training.music.Corpus;
import likewise.training.music.GeneratedMusic;
import likewise.training.music.Music;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "train",
        sortOptions = false,
        description = "Train a checkpoint. After an interruption, the same command resumes it.")
final class TrainCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "MIDI files to train on (default: generated music).")
    private @Nullable Path folder;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where the checkpoint goes (default: ${DEFAULT-VALUE}).")
    private Path output = Path.of("likewise.safetensors");

    @Mixin
    private PairOptions pairs = new PairOptions();

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Batches to train on (default: " + Recipe.SHIPPED_STEPS + ", or " + OwnLessons.STEPS
                    + " with --pairs).")
    private @Nullable Integer steps;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = "--hold-out",
            split = ",",
            paramLabel = "PITCH:TIME",
            description = "Combinations to keep out of training, such as inversion:half.")
    private List<String> heldOut = new ArrayList<>();

    @Override
    public void run() {
        if (steps != null && (steps < 1 || steps > 100_000_000)) {
            throw new LikewiseException("--steps must be from 1 to 100000000.");
        }
        PrintWriter out = spec.commandLine().getOut();
        Consumer<String> warn = spec.commandLine().getErr()::println;
        Corpus corpus = folder == null ? null : Corpus.read(folder, warn);
        Music music = corpus == null ? new GeneratedMusic() : corpus.forTraining();
        Curriculum named =
                new NamedChanges(music, heldOut.stream().map(Combination::parse).toList());
        Optional<OwnChange> own = pairs.read(warn);
        Recipe recipe;
        Tensors first;
        if (own.isPresent()) {
            first = Tensors.read(Checkpoint.shipped(), "");
            recipe = new Recipe(
                    first.shape(),
                    Objects.requireNonNullElse(steps, OwnLessons.STEPS),
                    OwnLessons.PEAK_RATE,
                    seed,
                    new OwnLessons(own.get(), named));
        } else {
            first = Tensors.initial(Recipe.SHIPPED_SHAPE, seed);
            recipe = new Recipe(
                    first.shape(),
                    Objects.requireNonNullElse(steps, Recipe.SHIPPED_STEPS),
                    Recipe.SHIPPED_RATE,
                    seed,
                    named);
        }
        Trainer trainer = new Trainer(recipe, corpus == null ? music : corpus.heldOut(), output);
        TrainingState start = trainer.startingPoint(first);
        out.println(
                start.step() > 0
                        ? "Resuming from step " + start.step() + " in " + trainer.partial()
                        : "Training with seed " + seed + " on "
                                + recipe.curriculum().describe());
        Checkpoint result = trainer.run(start, new ProgressBar(out, start.step(), recipe.steps()));
        own.ifPresent(change -> out.printf(
                Locale.ROOT,
                "F1 on your pairs: %.3f before, %.3f after. `evaluate --pairs` tests it on others.%n",
                change.f1(Gae.of(Checkpoint.shipped())),
                change.f1(Gae.of(result))));
        out.println("Wrote " + output + ". Play it with `likewise play --checkpoint`.");
    }
}
