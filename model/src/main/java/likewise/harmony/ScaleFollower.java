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
    private final RecentAccidentals recall = new RecentAccidentals();
    private final LastMove last = new LastMove();
    private final int[] scale = new int[7];

    /** Starts with C major as a guess, which the first notes outweigh. */
    public ScaleFollower() {
        evidence.start(Key.C_MAJOR, false);
    }

    /** Starts afresh in a key that is known, as from a key signature. */
    public void setKey(Key key) {
        evidence.start(key, true);
        passing.trust();
    }

    public void strike(double seconds, int pitch) {
        boolean doubles = last.pitch % 12 == pitch % 12 && passing.takeOctave(seconds, pitch);
        int place = doubles ? evidence.place() : follow(seconds, pitch);
        evidence.hear(pitch, place, last.together);
        recall.strike(seconds, pitch, evidence);
        held.strike(last);
    }

    /**
     * Takes back the notes in doubt if a new note shows that they were passing. Then assigns the new note to the
     * melodic line or to the other hand, and returns its spelling on the {@link LineOfFifths}.
     */
    private int follow(double seconds, int pitch) {
        passing.meet(pitch);
        // Two notes a scale step apart, far from the line that was being followed, begin a new line.
        if (passing.isFar(last.pitch) && Math.abs(pitch - last.pitch) <= 2 && !last.isTogether(seconds, pitch)) {
            passing.move(last.seconds, last.pitch);
        }
        last.move(seconds, pitch);
        if (passing.judge(seconds, pitch, held)) {
            evidence.copy(trusted);
        } else {
            recall.confirm();
        }
        advance(seconds);
        int place = evidence.spell(pitch);
        boolean news = (held.sounding() & bit(pitch)) == 0 && evidence.isNews(place);
        if (passing.isFar(pitch) && (!news || (last.together && passing.isAbove(pitch)))) {
            accompany(seconds, pitch, place);
        } else {
            continueLine(seconds, pitch, news);
        }
        return place;
    }

    /**
     * Adds a note of the other hand to the trusted evidence, so that it stays even if the line's notes are taken back.
     */
    private void accompany(double seconds, int pitch, int place) {
        if (passing.isInDoubt()) {
            trusted.advance(seconds, held.sounding() & ~passing.doubted());
            trusted.hear(pitch, place, last.together);
        }
    }

    /** Adds a note to the melodic line, and puts it in doubt if it tells something new about the scale. */
    private void continueLine(double seconds, int pitch, boolean news) {
        passing.move(seconds, pitch);
        if (news) {
            if (!passing.isInDoubt()) {
                trusted.copy(evidence);
            }
            passing.doubt(held.lingering(seconds));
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
     * Returns the scale for the note that was struck last, packed by {@link ScaleMap#of}. That note is its first
     * degree.
     */
    public int scale() {
        int place = evidence.place();
        for (int degree = 0; degree < 7; degree++) {
            int letter = letter(place + 2 * degree);
            scale[degree] = pitchClass(degree == 0 ? place : evidence.likeliest(letter, recall.place(letter)));
        }
        return ScaleMap.of(scale);
    }
}
