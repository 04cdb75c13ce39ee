package likewise.pattern;

import likewise.gae.PitchMap;
import likewise.music.Key;
import likewise.transformation.Scale;

/** A strand's pitch: where it is counted from and how, and what the model decoded for it. */
public record Pitches(Origin origin, PitchRule rule, PitchMap map) {
    public Pitches(PitchRule rule, PitchMap map) {
        this(Origin.KEY, rule, map);
    }

    /** The answer to a note. It may lie outside 0 to 127. */
    int answer(Context note) {
        int from = origin.pitch(note);
        return from == Chord.NONE ? from : rule.apply(map, from, note.scale);
    }

    /** With whole octaves counted into the origin's register, where it has one. */
    public Pitches inRegister() {
        int octaves = Math.floorDiv(map.target(0) + 5, 12);
        return origin.raised(octaves)
                .map(raised -> new Pitches(raised, rule, map.shifted(0, -12 * octaves)))
                .orElse(this);
    }

    public Pitches raised(int octaves) {
        return new Pitches(origin, rule, map.shifted(0, 12 * octaves));
    }

    /** Where a pitch of its origin's leads. It may lie outside 0 to 127. */
    public int target(int pitch) {
        return map.target(pitch);
    }

    /** The same change in a key that lies so many semitones higher. */
    public Pitches shifted(int semitones) {
        return new Pitches(origin.shifted(semitones), rule, map.shifted(semitones, semitones));
    }

    /** Such as "a third up". It must be in this key. */
    String describe(Key key) {
        return map.isUnison()
                ? "the note"
                : rule.describe(shifted(-key.shiftFromC()).target(Scale.MIDDLE_C), key);
    }
}
