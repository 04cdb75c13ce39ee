package likewise.analogy;

import java.util.List;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Networks;
import likewise.infer.Conclusion;
import likewise.infer.Readers;
import likewise.infer.ShownPairs;
import likewise.legacy.LegacyReader;
import likewise.music.Key;
import likewise.reading.JudgedReading;
import org.jspecify.annotations.Nullable;

/** Infers the change that examples show. Thread-safe. It allocates, so keep it off a real-time thread. */
public final class Analogist {
    public static final int MAX_EXAMPLES = 4;

    /** For the instrument: a preset as it should be stored from now on, and the analogy that it plays. */
    public record Loaded(Preset preset, Analogy analogy) {}

    private final Readers readers;
    private final LegacyReader legacy;
    private final PresetLoader loader;
    private final Consumer<String> tell;

    public Analogist(Checkpoint checkpoint) {
        Networks networks = Networks.of(checkpoint);
        readers = new Readers(networks);
        legacy = new LegacyReader(networks);
        loader = new PresetLoader(checkpoint, networks, this::read);
        tell = notice -> {};
    }

    private Analogist(Analogist other, Consumer<String> tell) {
        readers = other.readers;
        legacy = other.legacy;
        loader = other.loader;
        this.tell = tell;
    }

    /**
     * Returns the change that a preset plays. That is the reading which the preset holds. Its pairs are read only if it holds
     * none, if they were edited or the reading is damaged, or if this analogist has a checkpoint of your own.
     *
     * @throws LikewiseException with the reason, if the pairs have to be read and cannot be
     */
    public Analogy infer(Preset preset) {
        return preset.storedReading() == null
                ? LikewiseException.orRefuse(() -> new Analogy(read(preset), preset.shaping()))
                : load(preset).analogy();
    }

    /**
     * Finds one reading for all the examples.
     *
     * @param key the key that they were played in, or null to find it
     * @throws LikewiseException with the reason, if the model cannot rebuild each B from its A
     */
    public Analogy infer(List<Example> examples, @Nullable Key key) {
        return LikewiseException.orRefuse(() ->
                new Analogy(read(shown(examples, key, Preset.NO_TEMPO), Preset.VERSION, null), Shaping.NONE));
    }

    /** For the instrument: does what {@link #infer(Preset)} does, and also puts a new reading into the preset. */
    public Loaded load(Preset preset) {
        return LikewiseException.orRefuse(() -> loader.load(preset, tell));
    }

    /** For the instrument: returns a preset that holds the reading which this analogist made of its pairs. */
    public Preset keep(Preset preset, Analogy analogy) {
        return loader.keep(preset, analogy);
    }

    /** For the instrument: returns an analogist that tells the player when a preset's stored reading cannot be used. */
    public Analogist telling(Consumer<String> player) {
        return new Analogist(this, player);
    }

    /** For the instrument: the tempo that a preset was shown at, or for one that has none, a tempo that suits its echo. */
    public double tempoOf(Preset preset, Analogy analogy) {
        return preset.bpm() != Preset.NO_TEMPO
                ? preset.bpm()
                : legacy.tempoOf(shown(preset), analogy.judged().reading());
    }

    private JudgedReading read(Preset preset) {
        return read(shown(preset), preset.version(), preset.shaping().preferredReading());
    }

    private JudgedReading read(ShownPairs shown, int version, @Nullable String preferred) {
        if (version <= LegacyReader.LAST_VERSION) {
            return legacy.read(shown, version, preferred);
        }
        Conclusion conclusion = readers.read(shown);
        return (preferred == null ? conclusion : conclusion.preferring(preferred)).judged();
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
