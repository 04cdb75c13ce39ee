package likewise.training.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import likewise.music.Note;
import likewise.pattern.Length;
import likewise.pattern.NoteContext;
import likewise.pattern.Origin;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;
import likewise.pattern.SoundingChord;

/** A strand as theory has it, in C major, with its times in steps. Its parts are those of {@link Strand}. */
public record Rule(
        Selector selector,
        Origin origin,
        PitchRule counting,
        IntUnaryOperator pitch,
        double delay,
        double period,
        Length length,
        double level) {

    /** A note that a rule gives. */
    public record Given(Rule rule, int chord, int turn, Note note) {}

    /** Times are steps, and the first chord is on a beat. The keys from {@code split} up are a melody. */
    public List<Given> answer(List<List<Note>> chords, int split) {
        List<Given> answers = new ArrayList<>();
        SoundingChord held = new SoundingChord();
        held.analyse(Double.NaN);
        for (int chord = 0; chord < chords.size(); chord++) {
            List<Note> notes = chords.get(chord);
            List<Note> left =
                    notes.stream().filter(note -> note.pitch() < split).toList();
            if (!left.isEmpty()) {
                double before = held.meanPitch();
                held.clear();
                left.forEach(note -> held.add(note.pitch(), Math.round(1000 * note.onsetMillis())));
                held.analyse(before);
            }
            for (Note note : notes) {
                NoteContext context = NoteContext.at(left.indexOf(note), left.size(), note.onsetMillis() % 4 == 0)
                        .of(note);
                context.chord = held;
                context.chordNumber = chord;
                context.isMelody = note.pitch() >= split;
                if (!selector.takes(context, origin) || origin.pitch(context) == SoundingChord.NONE) {
                    continue;
                }
                for (int turn = 0; period == 0 ? turn == 0 : delay + turn * period < note.lengthMillis(); turn++) {
                    answers.add(
                            new Given(this, chord, turn, answer(note, origin.pitch(context), delay + turn * period)));
                }
            }
        }
        return answers;
    }

    Rule seen(Selector newSelector, Origin newOrigin) {
        return new Rule(newSelector, newOrigin, counting, pitch, delay, period, length, level);
    }

    private Note answer(Note note, int from, double after) {
        double steps =
                Math.min(length.longest(Double.POSITIVE_INFINITY), length.end(after, 0, note.lengthMillis()) - after);
        return new Note(
                Math.max(0, Math.min(127, pitch.applyAsInt(from))),
                note.onsetMillis() + after,
                steps,
                Hands.velocity(note.velocity() * level));
    }

    /** Whether the two could be one strand, but for their pitches and voices. */
    public boolean keepsTimeWith(Rule other) {
        return delay == other.delay && period == other.period && level == other.level;
    }
}
