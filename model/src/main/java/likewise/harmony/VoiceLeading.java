package likewise.harmony;

import static likewise.music.PitchClasses.has;
import static likewise.music.PitchClasses.transpose;

import java.util.List;
import likewise.music.PitchClasses;

/** Ways in which a note may follow a change of chord. Checkpoints know them by their place. */
public enum VoiceLeading {
    STAY,
    /** With the bass. */
    SEMITONES,
    SCALE_STEPS,
    CHORD_STEPS,
    /** In scale steps with the root, which differs from the bass in an inversion. */
    FROM_ROOT;

    public static final List<VoiceLeading> ALL = List.of(values());

    public int move(int pitch, ChordSymbol from, ChordSymbol to) {
        return switch (this) {
            case STAY -> pitch;
            case SEMITONES -> pitch + to.bass() - from.bass();
            case SCALE_STEPS -> alike(pitch, from.bass(), from.scale(), to.bass(), to.scale());
            case CHORD_STEPS -> alike(pitch, from.bass(), from.classes(), to.bass(), to.classes());
            case FROM_ROOT -> alike(pitch, root(from), from.scale(), root(to), to.scale());
        };
    }

    private static int root(ChordSymbol chord) {
        return chord.bass() - Math.floorMod(chord.bass() - chord.root(), 12);
    }

    /** As many octaves and rungs up a new ladder as a pitch is up the old. One between two rungs keeps its distance from the lower. */
    private static int alike(int pitch, int foot, int ladder, int newFoot, int newLadder) {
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
