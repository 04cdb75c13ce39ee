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
 * A preset, and what the checkpoint makes of it.
 *
 * @param home the key that it plays in when none is set: its template's, until a file's key signature moves it
 */
public record LoadedPreset(Preset preset, Analogy analogy, Key home) {

    /** Reads a preset; a refusal names it. */
    public static LoadedPreset of(Preset preset, Analogist analogist) {
        try {
            Analogy analogy = analogist.infer(preset);
            return new LoadedPreset(preset, analogy, analogy.key());
        } catch (LikewiseException e) {
            throw new LikewiseException("The preset \"" + preset.name() + "\" cannot be played. " + e.getMessage(), e);
        }
    }

    /**
     * Reads examples that were just played at a tempo, and names them for what they show. In a scale with raised notes,
     * they are also read with those lowered, and kept so if that shows a diatonic change that fits more notes.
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
                    .filter(lesson -> lesson.isDiatonic() && !lesson.analogy.isAccompaniment());
        } catch (LikewiseException e) {
            return Optional.empty();
        }
    }

    private static LoadedPreset read(List<Example> examples, @Nullable Tonality key, double bpm, Analogist analogist) {
        Analogy analogy =
                analogist.infer(new Preset("Capture", key == null ? null : key.frame(), false, examples, bpm));
        String name = analogy.describe(analogy.key());
        name = key != null && key.frame().equals(analogy.key()) ? key.respell(name, analogy.key()) : name;
        return new LoadedPreset(new Preset(nameOf(name), analogy.key(), false, examples, bpm), analogy, analogy.key());
    }

    /** With another reading or other edits. A name that only said what it does changes with it. */
    public LoadedPreset shaped(Shaping shaping, Analogist analogist) {
        Preset changed = preset.shaped(shaping, analogist.tempoOf(preset, analogy));
        Analogy shaped = analogist.infer(changed);
        String name = preset.name().equals(nameOf(analogy.describe(analogy.key())))
                ? nameOf(shaped.describe(shaped.key()))
                : preset.name();
        return new LoadedPreset(changed.named(name), shaped, shaped.key());
    }

    /** It needs no new reading, and so is quick enough for a knob. */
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

    /** Whether its pitches are counted in a scale's degrees. */
    public boolean isDiatonic() {
        return analogy.playable(home).scaling() == Playable.Scaling.DIATONIC;
    }

    /** After a change of key signature. One that was in another key than the old signature's stays there. */
    LoadedPreset moved(Key from, Key to) {
        return home.majorTonic() == from.majorTonic()
                ? new LoadedPreset(
                        preset, analogy, new Key(Math.floorMod(home.tonic() + to.shiftFrom(from), 12), home.minor()))
                : this;
    }
}
