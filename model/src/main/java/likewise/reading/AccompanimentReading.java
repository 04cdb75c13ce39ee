package likewise.reading;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import likewise.gae.PitchMap;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.pattern.Accompaniment;
import likewise.pattern.EditableChange;
import likewise.pattern.LineEdit;

/** A change that was read as an accompaniment of phrase A's chords. */
public record AccompanimentReading(Key key, Accompaniment accompaniment) implements Reading {
    /** No table of single keys can show an accompaniment, so its routes lead each key to itself. */
    private static final Routes UNCHANGED = Routes.of(List.of(PitchMap.UNISON), (index, step) -> IntStream.of(step));

    /** Returns the same reading, as if the pairs had been read in another key. */
    public AccompanimentReading movedTo(Key newKey) {
        return new AccompanimentReading(newKey, accompaniment.shifted(newKey.shiftFrom(key)));
    }

    @Override
    public boolean dependsOnKey() {
        return true;
    }

    @Override
    public Playable playable(Key playedKey) {
        return new Playable(movedTo(playedKey).accompaniment, UNCHANGED, UNCHANGED, 1, Playable.Scaling.DIATONIC);
    }

    @Override
    public String describe(Key playedKey) {
        return accompaniment.describe(playedKey);
    }

    @Override
    public Set<Trait> traits() {
        return EnumSet.of(Trait.VOICED, Trait.REPEATS, Trait.RUNS_ON, Trait.IN_SCALE);
    }

    @Override
    public Optional<EditableChange> editable() {
        return Optional.of(accompaniment);
    }

    @Override
    public AccompanimentReading edited(List<LineEdit> edits) {
        return new AccompanimentReading(key, accompaniment.edited(edits));
    }
}
