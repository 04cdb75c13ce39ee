package likewise.harmony;

import static likewise.music.PitchClasses.bit;

/**
 * Follows a melodic line, and tells which of its notes only pass and say nothing about the harmony. Those are the notes
 * of a chromatic run and, over a held chord, also neighbour notes and blue notes. Only the notes that follow can show
 * that a note was passing, so a note that is new to the scale stays <em>in doubt</em> for as long as the line goes on
 * from it by semitones.
 *
 * <p>A <em>run</em> here is the line's latest notes that are joined by semitones, and may be a single note.
 */
final class PassingNotes {
    private final LatestNote line = new LatestNote();

    /** The interval by which the line arrived at the run's first note, in semitones. */
    private int intervalIntoRun;

    /** The number of notes in the run, not counting repeated ones. */
    private int runLength;

    private int runLowest;
    private int runHighest;

    /**
     * Whether the run began as the semitone of a scale passage, with a whole tone before or after it in the same
     * direction.
     */
    private boolean runIsInScalePassage;

    /** The pitch classes that are in doubt. */
    private int doubted;

    /** The other pitch classes that have been held for as long as the doubt has lasted. */
    private int chordUnderDoubt;

    /** The pitch classes that were found to be passing notes, whose keys may still be down. */
    private int passed;

    /**
     * The semitones from the line's last note to a note that doubles it at the octave: 12, -12, or 0 if there is none.
     */
    private int doublingOffset;

    boolean isInDoubt() {
        return doubted != 0;
    }

    /** Returns the pitch classes that are no evidence of the scale, even though their keys may be down. */
    int passed() {
        return passed;
    }

    int doubted() {
        return doubted;
    }

    /** Accepts the notes in doubt as part of the harmony. */
    void trustDoubtedNotes() {
        doubted = 0;
    }

    /** Returns whether a pitch is too far from the line's last note to continue the line. */
    boolean isOutOfReach(int pitch) {
        return Math.abs(pitch - line.pitch) > ScaleFollowingTuning.LINE_REACH_SEMITONES;
    }

    /** Returns whether the line's last note is above a pitch. */
    boolean isLineAbove(int pitch) {
        return line.pitch > pitch;
    }

    /**
     * Returns whether a new note only doubles a line that is in doubt, an octave away, and remembers the octave if so.
     * Such a note is kept or taken back along with the note that it doubles.
     */
    boolean takeAsDoubling(double seconds, int pitch) {
        boolean doubles = isInDoubt() && Math.abs(pitch - line.pitch) == 12 && line.isTogether(seconds, pitch);
        doublingOffset = doubles ? pitch - line.pitch : doublingOffset;
        return doubles;
    }

    /**
     * Moves a line that is played in octaves to its other octave, if a new note is a semitone from that one. Either key
     * of an octave may land first, so the line must be able to go on from both.
     */
    void followNearerOctave(int pitch) {
        if (Math.abs(pitch - line.pitch - doublingOffset) == 1) {
            line.pitch += doublingOffset;
            runLowest += doublingOffset;
            runHighest += doublingOffset;
            doublingOffset = 0;
        }
    }

    /**
     * Returns whether a new note shows that the notes in doubt were passing. If it shows that they belong to the
     * harmony instead, they are trusted.
     */
    boolean provesPassing(double seconds, int pitch, HeldChord held) {
        int interval = pitch - line.pitch;
        boolean joined = Math.abs(interval) == 1;
        // A passing note is ignored only while its key is down and the line goes on by semitones. A key that is held
        // beyond that, or struck again, belongs to the harmony.
        passed &= (Math.abs(interval) <= 1 || isOutOfReach(pitch) ? held.sounding() : 0) & ~bit(pitch);
        // So does a note that is part of a chord.
        if (isInChord(held.sounding(), joined) || (!isOutOfReach(pitch) && line.isTogether(seconds, pitch))) {
            trustDoubtedNotes();
        }
        if (doubted == 0) {
            return false;
        }
        runIsInScalePassage |= runLength == 1
                ? joined && intervalIntoRun == 2 * interval
                : runLength == 2 && interval == 2 * line.interval;
        chordUnderDoubt &= held.soundingOrJustReleased(seconds);
        int compass = joined ? Math.max(runHighest, pitch) - Math.min(runLowest, pitch) : runHighest - runLowest;
        boolean passing = compass >= ScaleFollowingTuning.CHROMATIC_RUN_SEMITONES
                || (ChordKinds.hasChord(chordUnderDoubt) && isOrnament(compass));
        passed |= passing ? doubted & ~bit(pitch) : 0;
        return passing;
    }

    /**
     * Returns whether the line's last note is in doubt, is still held and is part of a chord: either it was struck with
     * the chord, or it completed a chord of three notes.
     *
     * @param movesOn whether the line is leaving the note by a semitone, in which case a chord that was struck with it
     *     counts only if it fits within a seventh chord
     */
    private boolean isInChord(int sounding, boolean movesOn) {
        if (doubted == 0 || (sounding & bit(line.pitch)) == 0) {
            return false;
        }
        boolean inBlock = line.struckTogether && Math.abs(line.interval) <= ScaleFollowingTuning.LINE_REACH_SEMITONES;
        return inBlock
                ? !movesOn || ChordKinds.isInSeventh(sounding)
                : runLength == 1
                        && Integer.bitCount(sounding) == ScaleFollowingTuning.CHORD_SIZE
                        && ChordKinds.hasChord(sounding);
    }

    /**
     * Returns whether a run over a held chord is an ornament. A run that spans more than a semitone always is. A
     * smaller one never is if its notes fit a dominant or diminished seventh with the chord. Otherwise it is an
     * ornament if it clashes with the chord, or if it is a semitone that is not part of a scale passage.
     */
    private boolean isOrnament(int compass) {
        return compass > 1
                || (!ChordKinds.isInDominant(chordUnderDoubt | doubted)
                        && ((compass == 1 && !runIsInScalePassage) || ChordKinds.clash(chordUnderDoubt, doubted)));
    }

    /** Continues the line with a note. A move of more than a semitone begins a new run, and ends any doubt. */
    void moveTo(double seconds, int pitch) {
        line.moveTo(seconds, pitch);
        doublingOffset = 0;
        if (Math.abs(line.interval) > 1) {
            intervalIntoRun = line.interval;
            runLength = 0;
            runLowest = pitch;
            runHighest = pitch;
            runIsInScalePassage = false;
            trustDoubtedNotes();
        }
        runLength += line.interval == 0 ? 0 : 1;
        runLowest = Math.min(runLowest, pitch);
        runHighest = Math.max(runHighest, pitch);
    }

    /** Puts the line's last note in doubt. {@code heldClasses} is the pitch classes that it was struck over. */
    void doubtLastNote(int heldClasses) {
        boolean overChord = doubted != 0 && Integer.bitCount(chordUnderDoubt) >= ScaleFollowingTuning.CHORD_SIZE;
        doubted |= bit(line.pitch);
        chordUnderDoubt = (overChord ? chordUnderDoubt : heldClasses) & ~doubted;
    }
}
