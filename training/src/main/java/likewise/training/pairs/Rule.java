package likewise.training.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import likewise.music.Note;
import likewise.pattern.Context;
import likewise.pattern.Length;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;

/** A strand as theory has it, in C major, with its times in steps. Its parts are those of {@link Strand}. */
public record Rule(
        Selector selector,
        PitchRule counting,
        IntUnaryOperator pitch,
        double delay,
        double period,
        Length length,
        double level) {

    /** A note that a rule gives. */
    public record Given(Rule rule, int chord, int turn, Note note) {}

    /** Times are steps, and the first chord is on a beat. */
    public List<Given> answer(List<List<Note>> chords) {
        List<Given> answers = new ArrayList<>();
        for (int chord = 0; chord < chords.size(); chord++) {
            List<Note> notes = chords.get(chord);
            for (int rank = 0; rank < notes.size(); rank++) {
                Note note = notes.get(rank);
                boolean onBeat = note.onsetMillis() % 4 == 0;
                if (!selector.takes(Context.at(rank, notes.size(), onBeat).of(note))) {
                    continue;
                }
                for (int turn = 0; period == 0 ? turn == 0 : delay + turn * period < note.lengthMillis(); turn++) {
                    answers.add(new Given(this, chord, turn, answer(note, delay + turn * period)));
                }
            }
        }
        return answers;
    }

    private Note answer(Note note, double after) {
        double steps =
                Math.min(length.longest(Double.POSITIVE_INFINITY), length.end(after, 0, note.lengthMillis()) - after);
        return new Note(
                Math.max(0, Math.min(127, pitch.applyAsInt(note.pitch()))),
                note.onsetMillis() + after,
                steps,
                Hands.velocity(note.velocity() * level));
    }

    /** Whether the two could be one strand, but for their pitches and voices. */
    public boolean keepsTimeWith(Rule other) {
        return delay == other.delay && period == other.period && level == other.level;
    }
}
