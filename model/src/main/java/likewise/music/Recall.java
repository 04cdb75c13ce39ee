package likewise.music;

import java.util.Arrays;

/**
 * Remembers which accidentals came with a turn of notes, just after its note as well as before. The second time
 * through a passage, a note that is ahead of its chord is then still answered in it. It allocates nothing.
 */
final class Recall {
    static final int UNKNOWN = Integer.MIN_VALUE;

    private static final int TURNS = 4096;
    private static final int RECENT = 32;

    /** A turn is a note and so many before it, leaving out those that were struck together with it. */
    private static final int NOTES_BEFORE = 3;

    private static final double TOGETHER_SECONDS = 0.05;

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

    Recall() {
        Arrays.fill(turns, -1);
    }

    /** Takes a note and its place, with each letter's last place and when that last sounded. */
    void strike(double seconds, int pitch, int place, int[] letterPlaces, double[] letterTimes) {
        int turn = pitch;
        int found = 0;
        int letter = Math.floorMod(place, 7);
        long oldest = Math.max(0, count - RECENT);
        for (long i = count - 1; i >= oldest && found < NOTES_BEFORE; i--) {
            int at = (int) i & (RECENT - 1);
            if (seconds - times[at] > TOGETHER_SECONDS) {
                turn = turn << 7 | pitches[at];
                found++;
            }
        }
        // Notes before the letter's last one have heard it nearer than this.
        for (long i = Math.max(oldest, lastNotes[letter]); i < count; i++) {
            int at = (int) i & (RECENT - 1);
            if (seconds - times[at] < distances[7 * at + letter]) {
                distances[7 * at + letter] = seconds - times[at];
                places[7 * slots[at] + letter] = place;
            }
        }
        lastNotes[letter] = count;
        int slot = Math.floorMod((turn * 0x9E3779B1) >> 16, TURNS);
        int at = (int) (count++ % RECENT);
        pitches[at] = pitch;
        times[at] = seconds;
        slots[at] = slot;
        for (int each = 0; each < 7; each++) {
            recalled[each] = turns[slot] == turn ? places[7 * slot + each] : UNKNOWN;
            distances[7 * at + each] = Math.min(NEAR_SECONDS, seconds - letterTimes[each]);
            places[7 * slot + each] = distances[7 * at + each] < NEAR_SECONDS ? letterPlaces[each] : UNKNOWN;
        }
        turns[slot] = turn;
    }

    /** A letter's place when the last note's turn was played before. */
    int place(int letter) {
        return recalled[letter];
    }
}
