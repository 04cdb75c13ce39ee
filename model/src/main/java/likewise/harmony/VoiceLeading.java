package likewise.harmony;

import static likewise.music.PitchClasses.has;
import static likewise.music.PitchClasses.transpose;

import java.util.List;
import likewise.music.PitchClasses;

/**
 * The ways in which a note of a figure may follow a change of chord. Checkpoints know them by their index, so their
 * order must not change.
 */
public enum VoiceLeading {
    /** The note keeps its pitch. */
    STAY,
    /** The note moves by as many semitones as the bass does. */
    SEMITONES,
    /** The note stays as many scale steps above the bass. */
    SCALE_STEPS,
    /** The note stays as many chord steps above the bass. */
    CHORD_STEPS,
    /** The note stays as many scale steps above the root, which differs from the bass in an inversion. */
    FROM_ROOT;

    public static final List<VoiceLeading> ALL = List.of(values());

    /** Returns the pitch that a note moves to when the chord changes. */
    public int move(int pitch, ChordSymbol from, ChordSymbol to) {
        return switch (this) {
            case STAY -> pitch;
            case SEMITONES -> pitch + to.bass() - from.bass();
            case SCALE_STEPS -> sameRung(pitch, from.bass(), from.scale(), to.bass(), to.scale());
            case CHORD_STEPS -> sameRung(pitch, from.bass(), from.pitchClasses(), to.bass(), to.pitchClasses());
            case FROM_ROOT -> sameRung(pitch, rootBelowBass(from), from.scale(), rootBelowBass(to), to.scale());
        };
    }

    /** Returns the pitch of the chord's root at or below its bass. */
    private static int rootBelowBass(ChordSymbol chord) {
        return chord.bass() - Math.floorMod(chord.bass() - chord.root(), 12);
    }

    /**
     * Returns the pitch that lies as many octaves and rungs up a new ladder as {@code pitch} lies up an old one. A
     * ladder is the pitch classes of a scale or a chord, and is climbed from a pitch that is called its foot. A pitch
     * between two rungs keeps its distance from the lower one.
     */
    private static int sameRung(int pitch, int foot, int ladder, int newFoot, int newLadder) {
        int above = Math.floorMod(pitch - foot, 12);
        int rung = Integer.bitCount(transpose(ladder, -foot) & ((2 << above) - 1)) - 1;
        int between = has(ladder, pitch) ? 0 : pitch - PitchClasses.step(ladder, pitch, -1);
        return PitchClasses.step(newLadder, newFoot, Math.min(rung, Integer.bitCount(newLadder) - 1))
                + pitch
                - foot
                - above
                + between;
    }
}
