package likewise.harmony;

import static likewise.harmony.ScaleFollowingTuning.CHORD_SIZE;
import static likewise.music.PitchClasses.bit;

/**
 * Keeps track of the harmony that is sounding, as a set of pitch classes: the keys that are down, and a chord that the
 * sustain pedal holds. A block chord is one whose keys were struck together.
 */
final class HeldChord {
    /** How many keys of each pitch class are down. */
    private final int[] keys = new int[12];

    private int down;
    private boolean sustaining;

    /**
     * The chord that the sustain pedal holds. The pedal holds a melody's notes too, but those do not count. This is the
     * last block chord or, if there has been none, the first broken chord under the pedal.
     */
    private int pedalled;

    /** Whether the broken chord under the pedal may still gain notes. */
    private boolean breaking;

    /** The pitch classes of the last note and of the notes that were struck together with it. */
    private int group;

    /** The last stroke that had enough pitch classes to be a chord. */
    private int block;

    /** The last time at which a key was released while enough of the block chord was down to be a chord. */
    private double blockSeconds;

    int sounding() {
        return down | pedalled;
    }

    /** Returns the sounding pitch classes, plus a block chord that was let go a moment ago and may be struck again. */
    int lingering(double seconds) {
        return sounding() | (seconds - blockSeconds < ScaleFollowingTuning.GAP_SECONDS ? block : 0);
    }

    void strike(LastMove move) {
        int note = bit(move.pitch);
        keys[move.pitch % 12]++;
        down |= note;
        group = move.together ? group | note : note;
        block = Integer.bitCount(group) >= CHORD_SIZE ? group : block;
        if (sustaining) {
            pedal(move, note);
        }
    }

    /** Decides whether a note that is struck under the sustain pedal belongs to the chord that the pedal holds. */
    private void pedal(LastMove move, int note) {
        boolean melodic = !move.together && Math.abs(move.interval) <= 2;
        if (breaking && melodic && Math.abs(move.interval) == 1 && Integer.bitCount(pedalled) > CHORD_SIZE) {
            // The previous note looked like the broken chord's seventh, but it began a melody.
            pedalled &= block | ~bit(move.pitch - move.interval);
        }
        breaking &= ChordKinds.isInSeventh(pedalled | note) && (!melodic || Integer.bitCount(pedalled) < CHORD_SIZE);
        if (breaking) {
            pedalled |= note;
        } else if (group == block) {
            pedalled = block;
        }
    }

    void release(double seconds, int pitch) {
        if (Integer.bitCount(block & down) >= CHORD_SIZE) {
            block &= down;
            blockSeconds = seconds;
        }
        down &= --keys[pitch % 12] > 0 ? -1 : ~bit(pitch);
    }

    void sustain(boolean on) {
        if (on != sustaining) {
            sustaining = on;
            pedalled = on ? down : 0;
            breaking = true;
        }
    }
}
