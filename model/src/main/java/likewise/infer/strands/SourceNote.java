package likewise.infer.strands;

import likewise.music.Note;
import likewise.pattern.NoteContext;

/**
 * A note of A, on B's time line.
 *
 * @param pitch the one that a strand counts from, which is the note's unless an origin leads elsewhere
 * @param context its place in its chord, as it was played
 * @param chord the number of its chord
 * @param onset where its answer begins in B
 * @param evenOnset where that would be if B kept A's rhythm exactly
 * @param end its release
 * @param dueUntil a repeat before this must be in B
 * @param mayUntil a repeat before this may be, since nobody holds A's keys for just as long as B's figure takes
 * @param stretch how much slower than elsewhere B is here
 * @param joinsNextChord whether it is held on as one of the next chord's notes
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
        double mayUntil,
        double stretch,
        boolean joinsNextChord) {

    SourceNote withPitch(int newPitch) {
        return new SourceNote(
                note, newPitch, context, chord, onset, evenOnset, end, dueUntil, mayUntil, stretch, joinsNextChord);
    }

    public double held() {
        return end - onset;
    }

    /** The time from its onset, at B's mean pace. */
    double sinceOnset(double millis) {
        return (millis - onset) / stretch;
    }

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
                delayMillis + factor * mayUntil,
                stretch,
                joinsNextChord);
    }
}
