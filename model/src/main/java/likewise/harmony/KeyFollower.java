package likewise.harmony;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import likewise.music.Key;

/**
 * Follows the key of live playing, for whatever must stay put from note to note, such as the axis of a mirror. The key
 * changes only when another scale has clearly held more of the recent notes, so a passing accidental or a chromatic run
 * leaves it where it is. {@link ScaleFollower} is the quicker follower, which may choose a new scale for every note.
 */
public final class KeyFollower {
    /** Each new note multiplies the weight of all earlier notes by this, which gives a memory of about 33 notes. */
    private static final double DECAY = 0.97;

    /**
     * How many more of the remembered notes another scale must hold to take over. It takes three accidentals close
     * together.
     */
    private static final double MARGIN = 2.8;
    /** The margin while little has been heard, when the starting key is only a guess. */
    private static final double FIRST_MARGIN = 0.9;

    private static final List<Key> MAJOR_KEYS =
            IntStream.range(0, 12).mapToObj(tonic -> new Key(tonic, false)).toList();

    /** For the major scale on each tonic, the total weight of the remembered notes that it holds. */
    private final double[] notesInScale = new double[12];

    private int currentTonic;
    /** How full the memory is, from 0 to 1. */
    private double memoryFill;

    public KeyFollower(Key start) {
        currentTonic = start.majorTonic();
    }

    /** Starts afresh in a key that is known. */
    public void setKey(Key key) {
        currentTonic = key.majorTonic();
        Arrays.fill(notesInScale, 0);
        memoryFill = 1;
    }

    /** Returns the major key whose scale is being played. */
    public Key key() {
        return MAJOR_KEYS.get(currentTonic);
    }

    /** Takes in a played note, and returns whether that changed the key. */
    public boolean hear(int pitch) {
        for (int tonic = 0; tonic < 12; tonic++) {
            notesInScale[tonic] =
                    DECAY * notesInScale[tonic] + (MAJOR_KEYS.get(tonic).contains(pitch) ? 1 : 0);
        }
        memoryFill = DECAY * memoryFill + 1 - DECAY;
        int best = currentTonic;
        // Nearer keys on the circle of fifths come first, and so win ties.
        for (int i = 1; i < 12; i++) {
            int rival = Math.floorMod(currentTonic + 7 * (i % 2 == 1 ? (i + 1) / 2 : -i / 2), 12);
            best = notesInScale[rival] > notesInScale[best] + 1e-9 ? rival : best;
        }
        if (notesInScale[best] < notesInScale[currentTonic] + Math.max(FIRST_MARGIN, MARGIN * memoryFill)) {
            return false;
        }
        currentTonic = best;
        return true;
    }
}
