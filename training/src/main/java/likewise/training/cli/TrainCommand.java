package likewise.training.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.StrandShape;
import likewise.gae.VoicingShape;
import likewise.gae.WindowGae;
import likewise.training.lessons.Combination;
import likewise.training.lessons.NamedChanges;
import likewise.training.lessons.OwnChange;
import likewise.training.lessons.OwnLessons;
import likewise.training.lessons.Sample;
import likewise.training.loop.Course;
import likewise.training.loop.Recipe;
import likewise.training.loop.Trainer;
import likewise.training.music.Corpus;
import likewise.training.music.GeneratedMusic;
import likewise.training.music.Music;
import likewise.training.strands.StrandCourse;
import likewise.training.tied.Network;
import likewise.training.tied.TiedCourse;
import likewise.training.voicing.Pop909;
import likewise.training.voicing.VoicingCourse;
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

    @Option(
            names = "--pop909",
            paramLabel = "FOLDER",
            description = "The POP909 corpus, for the voicing GAE (default: keep the shipped one).")
    private @Nullable Path pop909;

    @Mixin
    private PairOptions pairs = new PairOptions();

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Batches for each network (default: " + TiedCourse.STEPS + " tied, " + StrandCourse.STEPS
                    + " strand and " + VoicingCourse.STEPS + " voicing, or " + OwnLessons.STEPS + " with --pairs).")
    private @Nullable Integer steps;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = "--hold-out",
            split = ",",
            paramLabel = "PITCH:TIME",
            description = "Combinations to keep out of training, such as inversion:half.")
    private List<String> heldOut = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "tied|strands|voicing",
            description = "Train one network, and take the others from the shipped checkpoint.")
    private @Nullable Part only;

    enum Part {
        TIED,
        STRANDS,
        VOICING
    }

    @Override
    public void run() {
        if (steps != null && (steps < 1 || steps > 100_000_000)) {
            throw new LikewiseException("--steps must be from 1 to 100000000.");
        }
        PrintWriter out = spec.commandLine().getOut();
        Consumer<String> warn = spec.commandLine().getErr()::println;
        Optional<OwnChange> own = pairs.read(warn);
        List<Course<?>> courses = courses(own, warn);
        Checkpoint kept = Checkpoint.shipped()
                .only(name ->
                        courses.stream().noneMatch(course -> course.prefix().equals(prefixOf(name))));
        if (only == null && own.isEmpty() && pop909 == null) {
            out.println("Keeping the shipped voicing GAE. To train that too, name the POP909 corpus with --pop909.");
        }
        Trainer trainer = new Trainer(courses, kept, output);
        Checkpoint result = trainer.run((course, stepsDone) -> {
            out.println(
                    stepsDone > 0
                            ? "Resuming from step " + stepsDone + " of " + course.name() + " in " + trainer.partial()
                            : "Training " + course.name() + " with seed " + seed + " on "
                                    + course.recipe().curriculum().describe());
            return new TrainingProgress(out, stepsDone, course.recipe().steps());
        });
        own.ifPresent(change -> out.printf(
                Locale.ROOT,
                "F1 on your pairs: %.3f before, %.3f after. `evaluate --pairs` tests it on others.%n",
                change.f1(WindowGae.of(Checkpoint.shipped())),
                change.f1(WindowGae.of(result))));
        out.println("Wrote " + output + ". Play it with `likewise play --checkpoint`.");
    }

    private List<Course<?>> courses(Optional<OwnChange> own, Consumer<String> warn) {
        if (only != null && only != Part.TIED && (own.isPresent() || folder != null || !heldOut.isEmpty())) {
            throw new LikewiseException((only == Part.STRANDS
                            ? "Strands are trained on generated music."
                            : "Voicing is trained on the corpus that --pop909 names.")
                    + " Leave out --only, or the folder, --pairs and --hold-out.");
        }
        Part part = own.isPresent() ? Part.TIED : only;
        if (part != null && (part == Part.VOICING) == (pop909 == null)) {
            throw new LikewiseException(
                    pop909 == null
                            ? "The voicing GAE needs a corpus. Name a copy of POP909 with --pop909."
                            : "--pop909 serves the voicing GAE, which this run would not train. Leave it out, or use --only voicing.");
        }
        List<Course<?>> courses = new ArrayList<>();
        if (part == null || part == Part.TIED) {
            courses.add(tied(own, warn));
        }
        if (part == null || part == Part.STRANDS) {
            courses.add(StrandCourse.of(
                    StrandCourse.SHIPPED_SHAPE, Objects.requireNonNullElse(steps, StrandCourse.STEPS), seed));
        }
        if (pop909 != null) {
            courses.add(VoicingCourse.of(
                    new Pop909(pop909, warn),
                    VoicingCourse.SHIPPED_SHAPE,
                    Objects.requireNonNullElse(steps, VoicingCourse.STEPS),
                    seed));
        }
        return courses;
    }

    private Course<Sample> tied(Optional<OwnChange> own, Consumer<String> warn) {
        Corpus corpus = folder == null ? null : Corpus.read(folder, warn);
        Music music = corpus == null ? new GeneratedMusic() : corpus.forTraining();
        Music validation = corpus == null ? music : corpus.heldOut();
        NamedChanges named =
                new NamedChanges(music, heldOut.stream().map(Combination::parse).toList());
        if (own.isPresent()) {
            return TiedCourse.of(
                    new Recipe<>(
                            Objects.requireNonNullElse(steps, OwnLessons.STEPS),
                            OwnLessons.PEAK_RATE,
                            seed,
                            new OwnLessons(own.get(), named)),
                    Network.weightsOf(Checkpoint.shipped()),
                    validation);
        }
        return TiedCourse.of(
                new Recipe<>(Objects.requireNonNullElse(steps, TiedCourse.STEPS), TiedCourse.PEAK_RATE, seed, named),
                Network.firstWeights(Network.SHIPPED_SHAPE, seed),
                validation);
    }

    /** That of the network which a tensor or an entry of the recipe belongs to. The tied GAE has none. */
    private static String prefixOf(String name) {
        return Stream.of(StrandShape.PREFIX, VoicingShape.PREFIX)
                .filter(name::startsWith)
                .findFirst()
                .orElse("");
    }
}
