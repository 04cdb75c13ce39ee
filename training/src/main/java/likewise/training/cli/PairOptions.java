package likewise.training.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import likewise.music.Key;
import likewise.training.lessons.OwnChange;
import likewise.training.music.PairFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class PairOptions {
    @Option(
            names = "--pairs",
            paramLabel = "FOLDER",
            description = "MIDI pairs of one change of your own, named like 01-a.mid and 01-b.mid.")
    private @Nullable Path folder;

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "The key that the pairs are in (default: found from them).")
    private @Nullable String key;

    Optional<OwnChange> read(Consumer<String> warn) {
        Key given = key == null ? null : Key.parse(key);
        return Optional.ofNullable(folder).map(path -> OwnChange.of(PairFolder.read(path, warn), given));
    }
}
