package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import likewise.infer.judge.Statistics;
import likewise.music.Note;

/** Notes of phrase B that were struck together or strummed, in the order of their onsets. */
public record Stroke(List<Note> notes) {
    /**
     * Groups notes that are in time order into strokes. A note joins the stroke before if it follows that stroke's last
     * note closely, and has a pitch that the stroke does not have yet.
     */
    public static List<Stroke> of(List<Note> b) {
        List<Stroke> strokes = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (Note note : b) {
            boolean joins = !notes.isEmpty()
                    && note.onsetMillis() - notes.get(notes.size() - 1).onsetMillis() <= StepTuning.STROKE_MILLIS
                    && notes.stream().noneMatch(other -> other.pitch() == note.pitch());
            if (!joins) {
                notes = new ArrayList<>();
                strokes.add(new Stroke(notes));
            }
            notes.add(note);
        }
        return strokes;
    }

    /** Returns the onset of the first note. */
    public double onsetMillis() {
        return notes.get(0).onsetMillis();
    }

    List<Note> byPitch() {
        return notes.stream().sorted(Comparator.comparingInt(Note::pitch)).toList();
    }

    /** Returns the time from the first onset to the median of the notes' ends. */
    double lengthMillis() {
        return Statistics.median(notes.stream().mapToDouble(Note::endMillis)) - onsetMillis();
    }

    /** Returns how much later the highest note comes than the lowest. It is negative for a strum from the top down. */
    double strumMillis() {
        List<Note> sorted = byPitch();
        return sorted.get(sorted.size() - 1).onsetMillis() - sorted.get(0).onsetMillis();
    }
}
