package likewise.realtime.layers;

import java.util.function.IntPredicate;
import likewise.music.Key;

/**
 * Moves between two changes. A straight mix of two networks' codes falls silent or doubles notes on the way, so instead each
 * pitch class crosses from one change to the other at its own value of the morph control. Every note always has one whole answer.
 */
public final class Morph {
    /** The scale's notes as semitones above the tonic, in the order that they cross: its colour notes first, and its tonic last. */
    private static final int[] ORDER = {11, 5, 9, 2, 4, 7, 0};

    private Morph() {}

    /** How many of the seven scale notes have crossed at a controller value. */
    public static int crossed(int value) {
        return value * (ORDER.length + 1) / 128;
    }

    /** The pitches that have crossed at a controller value. */
    static IntPredicate crossedPitches(int value, Key key) {
        boolean[] crossed = new boolean[12];
        for (int i = 0; i < crossed(value); i++) {
            int pitch = key.majorTonic() + ORDER[i];
            crossed[pitch % 12] = true;
            // A note outside the scale goes with the scale note below it.
            crossed[(pitch + 1) % 12] |= !key.contains(pitch + 1);
        }
        return pitch -> crossed[Math.floorMod(pitch, 12)];
    }
}
