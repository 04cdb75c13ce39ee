package likewise.realtime.sound;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** How the built-in synthesizers sound. The player is to the left and the counterpart to the right. */
public record Timbre(
        Patch player, Patch counterpart, @Nullable Path soundFont) {
    public static final Timbre DEFAULT = new Timbre(Patch.PIANO, Patch.VIBES, null);
}
