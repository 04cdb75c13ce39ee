package likewise.pattern;

import static likewise.music.PitchClasses.has;

import likewise.harmony.ChordSymbol;
import likewise.music.PitchClasses;

/**
 * The chord that a key is played in or over. The pattern player fills it in and reuses it. Sets of pitch classes are
 * bits, with C as the lowest.
 */
public final class SoundingChord {
    /** Stands in for a pitch where there is none. */
    public static final int NONE = -1000;

    /** The nearest inversion comes back by an octave once it has drifted this far from the keys. */
    private static final int MAX_DRIFT_SEMITONES = 18;

    private final int[] pitches = new int[Pattern.MAX_CHORD];
    private final long[] onsets = new long[Pattern.MAX_CHORD];
    private int size;
    private int classes;
    private int root;

    /**
     * The lowest pitch of the inversion that is nearest to the chord before, or {@link #NONE} if there was no such
     * chord.
     */
    private int nearest = NONE;

    /** The mean pitch of that nearest inversion, or else of the keys. */
    private double meanPitch;

    public void clear() {
        size = 0;
        classes = 0;
    }

    /**
     * Adds a key. Keys must be added from low to high. Of two keys, the one that was struck first has the lower onset,
     * in any unit.
     */
    public void add(int pitch, long onset) {
        if (size < pitches.length) {
            pitches[size] = pitch;
            onsets[size++] = onset;
            classes |= 1 << (pitch % 12);
        }
    }

    /**
     * Finds the root and the nearest inversion, once all the keys have been added.
     *
     * @param before the {@link #meanPitch} of the chord before, or NaN if there was none
     */
    public void analyse(double before) {
        int best = -1;
        double sum = 0;
        for (int i = 0; i < size; i++) {
            int merit = ChordSymbol.rootMerit(classesAbove(pitches[i])) + (i == 0 ? 2 : 0);
            if (merit > best) {
                best = merit;
                root = pitches[0] - Math.floorMod(pitches[0] - pitches[i], 12);
            }
            sum += pitches[i];
        }
        meanPitch = sum / size;
        nearest = NONE;
        if (!Double.isNaN(before) && size > 0) {
            findNearestInversion(before
                    - (Math.abs(before - meanPitch) > MAX_DRIFT_SEMITONES ? Math.copySign(12, before - meanPitch) : 0));
        }
    }

    private void findNearestInversion(double before) {
        double least = Double.POSITIVE_INFINITY;
        for (int low = (int) before - 13; low <= before + 2; low++) {
            int above = classesAbove(low);
            double sum = 0;
            for (int left = above; left != 0; left &= left - 1) {
                sum += Integer.numberOfTrailingZeros(left);
            }
            double mean = low + sum / Integer.bitCount(above);
            if (has(above, 0) && Math.abs(mean - before) < least) {
                least = Math.abs(mean - before);
                nearest = low;
                meanPitch = mean;
            }
        }
    }

    /** Returns the chord's pitch classes counted up from a pitch, so that bit 7 means a fifth above it. */
    private int classesAbove(int pitch) {
        return PitchClasses.transpose(classes, -pitch);
    }

    public int classes() {
        return classes;
    }

    /** Returns the mean pitch of the nearest inversion, or of the keys if no chord came before. */
    public double meanPitch() {
        return meanPitch;
    }

    int bass() {
        return pitches[0];
    }

    /** Returns the pitch of the root, at or below the lowest key. */
    int root() {
        return root;
    }

    int nearest() {
        return nearest;
    }

    /**
     * Returns the rank that a key has once the chord is folded into the octave from a pitch up. Returns -1 if a lower
     * key doubles it, or if the chord had no room for it.
     */
    int foldedRank(int rank, int low) {
        if (rank >= size) {
            return -1;
        }
        for (int i = 0; i < rank; i++) {
            if ((pitches[rank] - pitches[i]) % 12 == 0) {
                return -1;
            }
        }
        return Integer.bitCount(classesAbove(low) & ((1 << Math.floorMod(pitches[rank] - low, 12)) - 1));
    }

    /** Returns how many keys were struck before the key of some rank, or -1 if the chord had no room for that key. */
    int struckRank(int rank) {
        if (rank >= size) {
            return -1;
        }
        int before = 0;
        for (int i = 0; i < size; i++) {
            before += onsets[i] < onsets[rank] || (onsets[i] == onsets[rank] && i < rank) ? 1 : 0;
        }
        return before;
    }

    /**
     * Returns the note of this chord, in any octave, that lies so many chord steps from a pitch. From a pitch outside
     * the chord, a note that is only a second away is passed over.
     */
    int step(int pitch, int steps) {
        return along(classes, has(classes, pitch) ? pitch : pitch + 2 * Integer.signum(steps), steps);
    }

    /**
     * Returns the note that lies so many chord steps from a pitch in close harmony of four parts. There a minor triad
     * is given its seventh, and any other triad its sixth.
     */
    int blockStep(int pitch, int steps) {
        int added = root + (has(classesAbove(root), 3) && has(classesAbove(root), 7) ? 10 : 9);
        return along(Integer.bitCount(classes) == 3 ? classes | PitchClasses.bit(added) : classes, pitch, steps);
    }

    private static int along(int ladder, int from, int steps) {
        return ladder == 0 ? NONE : PitchClasses.step(ladder, from, steps);
    }
}
