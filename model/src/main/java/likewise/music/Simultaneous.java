package likewise.music;

import java.util.ArrayList;
import java.util.List;

/** Finds the notes that were struck together. */
public final class Simultaneous {
    private static final double MAX_SPREAD_MILLIS = 70;

    /** A note joins a chord if it comes within this share of the last note's length; in a fast run it does not. */
    private static final double MAX_SPREAD_SHARE = 0.4;

    private Simultaneous() {}

    /** A phrase as a row of chords, a single note being a chord of one. */
    public static List<List<Note>> chords(Phrase phrase) {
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
