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
    private static final int TABLE_SIZE = 4096;

    /** How many of the latest notes are kept. It must be a power of two. */
    private static final int RING_SIZE = 32;

    /** A motif is a note and this many notes before it, leaving out any that were struck together with it. */
    private static final int NOTES_BEFORE = 3;

    /** An accidental is remembered with a motif if it sounds within this time of the motif's last note. */
    private static final double NEAR_SECONDS = 5;

    /** The hash table's keys: each motif's pitches, packed at seven bits each. */
    private final int[] motifs = new int[TABLE_SIZE];

    /** The hash table's values: for each motif, the spelling of each of the seven letters. */
    private final int[] spellingsByMotif = new int[7 * TABLE_SIZE];

    /** The pitches of the latest notes, in a ring. The next three arrays are indexed in the same way. */
    private final int[] pitches = new int[RING_SIZE];

    private final double[] onsetSeconds = new double[RING_SIZE];

    /** The index in the hash table of the motif that each note ended. */
    private final int[] tableIndices = new int[RING_SIZE];

    /**
     * For each note and each of the seven letters, the seconds between the note and the nearest sounding of the letter.
     */
    private final double[] secondsToLetter = new double[7 * RING_SIZE];

    /** Each letter's spelling from the previous time that the latest motif was played. */
    private final int[] recalled = new int[7];

    /** For each letter, the number of its latest confirmed note. */
    private final long[] lastNoteOfLetter = new long[7];

    private long noteCount;
    private int lastSpelling;

    RecentAccidentals() {
        Arrays.fill(motifs, -1);
    }

    /**
     * Records a note, and recalls the accidentals of the motif that it ends. The evidence must already have heard the
     * note.
     */
    void strike(double seconds, int pitch, ScaleEvidence evidence) {
        int motif = pitch;
        int found = 0;

        long oldest = Math.max(0, noteCount - RING_SIZE);
        for (long i = noteCount - 1; i >= oldest && found < NOTES_BEFORE; i--) {
            int ringIndex = (int) i & (RING_SIZE - 1);
            if (seconds - onsetSeconds[ringIndex] > ScaleFollowingTuning.TOGETHER_SECONDS) {
                motif = motif << 7 | pitches[ringIndex];
                found++;
            }
        }
        lastSpelling = evidence.latestSpelling();
        int tableIndex = Math.floorMod((motif * 0x9E3779B1) >> 16, TABLE_SIZE);
        int ringIndex = (int) (noteCount++ % RING_SIZE);
        pitches[ringIndex] = pitch;
        onsetSeconds[ringIndex] = seconds;
        tableIndices[ringIndex] = tableIndex;
        for (int letter = 0; letter < 7; letter++) {
            recalled[letter] = motifs[tableIndex] == motif ? spellingsByMotif[7 * tableIndex + letter] : UNKNOWN;
            secondsToLetter[7 * ringIndex + letter] = Math.min(NEAR_SECONDS, evidence.secondsSince(letter));
            spellingsByMotif[7 * tableIndex + letter] =
                    secondsToLetter[7 * ringIndex + letter] < NEAR_SECONDS ? evidence.spellingOf(letter) : UNKNOWN;
        }
        motifs[tableIndex] = motif;
    }

    /**
     * Reports that the latest note was not a passing note, and so remembers its accidental with the motifs just before
     * it.
     */
    void confirmLastNote() {
        int letter = LineOfFifths.letter(lastSpelling);
        double seconds = onsetSeconds[(int) (noteCount - 1) & (RING_SIZE - 1)];
        // For motifs before the letter's previous note, that note was nearer than this one.
        for (long i = Math.max(noteCount - RING_SIZE, lastNoteOfLetter[letter]); i < noteCount - 1; i++) {
            int ringIndex = (int) i & (RING_SIZE - 1);
            if (seconds - onsetSeconds[ringIndex] < secondsToLetter[7 * ringIndex + letter]) {
                secondsToLetter[7 * ringIndex + letter] = seconds - onsetSeconds[ringIndex];
                spellingsByMotif[7 * tableIndices[ringIndex] + letter] = lastSpelling;
            }
        }
        lastNoteOfLetter[letter] = Math.max(0, noteCount - 1);
    }

    /** Returns a letter's spelling from the previous time that the latest motif was played, or {@link #UNKNOWN}. */
    int recalledSpelling(int letter) {
        return recalled[letter];
    }
}
