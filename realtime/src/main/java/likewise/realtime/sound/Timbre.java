package likewise.realtime.sound;

import java.nio.file.Path;
import likewise.realtime.settings.Patch;
import org.jspecify.annotations.Nullable;

/**
 * How the built-in synthesizers sound. The player is heard on the left and the counterpart on the right.
 *
 * @param soundFont the font for the JDK's synthesizer, or null for the system's
 */
public record Timbre(
        Patch player, Patch counterpart, @Nullable Path soundFont) {
    public static final Timbre DEFAULT = new Timbre(Patch.PIANO, Patch.VIBES, null);
}
