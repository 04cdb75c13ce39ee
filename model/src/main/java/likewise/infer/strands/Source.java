package likewise.infer.strands;

import java.util.Set;
import likewise.music.Note;
import likewise.pattern.Selector;

/**
 * A note of A, on B's time line.
 *
 * @param chord the number of its chord
 * @param selectors those that take it
 * @param onset where its answer begins in B
 * @param evenOnset where that would be if B kept A's rhythm exactly
 * @param end its release
 * @param dueUntil a repeat before this must be in B
 * @param mayUntil a repeat before this may be, since nobody holds A's keys for just as long as B's figure takes
 * @param stretch how much slower than elsewhere B is here
 * @param joinsNextChord whether it is held on as one of the next chord's notes
 */
public record Source(
        Note note,
        int chord,
        Set<Selector> selectors,
        double onset,
        double evenOnset,
        double end,
        double dueUntil,
        double mayUntil,
        double stretch,
        boolean joinsNextChord) {

    public int pitch() {
        return note.pitch();
    }

    public double held() {
        return end - onset;
    }

    /** The time from its onset, at B's mean pace. */
    double until(double millis) {
        return (millis - onset) / stretch;
    }

    Source moved(double factor, double later, int chordsBefore) {
        return new Source(
                note,
                chordsBefore + chord,
                selectors,
                later + factor * onset,
                later + factor * evenOnset,
                later + factor * end,
                later + factor * dueUntil,
                later + factor * mayUntil,
                stretch,
                joinsNextChord);
    }
}
