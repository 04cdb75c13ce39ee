package likewise.gae;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a voice takes each pitch. Immutable. Only a model makes one that moves a note; the rest of the program can move it. */
public final class PitchMap {
    /** As a base: that pitch has no answer. */
    static final int GAP = -1000;

    /** For a strand whose origin is all that moves its notes. */
    public static final PitchMap UNISON = new PitchMap(1, new int[12]);

    /** How the answer moves as the note rises: 1 with it, -1 against it, 0 not at all. */
    private final int sign;

    /** By pitch class, or by pitch. */
    private final int[] bases;

    PitchMap(int sign, int[] bases) {
        this.sign = sign;
        this.bases = bases;
    }

    int sign() {
        return sign;
    }

    /** It may lie outside 0 to 127. */
    public int target(int pitch) {
        return sign * pitch + bases[Math.floorMod(pitch, bases.length)];
    }

    /** With the notes that it answers so many semitones higher, and its answers so many. */
    public PitchMap shifted(int notes, int answers) {
        int[] moved = new int[bases.length];
        Arrays.setAll(moved, pitch -> target(pitch - notes) + answers - sign * pitch);
        return new PitchMap(sign, moved);
    }

    /** Whether it leaves every note where it is. */
    public boolean isUnison() {
        return sign == 1 && Arrays.stream(bases).allMatch(base -> base == 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PitchMap map && sign == map.sign && Arrays.equals(bases, map.bases);
    }

    @Override
    public int hashCode() {
        return sign + 31 * Arrays.hashCode(bases);
    }
}
