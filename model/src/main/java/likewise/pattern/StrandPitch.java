package likewise.pattern;

import likewise.gae.PitchMap;
import likewise.music.Key;
import likewise.transformation.CMajor;

/** A strand's pitch: where it is counted from and how, and what the model decoded for it. */
public record StrandPitch(Origin origin, PitchRule rule, PitchMap map) {
    public StrandPitch(PitchRule rule, PitchMap map) {
        this(Origin.KEY, rule, map);
    }

    /** The answer to a note. It may lie outside 0 to 127. */
    int answer(NoteContext note) {
        int from = origin.pitch(note);
        return from == SoundingChord.NONE ? from : rule.apply(map, from, note.scale);
    }

    /** With whole octaves counted into the origin's register, where it has one. */
    public StrandPitch inRegister() {
        int octaves = Math.floorDiv(map.target(0) + 5, 12);
        return origin.raised(octaves)
                .map(raised -> new StrandPitch(raised, rule, map.shifted(0, -12 * octaves)))
                .orElse(this);
    }

    public StrandPitch raised(int octaves) {
        return new StrandPitch(origin, rule, map.shifted(0, 12 * octaves));
    }

    /** Where a pitch of its origin's leads. It may lie outside 0 to 127. */
    public int target(int pitch) {
        return map.target(pitch);
    }

    /** The same change in a key that lies so many semitones higher. */
    public StrandPitch shifted(int semitones) {
        return new StrandPitch(origin.shifted(semitones), rule, map.shifted(semitones, semitones));
    }

    /** Such as "a third up". It must be in this key. */
    String describe(Key key) {
        return map.isUnison()
                ? "the note"
                : rule.describe(shifted(-key.shiftFromC()).target(CMajor.MIDDLE_C), key);
    }
}
