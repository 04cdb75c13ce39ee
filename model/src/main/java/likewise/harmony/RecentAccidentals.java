package likewise.harmony;

import java.util.Arrays;

/**
 * Remembers which accidentals were heard around each short motif, just after it as well as before. The second time
 * through a passage, a melody note that comes ahead of its chord can then be answered in that chord's scale. Spellings
 * and letters are those of {@link LineOfFifths}. It allocates nothing.
 */
final class RecentAccidentals {
    /** Stands for the spelling of a letter that was not heard around a motif. */
    static final int UNKNOWN = Integer.MIN_VALUE;

    /** The size of the hash table of motifs. A new motif replaces an old one that has the same hash. */
    private static final int TURNS = 4096;

    /** How many of the latest notes are kept. It must be a power of two. */
    private static final int RECENT = 32;

    /** A motif is a note and this many notes before it, leaving out any that were struck together with it. */
    private static final int NOTES_BEFORE = 3;

    /** An accidental is remembered with a motif if it sounds within this time of the motif's last note. */
    private static final double NEAR_SECONDS = 5;

    /** The hash table's keys: each motif's pitches, packed at seven bits each. */
    private final int[] turns = new int[TURNS];

    /** The hash table's values: for each motif, the spelling of each of the seven letters. */
    private final int[] places = new int[7 * TURNS];

    /** The pitches of the latest notes, in a ring. The next three arrays are indexed in the same way. */
    private final int[] pitches = new int[RECENT];

    private final double[] times = new double[RECENT];

    /** The index in the hash table of the motif that each note ended. */
    private final int[] slots = new int[RECENT];

    /**
     * For each note and each of the seven letters, the seconds between the note and the nearest sounding of the letter.
     */
    private final double[] distances = new double[7 * RECENT];

    /** Each letter's spelling from the previous time that the latest motif was played. */
    private final int[] recalled = new int[7];

    /** For each letter, the number of its latest confirmed note. */
    private final long[] lastNotes = new long[7];

    private long count;
    private int lastPlace;

    RecentAccidentals() {
        Arrays.fill(turns, -1);
    }

    /**
     * Records a note, and recalls the accidentals of the motif that it ends. The evidence must already have heard the
     * note.
     */
    void strike(double seconds, int pitch, ScaleEvidence evidence) {
        int turn = pitch;
        int found = 0;

        long oldest = Math.max(0, count - RECENT);
        for (long i = count - 1; i >= oldest && found < NOTES_BEFORE; i--) {
            int at = (int) i & (RECENT - 1);
            if (seconds - times[at] > ScaleFollowingTuning.TOGETHER_SECONDS) {
                turn = turn << 7 | pitches[at];
                found++;
            }
        }
        lastPlace = evidence.place();
        int slot = Math.floorMod((turn * 0x9E3779B1) >> 16, TURNS);
        int at = (int) (count++ % RECENT);
        pitches[at] = pitch;
        times[at] = seconds;
        slots[at] = slot;
        for (int each = 0; each < 7; each++) {
            recalled[each] = turns[slot] == turn ? places[7 * slot + each] : UNKNOWN;
            distances[7 * at + each] = Math.min(NEAR_SECONDS, evidence.secondsSince(each));
            places[7 * slot + each] = distances[7 * at + each] < NEAR_SECONDS ? evidence.lastPlace(each) : UNKNOWN;
        }
        turns[slot] = turn;
    }

    /**
     * Reports that the latest note was not a passing note, and so remembers its accidental with the motifs just before
     * it.
     */
    void confirm() {
        int letter = LineOfFifths.letter(lastPlace);
        double seconds = times[(int) (count - 1) & (RECENT - 1)];
        // For motifs before the letter's previous note, that note was nearer than this one.
        for (long i = Math.max(count - RECENT, lastNotes[letter]); i < count - 1; i++) {
            int at = (int) i & (RECENT - 1);
            if (seconds - times[at] < distances[7 * at + letter]) {
                distances[7 * at + letter] = seconds - times[at];
                places[7 * slots[at] + letter] = lastPlace;
            }
        }
        lastNotes[letter] = Math.max(0, count - 1);
    }

    /** Returns a letter's spelling from the previous time that the latest motif was played, or {@link #UNKNOWN}. */
    int place(int letter) {
        return recalled[letter];
    }
}
