package likewise.harmony;

import static likewise.music.PitchClasses.bit;
import static likewise.music.PitchClasses.has;
import static likewise.music.PitchClasses.transpose;

import likewise.music.PitchClasses;

/**
 * What some keys stand for: a bass, a chord's pitch classes and root, and the scale that goes with it. The note path fills
 * one in and reuses it. Sets are {@link PitchClasses}.
 */
public final class ChordSymbol {
    /** The intervals above a root that raise the scale's note below them, where the scale lacks them. Any other lowers the one above. */
    private static final int RAISING = bit(2) | bit(4) | bit(7) | bit(9) | bit(11);

    private static final int MAJOR_TRIAD = bit(0) | bit(4) | bit(7);

    private int bass;
    private int classes;
    private int root;
    private int scale;

    /** See {@link #hear}. */
    public static ChordSymbol of(int bass, int keys, int scale) {
        ChordSymbol symbol = new ChordSymbol();
        symbol.hear(bass, keys, scale);
        return symbol;
    }

    /** Restores a chord exactly as it was stored, without hearing it again. */
    public static ChordSymbol restored(int bass, int classes, int root, int scale) {
        ChordSymbol symbol = new ChordSymbol();
        symbol.bass = bass;
        symbol.classes = classes;
        symbol.root = root;
        symbol.scale = scale;
        return symbol;
    }

    /** Takes the lowest key, the pitch classes of all, and the scale of the music. One or two keys stand for a chord of that scale. */
    public void hear(int lowest, int keys, int inForce) {
        bass = lowest;
        classes = Integer.bitCount(keys) > 2 ? keys : completed(keys, inForce);
        root = rootOf(classes, bass);
        scale = fitted(inForce);
    }

    /** The same with its bass at another octave. */
    public void copy(ChordSymbol other, int newBass) {
        bass = newBass;
        classes = other.classes;
        root = other.root;
        scale = other.scale;
    }

    /** Thirds are stacked on the bass, or else on the other key, until they hold both. */
    private int completed(int keys, int inForce) {
        int other = Integer.numberOfTrailingZeros(keys & ~bit(bass));
        if (keys == bit(bass)) {
            return has(inForce, bass) ? thirds(inForce, bass, 3) : transpose(MAJOR_TRIAD, bass);
        }
        int ladder = nearestHolding(keys, inForce);
        for (int size = 3; size <= 4; size++) {
            if (has(thirds(ladder, bass, size), other)) {
                return thirds(ladder, bass, size);
            }
            if (has(thirds(ladder, other, size), bass)) {
                return thirds(ladder, other, size);
            }
        }
        return keys;
    }

    private static int thirds(int ladder, int from, int size) {
        int stack = 0;
        for (int i = 0; i < size; i++) {
            stack |= bit(PitchClasses.step(ladder, from, 2 * i));
        }
        return stack;
    }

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

    /** For the pitch classes above a note. A root has a fifth, a third and a seventh there. */
    public static int rootMerit(int above) {
        boolean minor = has(above, 3);
        boolean major = has(above, 4);
        int fifth = has(above, 7) ? 5 : minor && has(above, 6) ? 3 : major && has(above, 8) ? 2 : 0;
        int third = minor || major ? 4 : has(above, 5) || has(above, 2) ? 1 : 0;
        return fifth + third + (has(above, 10) || has(above, 11) ? 2 : 0);
    }

    /** One note from outside alters a degree, as E major does in A minor. More take the chord to the nearest key that has it. */
    private int fitted(int inForce) {
        int ladder = Integer.bitCount(classes & ~inForce) > 1 ? nearestHolding(classes, inForce) : inForce;
        for (int left = classes & ~ladder; left != 0; left &= left - 1) {
            int pitch = Integer.numberOfTrailingZeros(left);
            boolean raises = has(classes, pitch + 1) || (has(RAISING, pitch - root) && !has(classes, pitch - 1));
            ladder &= ~bit(raises ? pitch - 1 : pitch + 1);
        }
        return ladder | classes;
    }

    /** The scale itself if it holds some notes, and otherwise the major scale that lacks fewest of them and then of its own. */
    private static int nearestHolding(int notes, int inForce) {
        int best = inForce;
        int least = 12 * Integer.bitCount(notes & ~inForce);
        for (int tonic = 0; tonic < 12; tonic++) {
            int major = transpose(PitchClasses.C_MAJOR, tonic);
            int lacks = 12 * Integer.bitCount(notes & ~major) + Integer.bitCount(inForce & ~major);
            best = lacks < least ? major : best;
            least = Math.min(least, lacks);
        }
        return best;
    }

    /** In its register and scale too. */
    public boolean isSame(ChordSymbol other) {
        return bass == other.bass && classes == other.classes && scale == other.scale;
    }

    /** A pitch. */
    public int bass() {
        return bass;
    }

    public int classes() {
        return classes;
    }

    /** A pitch class. */
    public int root() {
        return root;
    }

    /** It holds the chord. */
    public int scale() {
        return scale;
    }

    /** The same for two that have the same notes over the same bass, in any octave. {@link ChordNames} reads it. */
    public int id() {
        return bass % 12 << 12 | classes;
    }
}
