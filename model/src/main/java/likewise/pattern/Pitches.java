package likewise.pattern;

import likewise.gae.PitchMap;
import likewise.music.Key;
import likewise.theory.Scale;

/** A strand's pitch: how it is counted, and what the model decoded for it. */
public record Pitches(PitchRule rule, PitchMap map) {
    /** It may lie outside 0 to 127. */
    public int target(int pitch) {
        return map.target(pitch);
    }

    /** The same change in a key that lies so many semitones higher. */
    public Pitches shifted(int semitones) {
        return new Pitches(rule, map.shifted(semitones, semitones));
    }

    /** Such as "a third up". It must be in this key. */
    String describe(Key key) {
        return map.isUnison()
                ? "the note"
                : rule.describe(shifted(-key.shiftFromC()).target(Scale.MIDDLE_C), key);
    }
}
