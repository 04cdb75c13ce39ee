package likewise.harmony;

import static likewise.music.PitchClasses.bit;

/**
 * Follows a melodic line, and tells which of its notes only pass, and say nothing of the harmony: those of a chromatic
 * run, and over a held chord also neighbour notes and blue notes. That shows only from the notes that follow, so a note
 * that is new to the scale is in doubt for as long as the line goes on from it by semitones.
 */
final class PassingNotes {
    private final LastMove line = new LastMove();

    /** Of the last notes that are joined by semitones: the interval that led to them, their number and compass. */
    private int entry;

    private int count;
    private int lowest;
    private int highest;

    /** Whether they began as a semitone of a scale passage, with a whole tone on one side. */
    private boolean inScale;

    /** The pitch classes in doubt, and the others that have been held all the while. */
    private int doubted;

    private int chord;

    /** Those that were found to pass, whose keys may still be down. */
    private int passed;

    /** From the line's last note to the octave that doubles it, or 0. */
    private int octave;

    boolean isInDoubt() {
        return doubted != 0;
    }

    /** The pitch classes that are no evidence, though their keys are down. */
    int passed() {
        return passed;
    }

    int doubted() {
        return doubted;
    }

    void trust() {
        doubted = 0;
    }

    /** Whether a note is out of reach of the line. */
    boolean isFar(int pitch) {
        return Math.abs(pitch - line.pitch) > ScaleFollowingTuning.REACH;
    }

    boolean isAbove(int pitch) {
        return line.pitch > pitch;
    }

    /** Whether a note only doubles a line that is in doubt, and so shares its fate. */
    boolean takeOctave(double seconds, int pitch) {
        boolean doubles = isInDoubt() && Math.abs(pitch - line.pitch) == 12 && line.isTogether(seconds, pitch);
        octave = doubles ? pitch - line.pitch : octave;
        return doubles;
    }

    /** Either key of an octave may land first, so the line goes on from the one that is next to a note. */
    void meet(int pitch) {
        if (Math.abs(pitch - line.pitch - octave) == 1) {
            line.pitch += octave;
            lowest += octave;
            highest += octave;
            octave = 0;
        }
    }

    /** Whether the notes in doubt were passing, as the next note shows. */
    boolean judge(double seconds, int pitch, HeldChord held) {
        int interval = pitch - line.pitch;
        boolean joined = Math.abs(interval) == 1;
        // A key that outlasts the line that it passed in belongs to the harmony, and so does one of a chord.
        passed &= (Math.abs(interval) <= 1 || isFar(pitch) ? held.sounding() : 0) & ~bit(pitch);
        if (isInChord(held.sounding(), joined) || (!isFar(pitch) && line.isTogether(seconds, pitch))) {
            trust();
        }
        if (doubted == 0) {
            return false;
        }
        inScale |= count == 1 ? joined && entry == 2 * interval : count == 2 && interval == 2 * line.interval;
        chord &= held.lingering(seconds);
        int compass = joined ? Math.max(highest, pitch) - Math.min(lowest, pitch) : highest - lowest;
        boolean passing = compass >= ScaleFollowingTuning.RUN || (ChordKinds.hasChord(chord) && isOrnament(compass));
        passed |= passing ? doubted & ~bit(pitch) : 0;
        return passing;
    }

    /** Whether the line's last note is still held, and completed a triad or was struck as one of a chord. */
    private boolean isInChord(int sounding, boolean movesOn) {
        if (doubted == 0 || (sounding & bit(line.pitch)) == 0) {
            return false;
        }
        boolean inBlock = line.together && Math.abs(line.interval) <= ScaleFollowingTuning.REACH;
        return inBlock
                ? !movesOn || ChordKinds.isInSeventh(sounding)
                : count == 1
                        && Integer.bitCount(sounding) == ScaleFollowingTuning.CHORD_SIZE
                        && ChordKinds.hasChord(sounding);
    }

    /** One semitone is no ornament if it is part of a scale, or if its note makes the chord a dominant. */
    private boolean isOrnament(int compass) {
        return compass > 1
                || (!ChordKinds.isInDominant(chord | doubted)
                        && ((compass == 1 && !inScale) || ChordKinds.clash(chord, doubted)));
    }

    /** Takes the line on to a note. */
    void move(double seconds, int pitch) {
        line.move(seconds, pitch);
        octave = 0;
        if (Math.abs(line.interval) > 1) {
            entry = line.interval;
            count = 0;
            lowest = pitch;
            highest = pitch;
            inScale = false;
            trust();
        }
        count += line.interval == 0 ? 0 : 1;
        lowest = Math.min(lowest, pitch);
        highest = Math.max(highest, pitch);
    }

    /** Doubts the line's last note, which was struck over some pitch classes. */
    void doubt(int held) {
        boolean overChord = doubted != 0 && Integer.bitCount(chord) >= ScaleFollowingTuning.CHORD_SIZE;
        doubted |= bit(line.pitch);
        chord = (overChord ? chord : held) & ~doubted;
    }
}
