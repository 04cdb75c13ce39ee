package likewise.harmony;

import static likewise.harmony.ScaleFollowingTuning.CHORD_SIZE;
import static likewise.music.PitchClasses.bit;

/** The pitch classes that are held: those of the keys that are down, and of a chord under the sustain pedal. */
final class HeldChord {
    private final int[] keys = new int[12];
    private int down;
    private boolean sustaining;

    /** The pedal holds a melody's notes too, but only the chord counts: the last block, else the first broken one. */
    private int pedalled;

    /** Whether that broken chord is still growing. */
    private boolean breaking;

    /** The keys that were struck together with the last. */
    private int group;

    /** The last group that made a chord, and when its keys last did. */
    private int block;

    private double blockSeconds;

    int sounding() {
        return down | pedalled;
    }

    /** With a chord that was let go a moment ago, which may be about to be struck again. */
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

    private void pedal(LastMove move, int note) {
        boolean melodic = !move.together && Math.abs(move.interval) <= 2;
        if (breaking && melodic && Math.abs(move.interval) == 1 && Integer.bitCount(pedalled) > CHORD_SIZE) {
            // What looked like its seventh began a melody.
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
