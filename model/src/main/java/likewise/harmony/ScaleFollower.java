package likewise.harmony;

import static likewise.harmony.LineOfFifths.letter;
import static likewise.harmony.LineOfFifths.pitchClass;
import static likewise.music.PitchClasses.bit;

import likewise.music.Key;
import likewise.music.ScaleMap;

/**
 * Chooses a scale for each note, from all that has been played. Every note counts as {@link ScaleEvidence} at once, and
 * is taken back if it turns out to be one of the {@link PassingNotes}. Times are in seconds. It allocates nothing.
 */
public final class ScaleFollower {
    private final ScaleEvidence evidence = new ScaleEvidence();

    /**
     * The evidence as it would be without the notes that are in doubt. It is kept up only while there are such notes.
     */
    private final ScaleEvidence trusted = new ScaleEvidence();

    private final PassingNotes passing = new PassingNotes();
    private final HeldChord held = new HeldChord();
    private final RecentAccidentals recentAccidentals = new RecentAccidentals();
    private final LatestNote lastNote = new LatestNote();
    private final int[] scale = new int[7];

    /** Starts with C major as a guess, which the first notes outweigh. */
    public ScaleFollower() {
        evidence.start(Key.C_MAJOR, false);
    }

    /** Starts afresh in a key that is known, as from a key signature. */
    public void setKey(Key key) {
        evidence.start(key, true);
        passing.trustDoubtedNotes();
    }

    public void strike(double seconds, int pitch) {
        boolean doubles = lastNote.pitch % 12 == pitch % 12 && passing.takeAsDoubling(seconds, pitch);
        int spelling = doubles ? evidence.latestSpelling() : followAndSpell(seconds, pitch);
        evidence.hear(pitch, spelling, lastNote.struckTogether);
        recentAccidentals.strike(seconds, pitch, evidence);
        held.strike(lastNote);
    }

    /**
     * Takes back the notes in doubt if a new note shows that they were passing. Then assigns the new note to the
     * melodic line or to the other hand, and returns its spelling on the {@link LineOfFifths}.
     */
    private int followAndSpell(double seconds, int pitch) {
        passing.followNearerOctave(pitch);
        // Two notes a scale step apart, far from the line that was being followed, begin a new line.
        if (passing.isOutOfReach(lastNote.pitch)
                && Math.abs(pitch - lastNote.pitch) <= 2
                && !lastNote.isTogether(seconds, pitch)) {
            passing.moveTo(lastNote.seconds, lastNote.pitch);
        }
        lastNote.moveTo(seconds, pitch);
        if (passing.provesPassing(seconds, pitch, held)) {
            evidence.copyFrom(trusted);
        } else {
            recentAccidentals.confirmLastNote();
        }
        advance(seconds);
        int spelling = evidence.spell(pitch);
        boolean news = (held.sounding() & bit(pitch)) == 0 && evidence.isNews(spelling);
        if (passing.isOutOfReach(pitch) && (!news || (lastNote.struckTogether && passing.isLineAbove(pitch)))) {
            keepAccompanyingNote(seconds, pitch, spelling);
        } else {
            continueLine(seconds, pitch, news);
        }
        return spelling;
    }

    /**
     * Adds a note of the other hand to the trusted evidence, so that it stays even if the line's notes are taken back.
     */
    private void keepAccompanyingNote(double seconds, int pitch, int spelling) {
        if (passing.isInDoubt()) {
            trusted.advance(seconds, held.sounding() & ~passing.doubted());
            trusted.hear(pitch, spelling, lastNote.struckTogether);
        }
    }

    /** Adds a note to the melodic line, and puts it in doubt if it tells something new about the scale. */
    private void continueLine(double seconds, int pitch, boolean news) {
        passing.moveTo(seconds, pitch);
        if (news) {
            if (!passing.isInDoubt()) {
                trusted.copyFrom(evidence);
            }
            passing.doubtLastNote(held.soundingOrJustReleased(seconds));
        }
    }

    public void release(double seconds, int pitch) {
        advance(seconds);
        held.release(seconds, pitch);
    }

    /** Takes in a move of the sustain pedal, under which a chord goes on sounding after its keys are released. */
    public void sustain(double seconds, boolean down) {
        advance(seconds);
        held.sustain(down);
    }

    private void advance(double seconds) {
        evidence.advance(seconds, held.sounding() & ~passing.passed());
    }

    /**
     * Returns the scale for the note that was struck last, packed by {@link ScaleMap#pack}. That note is its first
     * degree.
     */
    public int scale() {
        int spelling = evidence.latestSpelling();
        for (int degree = 0; degree < 7; degree++) {
            int letter = letter(spelling + 2 * degree);
            scale[degree] = pitchClass(
                    degree == 0
                            ? spelling
                            : evidence.likeliestSpelling(letter, recentAccidentals.recalledSpelling(letter)));
        }
        return ScaleMap.pack(scale);
    }
}
