package likewise.realtime.cli;

import java.nio.file.Path;
import likewise.realtime.sound.Patch;
import likewise.realtime.sound.Timbre;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class TimbreOptions {
    @Option(names = "--soundfont", paramLabel = "FILE")
    private @Nullable Path soundFont;

    @Option(names = "--player-patch", paramLabel = "PATCH")
    private Patch player = Timbre.DEFAULT.player();

    @Option(names = "--patch", paramLabel = "PATCH")
    private Patch counterpart = Timbre.DEFAULT.counterpart();

    Timbre timbre() {
        return new Timbre(player, counterpart, soundFont);
    }
}
