package likewise.realtime.layers;

import java.util.List;
import java.util.Optional;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Analogy;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.analogy.Shaping;
import likewise.music.Key;
import likewise.music.Tonality;
import likewise.pattern.EditableChange;
import likewise.pattern.Groove;
import likewise.reading.Playable;
import org.jspecify.annotations.Nullable;

/**
 * A preset that is ready to play.
 *
 * @param home the key that the preset plays in when none is set. This is the key of its pairs, until a file's key signature
 *     moves it.
 */
public record LoadedPreset(Preset preset, Analogy analogy, Key home) {

    /** Loads a preset. If it cannot be played, the error names it. */
    public static LoadedPreset of(Preset preset, Analogist analogist) {
        try {
            Analogist.Loaded loaded = analogist.load(preset);
            return new LoadedPreset(
                    loaded.preset(), loaded.analogy(), loaded.analogy().key());
        } catch (LikewiseException e) {
            throw new LikewiseException("The preset \"" + preset.name() + "\" cannot be played. " + e.getMessage(), e);
        }
    }

    /**
     * Reads pairs that were just played at a tempo, and names the preset for what they show. In a scale with raised notes, such as
     * harmonic minor, the pairs are also read with those notes lowered. That reading is kept if it is a diatonic change and fits
     * at least as well.
     */
    public static LoadedPreset captured(
            List<Example> examples, @Nullable Tonality key, double bpm, Analogist analogist) {
        double tempo = Math.max(1, Math.min(Preset.MAX_BPM, Math.round(1000 * bpm) / 1000.0));
        Optional<LoadedPreset> lowered =
                key == null || !key.isAltered() ? Optional.empty() : lowered(examples, key, tempo, analogist);
        try {
            LoadedPreset asPlayed = read(examples, key, tempo, analogist);
            return lowered.filter(other -> (asPlayed.isDiatonic() && !asPlayed.analogy.isAccompaniment())
                            || asPlayed.analogy.rebuildF1() < other.analogy.rebuildF1())
                    .orElse(asPlayed);
        } catch (LikewiseException e) {
            return lowered.orElseThrow(() -> e);
        }
    }

    private static Optional<LoadedPreset> lowered(
            List<Example> examples, Tonality key, double bpm, Analogist analogist) {
        try {
            List<Example> inFrame = examples.stream()
                    .map(example -> new Example(key.inFrame(example.a()), key.inFrame(example.b())))
                    .toList();
            return Optional.of(read(inFrame, key, bpm, analogist))
                    .filter(loaded -> loaded.isDiatonic() && !loaded.analogy.isAccompaniment());
        } catch (LikewiseException e) {
            return Optional.empty();
        }
    }

    private static LoadedPreset read(List<Example> examples, @Nullable Tonality key, double bpm, Analogist analogist) {
        Analogy analogy =
                analogist.infer(new Preset("Capture", key == null ? null : key.frameKey(), false, examples, bpm));
        String name = analogy.describe(analogy.key());
        name = key != null && key.frameKey().equals(analogy.key()) ? key.respell(name, analogy.key()) : name;
        Preset preset = new Preset(nameOf(name), analogy.key(), false, examples, bpm);
        return new LoadedPreset(analogist.keep(preset, analogy), analogy, analogy.key());
    }

    /**
     * Returns this preset with another shaping. Only asking for another reading has the pairs read again. A name that merely said
     * what the preset does is changed to say what it does now.
     */
    public LoadedPreset shaped(Shaping shaping, Analogist analogist) {
        Preset changed = preset.shaped(shaping, preset.bpm());
        Analogy shaped = analogist.infer(changed);
        String name = preset.name().equals(nameOf(analogy.describe(analogy.key())))
                ? nameOf(shaped.describe(shaped.key()))
                : preset.name();
        return new LoadedPreset(analogist.keep(changed.named(name), shaped), shaped, shaped.key());
    }

    /** Returns this preset with another groove. Nothing is read or restored, so this is quick enough for a knob. */
    public LoadedPreset grooved(Groove groove) {
        return new LoadedPreset(preset.shaped(preset.shaping().with(groove), preset.bpm()), analogy.with(groove), home);
    }

    public boolean repeats() {
        EditableChange change = analogy.playable(home).change();
        return change != null && change.repeats();
    }

    private static String nameOf(String description) {
        return description
                .substring(0, Math.min(description.length(), Preset.MAX_NAME_LENGTH))
                .strip();
    }

    /** Whether the pitches of the answer are counted in a scale's degrees. */
    public boolean isDiatonic() {
        return analogy.playable(home).scaling() == Playable.Scaling.DIATONIC;
    }

    /** Follows a change of key signature. A preset that was in another key than the old signature stays in its key. */
    LoadedPreset moved(Key from, Key to) {
        return home.majorTonic() == from.majorTonic()
                ? new LoadedPreset(
                        preset, analogy, new Key(Math.floorMod(home.tonic() + to.shiftFrom(from), 12), home.minor()))
                : this;
    }
}
