package likewise.training;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import likewise.LikewiseException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "train", description = "Train a checkpoint. After an interruption, the same command resumes it.")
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

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Batches of 128 to train on (default: ${DEFAULT-VALUE}).")
    private int steps = Recipe.SHIPPED_STEPS;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Override
    public void run() {
        if (steps < 1 || steps > 100_000_000) {
            throw new LikewiseException("--steps must be from 1 to 100000000.");
        }
        PrintWriter out = spec.commandLine().getOut();
        Music training = new GeneratedMusic();
        Music validation = training;
        if (folder != null) {
            Corpus corpus = Corpus.read(folder, spec.commandLine().getErr()::println);
            training = corpus.forTraining();
            validation = corpus.heldOut();
        }
        Trainer trainer = new Trainer(
                new Recipe(
                        Recipe.SHIPPED_SHAPE, steps, Recipe.SHIPPED_RATE, seed, new NamedChanges(training, List.of())),
                validation,
                output);
        TrainingState start = trainer.startingPoint();
        out.println(
                start.step() > 0
                        ? "Resuming from step " + start.step() + " in " + trainer.partial()
                        : "Training with seed " + seed + "; music: " + training.name());
        trainer.run(start, new ProgressBar(out, start.step(), steps));
        out.println("Wrote " + output);
    }
}
