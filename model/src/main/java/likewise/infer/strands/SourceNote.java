package likewise.infer.strands;

import likewise.music.Note;
import likewise.pattern.NoteContext;

/**
 * A note of phrase A, laid on phrase B's time line. All its times are milliseconds in B.
 *
 * @param note the note as it was played in A
 * @param pitch the pitch that a strand counts from, which is the note's own unless an origin leads elsewhere
 * @param context what a strand is told about the note, such as its rank in its chord as it was played
 * @param chord the number of its chord, from 0
 * @param onset when its answer begins
 * @param evenOnset when its answer would begin if B kept A's rhythm exactly, at B's mean pace
 * @param end when its key comes up
 * @param dueUntil a strand that repeats must have its notes in B up to this time
 * @param allowedUntil a strand that repeats may have notes in B up to this time. The two limits differ because nobody holds
 *     A's keys for just as long as B's figure takes.
 * @param stretch how many times slower than its mean pace B is here, or 1 if the layout has no rubato
 * @param joinsNextChord whether its key is held on, and so is one of the next chord's notes too
 */
public record SourceNote(
        Note note,
        int pitch,
        NoteContext context,
        int chord,
        double onset,
        double evenOnset,
        double end,
        double dueUntil,
        double allowedUntil,
        double stretch,
        boolean joinsNextChord) {

    SourceNote withPitch(int newPitch) {
        return new SourceNote(
                note, newPitch, context, chord, onset, evenOnset, end, dueUntil, allowedUntil, stretch, joinsNextChord);
    }

    /** Returns how long the key is held, on phrase B's time line. */
    public double heldMillis() {
        return end - onset;
    }

    /** Returns how long after this note's onset a time in phrase B is, with the local rubato taken out. */
    double sinceOnset(double millis) {
        return (millis - onset) / stretch;
    }

    /**
     * Returns this note with its times multiplied by a factor and then delayed, and with {@code chordsBefore} added to
     * the number of its chord.
     */
    SourceNote moved(double factor, double delayMillis, int chordsBefore) {
        return new SourceNote(
                note,
                pitch,
                context,
                chordsBefore + chord,
                delayMillis + factor * onset,
                delayMillis + factor * evenOnset,
                delayMillis + factor * end,
                delayMillis + factor * dueUntil,
                delayMillis + factor * allowedUntil,
                stretch,
                joinsNextChord);
    }
}
