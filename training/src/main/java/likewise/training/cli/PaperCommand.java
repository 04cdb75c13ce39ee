package likewise.training.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import likewise.LikewiseException;
import likewise.training.paper.Store;
import likewise.training.paper.Study;
import likewise.training.paper.data.Sonatas;
import likewise.training.paper.experiment.Cell;
import likewise.training.paper.experiment.Experiment;
import likewise.training.paper.experiment.Schedule;
import likewise.training.paper.models.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code likewise-train paper}. */
@Command(
        name = "paper",
        description = "Run the paper's experiments, and write tables and figures beside the published ones."
                + " Finished cells are kept, so the same command carries on an interrupted run.",
        sortOptions = false)
public final class PaperCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "CORPUS",
            description = "A folder of MIDI scores, best split into the folders train, validation and test.")
    private Path corpus;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where the results go (default: ${DEFAULT-VALUE}).")
    private Path output = Path.of("likewise-paper");

    @Option(names = "--model", paramLabel = "NAME", description = "Only rbm, gae or tied-gae.")
    private @Nullable String model;

    @Option(names = "--recipe", paramLabel = "NAME", description = "Only paper or cross.")
    private @Nullable String recipe;

    @Option(names = "--size", paramLabel = "N/N", description = "Only 128/64, 256/128, 512/256 or the tied 64/16.")
    private @Nullable String size;

    @Option(names = "--transformation", paramLabel = "NAME", description = "Only TransC, TransD, Tempo or Retro.")
    private @Nullable String transformation;

    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "Train X times as long. 1, the default, takes about 50 minutes on two cores with AVX-512.")
    private double scale = 1;

    @Option(names = "--exact", description = "Follow the paper's own schedule, which takes days.")
    private boolean exact;

    @Option(
            names = "--pairs",
            paramLabel = "N",
            description = "Training pairs; validation and test pairs keep in proportion (default: ${DEFAULT-VALUE}).")
    private int pairs = Schedule.PAPER_PAIRS;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Override
    public void run() {
        if (!(scale > 0 && scale <= 1000)) {
            throw new LikewiseException("--scale must be above 0, and at most 1000.");
        }
        if (pairs < Model.BATCH || pairs > 1_000_000 || pairs % Model.BATCH != 0) {
            throw new LikewiseException("--pairs must be a multiple of 100, from 100 to 1000000.");
        }
        List<Cell> cells = Cell.all();
        cells = only(cells, "--model", model, cell -> cell.method().model);
        cells = only(cells, "--recipe", recipe, cell -> cell.method().recipe);
        cells = only(cells, "--size", size, cell -> cell.size().toString());
        cells = only(
                cells,
                "--transformation",
                transformation,
                cell -> cell.transformation().toString());
        Sonatas sonatas = Sonatas.read(corpus, spec.commandLine().getErr()::println);
        Experiment experiment = new Experiment(sonatas, new Schedule(pairs, exact, scale), seed);
        new Study(experiment, new Store(output), spec.commandLine().getOut()).run(cells);
    }

    private static List<Cell> only(
            List<Cell> cells, String option, @Nullable String wanted, Function<Cell, String> name) {
        List<Cell> chosen = cells.stream()
                .filter(cell -> wanted == null || name.apply(cell).equalsIgnoreCase(wanted))
                .toList();
        if (chosen.isEmpty()) {
            throw new LikewiseException("No cell has " + option + " " + wanted + ". Choose from: "
                    + cells.stream().map(name).distinct().collect(Collectors.joining(", ")) + ".");
        }
        return chosen;
    }
}
