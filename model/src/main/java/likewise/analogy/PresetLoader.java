package likewise.analogy;

import java.util.function.Consumer;
import java.util.function.Function;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Networks;
import likewise.gae.WeightsChecksum;
import likewise.reading.JudgedReading;
import likewise.reading.stored.StoredReading;

/**
 * Decides whether a preset plays the reading that it holds, or has its pairs read again. Thread-safe.
 *
 * <p>The shipped checkpoint plays any stored reading, whichever checkpoint made it, so a later release changes no saved song.
 * Any other checkpoint plays only the readings that it made itself.
 */
final class PresetLoader {
    private final Networks networks;
    private final String weights;
    private final Function<Preset, JudgedReading> readers;

    /** {@code readers} reads a preset's pairs. */
    PresetLoader(Checkpoint checkpoint, Networks networks, Function<Preset, JudgedReading> readers) {
        this.networks = networks;
        this.readers = readers;
        weights = WeightsChecksum.of(checkpoint);
    }

    /** {@code tell} hears of a stored reading that could not be used because of an edit or of damage. */
    Analogist.Loaded load(Preset preset, Consumer<String> tell) {
        StoredReading stored = preset.storedReading();
        if (stored == null) {
            return read(preset);
        }
        if (!stored.isWhole()) {
            return readAgain(preset, "has a damaged reading", tell);
        }
        if (!stored.isOf(preset.checksumOfPairs())) {
            // Edited pairs are no longer the ones that an old version stored, so the newest rules apply to them.
            Preset edited = new Preset(
                    preset.name(),
                    preset.key(),
                    preset.followsKey(),
                    preset.examples(),
                    preset.bpm(),
                    preset.shaping());
            return readAgain(edited, "was edited by hand", tell);
        }
        if (!stored.wasMadeWith(weights) && !hasShippedWeights()) {
            return read(preset);
        }
        JudgedReading restored;
        try {
            restored = stored.restore(networks.voicing());
        } catch (LikewiseException outOfRange) {
            return readAgain(preset, "has a damaged reading", tell);
        }
        return new Analogist.Loaded(preset, new Analogy(restored, preset.shaping()));
    }

    private Analogist.Loaded readAgain(Preset preset, String cause, Consumer<String> tell) {
        Analogist.Loaded loaded = read(preset.holding(null));
        tell.accept("The preset \"" + preset.name() + "\" " + cause
                + ", so its pairs were read again. Save it again to keep the new reading.");
        return loaded;
    }

    /** What another checkpoint reads is not kept, so that trying one out leaves the player's presets and scenes as they were. */
    private Analogist.Loaded read(Preset preset) {
        Analogy analogy = new Analogy(readers.apply(preset), preset.shaping());
        return new Analogist.Loaded(hasShippedWeights() ? keep(preset, analogy) : preset, analogy);
    }

    private boolean hasShippedWeights() {
        return weights.equals(WeightsChecksum.ofShipped());
    }

    /** Returns the preset, holding an analogy's reading. */
    Preset keep(Preset preset, Analogy analogy) {
        return preset.holding(StoredReading.of(analogy.judged(), preset.checksumOfPairs(), weights));
    }
}
