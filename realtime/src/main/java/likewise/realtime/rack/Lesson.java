package likewise.realtime.rack;

import java.util.List;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Analogy;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.music.Key;
import org.jspecify.annotations.Nullable;

/** A preset, and what the checkpoint makes of it. */
public record Lesson(Preset preset, Analogy analogy) {
    /** Reads a preset; a refusal names it. */
    public static Lesson of(Preset preset, Analogist analogist) {
        try {
            return new Lesson(preset, analogist.infer(preset));
        } catch (LikewiseException e) {
            throw new LikewiseException("The preset \"" + preset.name() + "\" cannot be played. " + e.getMessage(), e);
        }
    }

    /** Reads examples that were just played at a tempo, and names them for what they show. */
    public static Lesson captured(List<Example> examples, @Nullable Key key, double bpm, Analogist analogist) {
        double tempo = Math.max(1, Math.min(Preset.MAX_BPM, Math.round(1000 * bpm) / 1000.0));
        Analogy analogy = analogist.infer(new Preset("Capture", key, false, examples, tempo));
        String name = analogy.describe(analogy.key());
        return new Lesson(
                new Preset(
                        name.substring(0, Math.min(name.length(), Preset.MAX_NAME_LENGTH)),
                        analogy.key(),
                        false,
                        examples,
                        tempo),
                analogy);
    }
}
