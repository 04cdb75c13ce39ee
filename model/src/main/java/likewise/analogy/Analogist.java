package likewise.analogy;

import java.util.List;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Networks;
import likewise.infer.ShownPairs;
import likewise.legacy.LegacyReader;
import likewise.music.Key;
import org.jspecify.annotations.Nullable;

/** Infers the change that examples show. Thread-safe; it allocates, so keep it off a real-time thread. */
public final class Analogist {
    public static final int MAX_EXAMPLES = 4;

    private final LegacyReader legacy;

    public Analogist(Checkpoint checkpoint) {
        legacy = new LegacyReader(Networks.of(checkpoint));
    }

    /** Reads a preset by the rules of its version, so that it keeps its notes. */
    public Analogy infer(Preset preset) {
        return LikewiseException.orRefuse(() -> new Analogy(
                legacy.read(shown(preset), preset.version(), preset.shaping().reading()), preset.shaping()));
    }

    /**
     * Finds one reading for all the examples.
     *
     * @param key the key that they were played in, or null to find it
     * @throws LikewiseException with the reason, if the model cannot rebuild each B from its A
     */
    public Analogy infer(List<Example> examples, @Nullable Key key) {
        return LikewiseException.orRefuse(() ->
                new Analogy(legacy.read(shown(examples, key, Preset.NO_TEMPO), Preset.VERSION, null), Shaping.NONE));
    }

    /** For the instrument: the tempo that a preset was shown at, or for one of version 1, a tempo that suits its echo. */
    public double tempoOf(Preset preset, Analogy analogy) {
        return preset.bpm() != Preset.NO_TEMPO
                ? preset.bpm()
                : legacy.tempoOf(shown(preset), analogy.judged().reading());
    }

    private static ShownPairs shown(Preset preset) {
        return shown(preset.examples(), preset.key(), preset.bpm());
    }

    private static ShownPairs shown(List<Example> examples, @Nullable Key key, double bpm) {
        if (examples.isEmpty() || examples.size() > MAX_EXAMPLES) {
            throw new LikewiseException("A change takes 1 to " + MAX_EXAMPLES + " examples. Capture it afresh.");
        }
        return new ShownPairs(examples.stream().map(Example::pair).toList(), key, bpm);
    }
}
