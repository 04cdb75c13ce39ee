package likewise.gae;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a strand takes each pitch. Immutable. Only the strand GAE makes one; the rest of the program can move it. */
public final class PitchMap {

    private final PitchRule way;

    /** By pitch class. */
    private final int[] bases;

    PitchMap(PitchRule way, int[] bases) {
        this.way = way;
        this.bases = bases;
    }

    public PitchRule way() {
        return way;
    }

    /** It may lie outside 0 to 127. */
    public int target(int pitch) {
        return way.reach(pitch, bases[Math.floorMod(pitch, 12)]);
    }

    /** The same change in a key that lies so many semitones higher. */
    public PitchMap shifted(int semitones) {
        int[] moved = new int[12];
        Arrays.setAll(moved, pitch -> way.base(pitch, target(pitch - semitones) + semitones));
        return new PitchMap(way, moved);
    }

    /** With every answer so many octaves higher. */
    public PitchMap raised(int octaves) {
        int[] moved = new int[12];
        Arrays.setAll(moved, pitch -> way.base(pitch, target(pitch) + 12 * octaves));
        return new PitchMap(way, moved);
    }

    /** Whether it leaves every note where it is. */
    public boolean isUnison() {
        return way.sign() == 1 && Arrays.stream(bases).allMatch(base -> base == 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PitchMap map && way == map.way && Arrays.equals(bases, map.bases);
    }

    @Override
    public int hashCode() {
        return way.sign() + 31 * Arrays.hashCode(bases);
    }

    @Override
    public String toString() {
        return way + Arrays.toString(bases);
    }
}
