package likewise.harmony;

import java.util.Arrays;

/**
 * Remembers which accidentals came with a turn of notes, just after its note as well as before. The second time
 * through a passage, a note that is ahead of its chord is then still answered in it. It allocates nothing.
 */
final class RecentAccidentals {
    static final int UNKNOWN = Integer.MIN_VALUE;

    private static final int TURNS = 4096;
    private static final int RECENT = 32;

    /** A turn is a note and so many before it, leaving out those that were struck together with it. */
    private static final int NOTES_BEFORE = 3;

    /** A letter comes with a turn if it sounds within this time of it. */
    private static final double NEAR_SECONDS = 5;

    /** By a turn's hash: which turn it is, and for each letter its place on the line of fifths. */
    private final int[] turns = new int[TURNS];

    private final int[] places = new int[7 * TURNS];

    /** Of the last notes, in a ring: pitch, time, turn, and how far off in time each letter was heard. */
    private final int[] pitches = new int[RECENT];

    private final double[] times = new double[RECENT];
    private final int[] slots = new int[RECENT];
    private final double[] distances = new double[7 * RECENT];

    /** What came with the last note's turn the time before. */
    private final int[] recalled = new int[7];

    private final long[] lastNotes = new long[7];
    private long count;
    private int lastPlace;

    RecentAccidentals() {
        Arrays.fill(turns, -1);
    }

    /** Takes a note, once the evidence has it. */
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

    /** The last note was no passing one, so the turns before it came with its accidental. */
    void confirm() {
        int letter = LineOfFifths.letter(lastPlace);
        double seconds = times[(int) (count - 1) & (RECENT - 1)];
        // Notes before the letter's last one have heard it nearer than this.
        for (long i = Math.max(count - RECENT, lastNotes[letter]); i < count - 1; i++) {
            int at = (int) i & (RECENT - 1);
            if (seconds - times[at] < distances[7 * at + letter]) {
                distances[7 * at + letter] = seconds - times[at];
                places[7 * slots[at] + letter] = lastPlace;
            }
        }
        lastNotes[letter] = Math.max(0, count - 1);
    }

    /** A letter's place when the last note's turn was played before. */
    int place(int letter) {
        return recalled[letter];
    }
}
