package likewise.realtime.cli;

import java.nio.file.Path;
import likewise.analogy.Analogist;
import likewise.gae.Checkpoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option that names another checkpoint than the shipped one. */
final class CheckpointOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--checkpoint", paramLabel = "FILE")
    private @Nullable Path file;

    /** Returns an analogist that prints its notices about presets as warnings. */
    Analogist analogist() {
        return new Analogist(file == null ? Checkpoint.shipped() : Checkpoint.read(file))
                .telling(command.commandLine().getErr()::println);
    }
}
