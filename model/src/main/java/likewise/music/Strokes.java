package likewise.music;

import java.util.ArrayList;
import java.util.List;

/** Finds the notes that were struck together. */
public final class Strokes {
    /** Every note of a chord comes less than this long after the chord's first note. */
    private static final double MAX_SPREAD_MILLIS = 70;

    /**
     * A note joins a chord only if it comes within this share of the previous note's length. The notes of a fast run
     * are close together too, but each is nearly over when the next begins.
     */
    private static final double MAX_SPREAD_SHARE = 0.4;

    private Strokes() {}

    /** Groups a phrase's notes into chords, in time order. A single note is a chord of one. */
    public static List<List<Note>> of(Phrase phrase) {
        List<List<Note>> chords = new ArrayList<>();
        List<Note> chord = new ArrayList<>();
        for (Note note : phrase.notes()) {
            if (chord.isEmpty() || !joins(note, chord)) {
                chord = new ArrayList<>();
                chords.add(chord);
            }
            chord.add(note);
        }
        return chords;
    }

    private static boolean joins(Note note, List<Note> chord) {
        Note last = chord.get(chord.size() - 1);
        return note.onsetMillis() - chord.get(0).onsetMillis() < MAX_SPREAD_MILLIS
                && note.onsetMillis() - last.onsetMillis() <= 1 + MAX_SPREAD_SHARE * last.lengthMillis();
    }
}
