package likewise.training.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.StrandShape;
import likewise.gae.WindowGae;
import likewise.training.lessons.Evaluation;
import likewise.training.lessons.OwnChange;
import likewise.training.music.Corpus;
import likewise.training.music.GeneratedMusic;
import likewise.training.music.Music;
import likewise.training.strands.StrandEvaluation;
import likewise.training.voicing.Pop909;
import likewise.training.voicing.VoicingEvaluation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "evaluate", description = "Report how well each kind of change is learnt, on held-out music.")
final class EvaluateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "MIDI files to test on (default: newly generated music).")
    private @Nullable Path folder;

    @Option(names = "--checkpoint", paramLabel = "FILE", description = "The checkpoint (default: the shipped one).")
    private @Nullable Path checkpoint;

    @Option(
            names = "--pop909",
            paramLabel = "FOLDER",
            description = "Test the voicing GAE instead, on the songs of POP909 that end in 0 or 5.")
    private @Nullable Path pop909;

    @Mixin
    private PairOptions pairs = new PairOptions();

    @Option(names = "--trials", paramLabel = "N", description = "Analogies for each row (default: ${DEFAULT-VALUE}).")
    private int trials = 300;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Override
    public void run() {
        if (trials < 1 || trials > 1_000_000) {
            throw new LikewiseException("--trials must be from 1 to 1000000.");
        }
        Checkpoint weights = checkpoint == null ? Checkpoint.shipped() : Checkpoint.read(checkpoint);
        WindowGae model = WindowGae.of(weights);
        PrintWriter out = spec.commandLine().getOut();
        Optional<OwnChange> own = pairs.read(spec.commandLine().getErr()::println);
        if (own.isPresent()) {
            out.printf(
                    Locale.ROOT,
                    "F1 on %d pairs: %.4f%n",
                    own.get().pairs().size(),
                    own.get().f1(model));
            return;
        }
        if (pop909 != null) {
            List<VoicingEvaluation.Row> rows = VoicingEvaluation.run(
                    weights, new Pop909(pop909, spec.commandLine().getErr()::println));
            out.printf("%-44s %7s%n", "Accompaniments on new chords", "F1");
            rows.forEach(row -> out.printf(Locale.ROOT, "%-44s %7.3f%n", row.method(), row.f1()));
            return;
        }
        Music music = folder == null
                ? new GeneratedMusic()
                : Corpus.read(folder, spec.commandLine().getErr()::println);
        List<Evaluation.Row> rows = new Evaluation(model, music, trials, seed).run();
        out.printf("%-32s %7s %7s   %s%n", "Transformation", "F1", "Exact", "F1 where the pair has one reading");
        for (Evaluation.Row row : rows) {
            out.printf(
                    Locale.ROOT,
                    "%-32s %7.4f %6.1f%%   %6.4f (%.0f%% of pairs)%n",
                    row.name(),
                    row.f1(),
                    100 * row.exactShare(),
                    row.soleF1(),
                    100 * row.soleShare());
        }
        out.printf(Locale.ROOT, "%-32s %7.4f%n", "mean", Evaluation.meanF1(rows));
        if (StrandShape.isIn(weights)) {
            out.printf(
                    "%n%-40s %7s %8s %7s   %s%n",
                    "Strands, on generated music", "Right", "Refused", "Wrong", "Right with a flat score layer");
            List<StrandEvaluation.Row> strands = StrandEvaluation.run(weights, trials, seed);
            List<StrandEvaluation.Row> flat = StrandEvaluation.run(StrandEvaluation.flattened(weights), trials, seed);
            for (int i = 0; i < strands.size(); i++) {
                StrandEvaluation.Row row = strands.get(i);
                out.printf(
                        Locale.ROOT,
                        "%-40s %7.3f %8.3f %7.3f   %5.3f%n",
                        row.kind().label(),
                        row.right(),
                        row.refused(),
                        row.wrong(),
                        flat.get(i).right());
            }
        }
    }
}
