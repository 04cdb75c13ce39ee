package likewise.realtime.cli;

import java.nio.file.Path;
import likewise.analogy.Analogist;
import likewise.gae.Checkpoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class CheckpointOption {
    @Option(names = "--checkpoint", paramLabel = "FILE")
    private @Nullable Path file;

    Analogist analogist() {
        return new Analogist(file == null ? Checkpoint.shipped() : Checkpoint.read(file));
    }
}
