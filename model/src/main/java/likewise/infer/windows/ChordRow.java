package likewise.infer.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Roll;
import likewise.music.Strokes;

/**
 * A phrase as a row of chords, in which a single note is a chord of one, with the ways to lay those chords on the steps
 * of a piano roll. Times are in milliseconds.
 */
public final class ChordRow {
    /** The ways to decide how many steps a note lasts on a roll. */
    enum NoteLength {
        /** Until the next chord, whether the playing was legato or staccato. */
        TO_NEXT,
        /** As long as its key was held, lengthened to make up for the player's usual gap between notes. */
        HELD,
        /** One step, which is the only way that a roll shows a pitch struck again. */
        ONE_STEP,
        /** Two steps, which is what a note of one step becomes at half time. */
        TWO_STEPS
    }

    private final List<List<Note>> chords;

    /** The share of the time to the next chord for which the player usually holds a key. It is about 1 for legato. */
    private final double heldShare;

    private ChordRow(List<List<Note>> chords) {
        this.chords = chords;
        double[] touches = IntStream.range(0, size() - 1)
                .mapToDouble(i -> heldMillis(i) / gapMillis(i))
                .sorted()
                .toArray();
        heldShare = touches.length == 0 ? 1 : Math.max(0.1, Math.min(1.1, touches[(touches.length - 1) / 2]));
    }

    public static ChordRow of(Phrase phrase) {
        return new ChordRow(Strokes.of(phrase));
    }

    int size() {
        return chords.size();
    }

    ChordRow without(int chord) {
        List<List<Note>> rest = new ArrayList<>(chords);
        rest.remove(chord);
        return new ChordRow(rest);
    }

    /** Returns the time from the first chord to a chord. */
    double onsetMillis(int chord) {
        return chords.get(chord).get(0).onsetMillis() - chords.get(0).get(0).onsetMillis();
    }

    /** Returns the time from a chord to the next. */
    double gapMillis(int chord) {
        return onsetMillis(chord + 1) - onsetMillis(chord);
    }

    /** Returns the time from the first chord's onset to the last's. */
    double spanMillis() {
        return onsetMillis(size() - 1);
    }

    /** Returns the length of a chord's shortest note. */
    private double heldMillis(int chord) {
        return chords.get(chord).stream().mapToDouble(Note::lengthMillis).min().orElseThrow();
    }

    /**
     * Returns the phrase's length. The last chord's share is estimated from how long it was held, compared with how
     * long the player held the others.
     */
    public double lengthMillis() {
        double last = Math.max(1, heldMillis(size() - 1) / heldShare);
        return size() == 1 ? last : spanMillis() + Math.min(last, spanMillis());
    }

    /**
     * Returns the phrase's length if its last chord lasts as long as the others do on average, however long it was
     * held.
     */
    public double evenLengthMillis() {
        return size() == 1 ? lengthMillis() : spanMillis() * size() / (size() - 1);
    }

    /** Returns the length of a step, within 15% of a guess, that puts the chords' onsets closest to whole steps. */
    double stepMillisNear(double guessMillis) {
        double best = guessMillis;
        double leastError = Double.MAX_VALUE;
        for (int percent = -WindowTuning.STEP_SEARCH_PERCENT; percent <= WindowTuning.STEP_SEARCH_PERCENT; percent++) {
            double step = guessMillis * (1 + percent / 100.0);
            double error = 1e-4 * percent * percent;
            for (int chord = 1; chord < size(); chord++) {
                double off = onsetMillis(chord) / step - Math.rint(onsetMillis(chord) / step);
                error += off * off / size();
            }
            if (error < leastError) {
                leastError = error;
                best = step;
            }
        }
        return best;
    }

    /**
     * Lays the chords on given steps, whatever their rhythm was.
     *
     * @param from each chord's first step
     * @param to the step after each chord's last
     * @param keepHeldNotes whether a note that is held through later chords covers their steps too
     * @param pace the factor on all those steps: 2 for half time, and 0.5 for double time
     */
    Roll layOnSteps(int[] from, int[] to, boolean keepHeldNotes, double pace) {
        Roll.Builder roll = new Roll.Builder();
        for (int chord = 0; chord < size(); chord++) {
            for (Note note : chords.get(chord)) {
                int last = chord;
                while (keepHeldNotes && last + 1 < size() && isHeldThrough(note, last + 1)) {
                    last++;
                }
                add(roll, note, from[chord], to[last], pace);
            }
        }
        return roll.build();
    }

    private boolean isHeldThrough(Note note, int chord) {
        return note.endMillis() > chords.get(chord).get(0).onsetMillis() + 0.5 * heldMillis(chord);
    }

    /**
     * Lays each chord on the step nearest to its onset. {@code pace} is a factor on the steps, as in
     * {@link #layOnSteps}.
     */
    Roll layByTiming(double stepMillis, NoteLength length, double pace) {
        Roll.Builder roll = new Roll.Builder();
        for (int chord = 0; chord < size(); chord++) {
            int from = (int) Math.round(onsetMillis(chord) / stepMillis);
            for (Note note : chords.get(chord)) {
                double end = switch (length) {
                    case TO_NEXT -> (chord + 1 < size() ? onsetMillis(chord + 1) : lengthMillis()) / stepMillis;
                    case HELD -> from + note.lengthMillis() / Math.min(1, heldShare) / stepMillis;
                    case ONE_STEP -> from + 1;
                    case TWO_STEPS -> from + 2;
                };
                add(roll, note, from, (int) Math.max(from + 1L, Math.min(Math.round(end), 2L * Roll.SPAN)), pace);
            }
        }
        return roll.build();
    }

    private static void add(Roll.Builder roll, Note note, int from, int to, double pace) {
        roll.add(note.pitch(), (int) Math.floor(from * pace), (int) Math.ceil(to * pace));
    }

    /**
     * Returns the lengths of a step in which the player may have counted an echo: an eighth or a quarter of the phrase.
     */
    public DoubleStream echoStepMillis() {
        return DoubleStream.of(lengthMillis() / 8, lengthMillis() / 4, evenLengthMillis() / 8, evenLengthMillis() / 4)
                .distinct();
    }
}
