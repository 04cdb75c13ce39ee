package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import likewise.infer.judge.Statistics;
import likewise.music.Note;

/** Notes of B that were struck together or strummed, in the order of their onsets. */
public record Stroke(List<Note> notes) {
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

    public double onsetMillis() {
        return notes.get(0).onsetMillis();
    }

    List<Note> byPitch() {
        return notes.stream().sorted(Comparator.comparingInt(Note::pitch)).toList();
    }

    /** From its first onset until its notes end. */
    double lengthMillis() {
        return Statistics.median(notes.stream().mapToDouble(Note::endMillis)) - onsetMillis();
    }

    /** How much later its highest note comes than its lowest. */
    double strumMillis() {
        List<Note> sorted = byPitch();
        return sorted.get(sorted.size() - 1).onsetMillis() - sorted.get(0).onsetMillis();
    }
}
