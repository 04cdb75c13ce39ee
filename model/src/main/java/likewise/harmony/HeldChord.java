package likewise.harmony;

import static likewise.harmony.ScaleFollowingTuning.CHORD_SIZE;
import static likewise.music.PitchClasses.bit;

/**
 * Keeps track of the harmony that is sounding, as a set of pitch classes: the keys that are down, and a chord that the
 * sustain pedal holds. A block chord is one whose keys were struck together.
 */
final class HeldChord {
    /** How many keys of each pitch class are down. */
    private final int[] keysDownByClass = new int[12];

    private int downClasses;
    private boolean sustaining;

    /**
     * The chord that the sustain pedal holds. The pedal holds a melody's notes too, but those do not count. This is the
     * last block chord or, if there has been none, the first broken chord under the pedal.
     */
    private int pedalledChord;

    /** Whether the broken chord under the pedal may still gain notes. */
    private boolean brokenChordIsOpen;

    /** The pitch classes of the last note and of the notes that were struck together with it. */
    private int lastStroke;

    /** The last stroke that had enough pitch classes to be a chord. */
    private int blockChord;

    /** The last time at which a key was released while enough of the block chord was down to be a chord. */
    private double blockReleaseSeconds;

    int sounding() {
        return downClasses | pedalledChord;
    }

    /** Returns the sounding pitch classes, plus a block chord that was let go a moment ago and may be struck again. */
    int soundingOrJustReleased(double seconds) {
        return sounding() | (seconds - blockReleaseSeconds < ScaleFollowingTuning.CHORD_GAP_SECONDS ? blockChord : 0);
    }

    void strike(LatestNote move) {
        int note = bit(move.pitch);
        keysDownByClass[move.pitch % 12]++;
        downClasses |= note;
        lastStroke = move.struckTogether ? lastStroke | note : note;
        blockChord = Integer.bitCount(lastStroke) >= CHORD_SIZE ? lastStroke : blockChord;
        if (sustaining) {
            strikeUnderPedal(move, note);
        }
    }

    /** Decides whether a note that is struck under the sustain pedal belongs to the chord that the pedal holds. */
    private void strikeUnderPedal(LatestNote move, int note) {
        boolean melodic = !move.struckTogether && Math.abs(move.interval) <= 2;
        if (brokenChordIsOpen
                && melodic
                && Math.abs(move.interval) == 1
                && Integer.bitCount(pedalledChord) > CHORD_SIZE) {
            // The previous note looked like the broken chord's seventh, but it began a melody.
            pedalledChord &= blockChord | ~bit(move.pitch - move.interval);
        }
        brokenChordIsOpen &= ChordKinds.isInSeventh(pedalledChord | note)
                && (!melodic || Integer.bitCount(pedalledChord) < CHORD_SIZE);
        if (brokenChordIsOpen) {
            pedalledChord |= note;
        } else if (lastStroke == blockChord) {
            pedalledChord = blockChord;
        }
    }

    void release(double seconds, int pitch) {
        if (Integer.bitCount(blockChord & downClasses) >= CHORD_SIZE) {
            blockChord &= downClasses;
            blockReleaseSeconds = seconds;
        }
        downClasses &= --keysDownByClass[pitch % 12] > 0 ? -1 : ~bit(pitch);
    }

    void sustain(boolean on) {
        if (on != sustaining) {
            sustaining = on;
            pedalledChord = on ? downClasses : 0;
            brokenChordIsOpen = true;
        }
    }
}
