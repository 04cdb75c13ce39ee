package likewise.harmony;

import static likewise.music.PitchClasses.bit;
import static likewise.music.PitchClasses.has;
import static likewise.music.PitchClasses.transpose;

import likewise.music.PitchClasses;

/**
 * The chord that some held keys stand for: its bass, its pitch classes, its root and the scale that goes with it. It is
 * mutable, so that the note path can fill one in again and again without allocating. Sets are {@link PitchClasses}.
 */
public final class ChordSymbol {
    /**
     * Decides which scale note a chord note from outside the scale replaces. At one of these intervals above the root,
     * the chord note is the scale note below it, raised. At any other it is the scale note above it, lowered.
     */
    private static final int RAISED_INTERVALS = bit(2) | bit(4) | bit(7) | bit(9) | bit(11);

    private static final int MAJOR_TRIAD = bit(0) | bit(4) | bit(7);

    private int bass;
    private int pitchClasses;
    private int root;
    private int scale;

    /** Makes a new symbol for some held keys. The arguments are those of {@link #setFromKeys}. */
    public static ChordSymbol of(int bass, int heldClasses, int scale) {
        ChordSymbol symbol = new ChordSymbol();
        symbol.setFromKeys(bass, heldClasses, scale);
        return symbol;
    }

    /** Restores a chord exactly as it was stored, without hearing it again. */
    public static ChordSymbol restored(int bass, int classes, int root, int scale) {
        ChordSymbol symbol = new ChordSymbol();
        symbol.bass = bass;
        symbol.pitchClasses = classes;
        symbol.root = root;
        symbol.scale = scale;
        return symbol;
    }

    /**
     * Sets this symbol to the chord that some held keys stand for. One or two pitch classes are completed to a chord of
     * the scale, so a D alone in C major stands for D minor.
     *
     * @param lowestPitch the pitch of the lowest held key
     * @param heldClasses the pitch classes of all the held keys
     * @param currentScale the pitch classes of the scale that the music is in
     */
    public void setFromKeys(int lowestPitch, int heldClasses, int currentScale) {
        bass = lowestPitch;
        pitchClasses = Integer.bitCount(heldClasses) > 2 ? heldClasses : completedChord(heldClasses, currentScale);
        root = rootOf(pitchClasses, bass);
        scale = scaleHoldingChord(currentScale);
    }

    /** Sets this symbol to another's chord, with the bass at {@code newBass}, which may be in another octave. */
    public void setFrom(ChordSymbol other, int newBass) {
        bass = newBass;
        pitchClasses = other.pitchClasses;
        root = other.root;
        scale = other.scale;
    }

    /**
     * Completes one or two pitch classes to a chord. Thirds of the scale are stacked on the bass, or else on the other
     * note, until the stack holds both. A single note from outside the scale gets a major triad, and two notes that no
     * triad or seventh chord holds stay as they are.
     */
    private int completedChord(int heldClasses, int currentScale) {
        int other = Integer.numberOfTrailingZeros(heldClasses & ~bit(bass));
        if (heldClasses == bit(bass)) {
            return has(currentScale, bass) ? stackedThirds(currentScale, bass, 3) : transpose(MAJOR_TRIAD, bass);
        }
        int stackScale = nearestScaleHolding(heldClasses, currentScale);
        for (int size = 3; size <= 4; size++) {
            if (has(stackedThirds(stackScale, bass, size), other)) {
                return stackedThirds(stackScale, bass, size);
            }
            if (has(stackedThirds(stackScale, other, size), bass)) {
                return stackedThirds(stackScale, other, size);
            }
        }
        return heldClasses;
    }

    /** Returns a chord of {@code size} notes, made by stacking thirds of a scale on a pitch. */
    private static int stackedThirds(int scale, int from, int size) {
        int stack = 0;
        for (int i = 0; i < size; i++) {
            stack |= bit(PitchClasses.step(scale, from, 2 * i));
        }
        return stack;
    }

    /** Returns the pitch class with the highest {@link #rootMerit}. The bass has a head start, and wins ties. */
    private static int rootOf(int classes, int bass) {
        int root = bass;
        int best = rootMerit(transpose(classes, -bass)) + 2;
        for (int pitch = bass + 1; pitch < bass + 12; pitch++) {
            int merit = has(classes, pitch) ? rootMerit(transpose(classes, -pitch)) : 0;
            root = merit > best ? pitch : root;
            best = Math.max(best, merit);
        }
        return root % 12;
    }

    /**
     * Scores how much a note sounds like the root of a chord: the more of a fifth, a third and a seventh lie above it,
     * the higher.
     *
     * @param above the chord's pitch classes, transposed so that the note is C
     */
    public static int rootMerit(int above) {
        boolean minor = has(above, 3);
        boolean major = has(above, 4);
        int fifth = has(above, 7) ? 5 : minor && has(above, 6) ? 3 : major && has(above, 8) ? 2 : 0;
        int third = minor || major ? 4 : has(above, 5) || has(above, 2) ? 1 : 0;
        return fifth + third + (has(above, 10) || has(above, 11) ? 2 : 0);
    }

    /**
     * Returns the music's scale, altered to hold this chord. One chord note from outside the scale alters one degree,
     * as the G# of E major does in A minor. If there are more, the nearest major scale that holds the chord is used.
     */
    private int scaleHoldingChord(int currentScale) {
        int altered = Integer.bitCount(pitchClasses & ~currentScale) > 1
                ? nearestScaleHolding(pitchClasses, currentScale)
                : currentScale;
        for (int left = pitchClasses & ~altered; left != 0; left &= left - 1) {
            int pitch = Integer.numberOfTrailingZeros(left);
            boolean raises = has(pitchClasses, pitch + 1)
                    || (has(RAISED_INTERVALS, pitch - root) && !has(pitchClasses, pitch - 1));
            altered &= ~bit(raises ? pitch - 1 : pitch + 1);
        }
        return altered | pitchClasses;
    }

    /**
     * Returns the music's scale if it holds all the notes. Otherwise returns the scale, among that one and the major
     * scales, that lacks the fewest of the notes. Of several such, the one most like the music's scale wins.
     */
    private static int nearestScaleHolding(int notes, int currentScale) {
        int best = currentScale;
        int least = 12 * Integer.bitCount(notes & ~currentScale);
        for (int tonic = 0; tonic < 12; tonic++) {
            int major = transpose(PitchClasses.C_MAJOR, tonic);
            int lacks = 12 * Integer.bitCount(notes & ~major) + Integer.bitCount(currentScale & ~major);
            best = lacks < least ? major : best;
            least = Math.min(least, lacks);
        }
        return best;
    }

    /** Returns whether another symbol has the same notes and scale, and the same bass in the same octave. */
    public boolean isSame(ChordSymbol other) {
        return bass == other.bass && pitchClasses == other.pitchClasses && scale == other.scale;
    }

    /** Returns the pitch of the bass, with its octave. */
    public int bass() {
        return bass;
    }

    public int pitchClasses() {
        return pitchClasses;
    }

    /** Returns the pitch class of the root. */
    public int root() {
        return root;
    }

    /** Returns the pitch classes of the scale that goes with the chord, which include all of the chord's own. */
    public int scale() {
        return scale;
    }

    /**
     * Returns a number that is equal for chords with the same pitch classes over the same bass note, in any octave.
     * {@link ChordNames#of} turns the number into a name.
     */
    public int id() {
        return bass % 12 << 12 | pitchClasses;
    }
}
