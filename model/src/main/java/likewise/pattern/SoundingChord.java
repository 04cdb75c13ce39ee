package likewise.pattern;

import static likewise.music.PitchClasses.has;

import likewise.harmony.ChordSymbol;
import likewise.music.PitchClasses;

/** The chord that a note is played in or over. The player fills it in and reuses it. Sets of pitch classes are bits, C lowest. */
public final class SoundingChord {
    /** As a pitch: there is none. */
    public static final int NONE = -1000;

    /** The nearest inversion comes back by an octave once it has drifted this far from the keys. */
    private static final int MAX_DRIFT_SEMITONES = 18;

    private final int[] pitches = new int[Pattern.MAX_CHORD];
    private final long[] onsets = new long[Pattern.MAX_CHORD];
    private int size;
    private int classes;
    private int root;

    /** The lowest pitch of the inversion that is nearest to the chord before, and that inversion's mean pitch. */
    private int nearest = NONE;

    private double meanPitch;

    public void clear() {
        size = 0;
        classes = 0;
    }

    /** From low to high. Of two notes, the one that was struck first has the lower onset, in any unit. */
    public void add(int pitch, long onset) {
        if (size < pitches.length) {
            pitches[size] = pitch;
            onsets[size++] = onset;
            classes |= 1 << (pitch % 12);
        }
    }

    /** Call it once the notes are added, with the {@link #centre} of the chord before, or NaN. */
    public void settle(double before) {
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

    /** Its pitch classes, counted up from a pitch. */
    private int classesAbove(int pitch) {
        return PitchClasses.transpose(classes, -pitch);
    }

    public int classes() {
        return classes;
    }

    public double centre() {
        return meanPitch;
    }

    int bass() {
        return pitches[0];
    }

    /** At or below its lowest note. */
    int root() {
        return root;
    }

    int nearest() {
        return nearest;
    }

    /** A note's place once the chord is folded into the octave from a pitch up, or -1 if a lower note doubles it or the chord is full. */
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

    /** How many of its notes were struck before one, or -1 for one that it had no room for. */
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

    /** So many of its notes up or down from a pitch, in any octave. From outside it, a note only a second away is passed over. */
    int step(int pitch, int steps) {
        return along(classes, has(classes, pitch) ? pitch : pitch + 2 * Integer.signum(steps), steps);
    }

    /** The same in close harmony of four parts, which gives a minor triad its seventh and any other its sixth. */
    int blockStep(int pitch, int steps) {
        int added = root + (has(classesAbove(root), 3) && has(classesAbove(root), 7) ? 10 : 9);
        return along(Integer.bitCount(classes) == 3 ? classes | PitchClasses.bit(added) : classes, pitch, steps);
    }

    private static int along(int ladder, int from, int steps) {
        return ladder == 0 ? NONE : PitchClasses.step(ladder, from, steps);
    }
}
