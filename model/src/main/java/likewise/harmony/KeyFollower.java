package likewise.harmony;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import likewise.music.Key;

/**
 * Follows the key of live playing, for what must stay put from note to note, such as a mirror's axis. It changes only when another scale has clearly held more of the recent notes, so
 * a passing accidental or a chromatic run leaves it where it is.
 */
public final class KeyFollower {
    /** Each note counts for this much less once another is played: the memory is about 33 notes. */
    private static final double DECAY = 0.97;
    /** A rival must hold this many more of the remembered notes, so it takes three accidentals close together. */
    private static final double MARGIN = 2.8;
    /** The margin while little has been heard, when the starting key is only a guess. */
    private static final double FIRST_MARGIN = 0.9;

    private static final List<Key> KEYS =
            IntStream.range(0, 12).mapToObj(tonic -> new Key(tonic, false)).toList();

    private final double[] held = new double[12];
    private int current;
    /** How full the memory is, from 0 to 1. */
    private double heard;

    public KeyFollower(Key start) {
        current = start.majorTonic();
    }

    /** Starts afresh in a key that is known. */
    public void setKey(Key key) {
        current = key.majorTonic();
        Arrays.fill(held, 0);
        heard = 1;
    }

    /** The major key with the scale that is being played. */
    public Key key() {
        return KEYS.get(current);
    }

    /** Takes a note, and tells whether the key has changed. */
    public boolean hear(int pitch) {
        for (int tonic = 0; tonic < 12; tonic++) {
            held[tonic] = DECAY * held[tonic] + (KEYS.get(tonic).contains(pitch) ? 1 : 0);
        }
        heard = DECAY * heard + 1 - DECAY;
        int best = current;
        // Nearer keys on the circle of fifths come first, and so win ties.
        for (int i = 1; i < 12; i++) {
            int rival = Math.floorMod(current + 7 * (i % 2 == 1 ? (i + 1) / 2 : -i / 2), 12);
            best = held[rival] > held[best] + 1e-9 ? rival : best;
        }
        if (held[best] < held[current] + Math.max(FIRST_MARGIN, MARGIN * heard)) {
            return false;
        }
        current = best;
        return true;
    }
}
