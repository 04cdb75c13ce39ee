package likewise.harmony;

import static likewise.harmony.LineOfFifths.letter;
import static likewise.harmony.LineOfFifths.pitchClass;
import static likewise.music.PitchClasses.bit;

import likewise.music.Key;
import likewise.music.ScaleMap;

/**
 * Chooses a scale for each note from all that is played. Every note is {@link ScaleEvidence} at once, and is taken back if
 * it turns out to be one of the {@link PassingNotes}. It allocates nothing.
 */
public final class ScaleFollower {
    private final ScaleEvidence evidence = new ScaleEvidence();

    /** The same without the notes that are in doubt, while there are any. */
    private final ScaleEvidence trusted = new ScaleEvidence();

    private final PassingNotes passing = new PassingNotes();
    private final HeldChord held = new HeldChord();
    private final RecentAccidentals recall = new RecentAccidentals();
    private final LastMove last = new LastMove();
    private final int[] scale = new int[7];

    /** With C major as a guess, which the first notes outweigh. */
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

    /** Judges the notes in doubt by a new one, and gives that its place. */
    private int follow(double seconds, int pitch) {
        passing.meet(pitch);
        // Two notes in a row by step are a line of their own.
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

    /** The other hand's note stays, whatever becomes of the line's. */
    private void accompany(double seconds, int pitch, int place) {
        if (passing.isInDoubt()) {
            trusted.advance(seconds, held.sounding() & ~passing.doubted());
            trusted.hear(pitch, place, last.together);
        }
    }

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

    /** A chord goes on under the sustain pedal. */
    public void sustain(double seconds, boolean down) {
        advance(seconds);
        held.sustain(down);
    }

    private void advance(double seconds) {
        evidence.advance(seconds, held.sounding() & ~passing.passed());
    }

    /** The scale for the note that was struck last, which is its first, as {@link ScaleMap} packs it. */
    public int scale() {
        int place = evidence.place();
        for (int degree = 0; degree < 7; degree++) {
            int letter = letter(place + 2 * degree);
            scale[degree] = pitchClass(degree == 0 ? place : evidence.likeliest(letter, recall.place(letter)));
        }
        return ScaleMap.of(scale);
    }
}
