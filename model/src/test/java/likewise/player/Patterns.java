package likewise.player;

import java.util.HashMap;
import java.util.Map;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.gae.Checkpoint;
import likewise.music.Key;
import likewise.pattern.Pattern;

/** The shipped presets, each read once and compiled in C major. */
final class Patterns {
    private static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());
    private static final Map<String, Pattern> READ = new HashMap<>();

    private Patterns() {}

    static Pattern shipped(String name) {
        return READ.computeIfAbsent(
                name,
                unused -> ANALOGIST
                        .infer(Preset.shipped(name))
                        .playable(Key.C_MAJOR)
                        .compile(pitch -> true));
    }
}
