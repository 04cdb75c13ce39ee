package likewise.gae;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pitch that one voice answers each pitch with. A pitch p leads to {@code sign * p + base}, where the base may
 * differ from one pitch or pitch class to the next. Immutable.
 *
 * <p>A map that moves a note comes from a network, or from a stored reading through {@link DecodedJson}. The rest of
 * the program can transpose a map, but cannot make one up.
 */
public final class PitchMap {
    /** The base of a pitch that has no answer. It leads far outside the range of MIDI. */
    static final int NO_ANSWER = -1000;

    /** The map that leaves every pitch alone, for a strand whose notes are moved only by its origin. */
    public static final PitchMap UNISON = new PitchMap(1, new int[12]);

    /** How the answer moves as the note rises: 1 with it, -1 against it, 0 not at all. */
    private final int sign;

    /** Either 12 bases, one for each pitch class, or 128, one for each pitch. */
    private final int[] bases;

    PitchMap(int sign, int[] bases) {
        this.sign = sign;
        this.bases = bases;
    }

    int sign() {
        return sign;
    }

    /** Returns the answer to a pitch, which may lie outside 0 to 127. */
    public int target(int pitch) {
        return sign * pitch + bases[Math.floorMod(pitch, bases.length)];
    }

    /**
     * Returns this map with its input transposed by {@code notes} semitones and its output by {@code answers}. If this
     * map leads p to q, the result leads p + notes to q + answers.
     */
    public PitchMap shifted(int notes, int answers) {
        int[] moved = new int[bases.length];
        Arrays.setAll(moved, pitch -> target(pitch - notes) + answers - sign * pitch);
        return new PitchMap(sign, moved);
    }

    /** Returns whether this map leaves every pitch where it is. */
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
