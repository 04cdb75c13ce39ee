package likewise.pattern;

import likewise.gae.PitchMap;
import likewise.music.Key;
import likewise.transformation.CMajor;

/**
 * A strand's pitch: the origin that it is counted from, the rule that counts it, and the map that the network decoded
 * for that rule.
 */
public record StrandPitch(Origin origin, PitchRule rule, PitchMap map) {
    public StrandPitch(PitchRule rule, PitchMap map) {
        this(Origin.PLAYED, rule, map);
    }

    /** Returns the pitch of the answer to a key. It may lie outside 0 to 127, and is then not played. */
    int answer(NoteContext note) {
        int from = origin.pitch(note);
        return from == SoundingChord.NONE ? from : rule.apply(map, from, note.scale);
    }

    /**
     * Returns an equal pitch whose whole octaves have been moved from the map into the origin's register, if the origin
     * has one.
     */
    public StrandPitch inRegister() {
        int octaves = Math.floorDiv(map.target(0) + 5, 12);
        return origin.raised(octaves)
                .map(raised -> new StrandPitch(raised, rule, map.shifted(0, -12 * octaves)))
                .orElse(this);
    }

    public StrandPitch raised(int octaves) {
        return new StrandPitch(origin, rule, map.shifted(0, 12 * octaves));
    }

    /** Returns where the map leads a pitch that the origin gave. The result may lie outside 0 to 127. */
    public int target(int pitch) {
        return map.target(pitch);
    }

    /** Returns this pitch in a key that lies so many semitones higher. */
    public StrandPitch shifted(int semitones) {
        return new StrandPitch(origin.shifted(semitones), rule, map.shifted(semitones, semitones));
    }

    /** Returns words such as "a third up". This pitch must be in the given key. */
    String describe(Key key) {
        return map.isUnison()
                ? "the note"
                : rule.describe(shifted(-key.shiftFromC()).target(CMajor.MIDDLE_C), key);
    }
}
