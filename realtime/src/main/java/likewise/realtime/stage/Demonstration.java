package likewise.realtime.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import likewise.harmony.ChordNames;
import likewise.music.Key;
import likewise.music.Note;
import likewise.pattern.Accompaniment;
import likewise.player.OfflinePlayer;

/**
 * The few keys under which the page draws a change, so that the player can see what it does.
 *
 * @param notes the keys in the order that they are struck, at 120 BPM
 * @param caption a heading for the drawing, such as "While you hold a chord"
 * @param chords the names of an accompaniment's chords, by the step that each begins on; empty for strands
 */
record Demonstration(List<Note> notes, String caption, Map<Double, String> chords) {
    /** The length of a step at 120 BPM. */
    static final double STEP_MILLIS = 125;

    /**
     * Returns the chords that an accompaniment was shown on, each held for the length of its figure and named in a key.
     */
    static Demonstration of(Accompaniment accompaniment, Key key) {
        List<Note> notes = new ArrayList<>();
        Map<Double, String> chords = new TreeMap<>();
        double start = 0;
        for (Accompaniment.ShownChord shown : accompaniment.shownChords()) {
            double steps = shown.figure().lengthSteps();
            for (int pitch : shown.keys()) {
                notes.add(new Note(pitch, start * STEP_MILLIS, steps * STEP_MILLIS, OfflinePlayer.USUAL_VELOCITY));
            }
            chords.put(start, ChordNames.of(shown.figure().chord().id(), key));
            start += steps;
        }
        return new Demonstration(notes, "Under the chords that were shown", chords);
    }
}
