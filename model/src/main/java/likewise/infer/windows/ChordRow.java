package likewise.infer.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Roll;
import likewise.music.Simultaneous;

/** A phrase as a row of chords, a single note being a chord of one, and the ways to lay it on steps. */
public final class ChordRow {
    /** How long a note lasts on the grid. */
    enum Length {
        /** Until the next chord, whatever the touch. */
        TO_NEXT,
        /** As long as it was held, allowing for the touch. */
        HELD,
        /** One step, which is the only way that a roll shows a pitch struck again. */
        ONE_STEP,
        TWO_STEPS
    }

    private final List<List<Note>> chords;
    /** The share of the time to the next chord for which the player holds a key. */
    private final double touch;

    private ChordRow(List<List<Note>> chords) {
        this.chords = chords;
        double[] touches = IntStream.range(0, size() - 1)
                .mapToDouble(i -> held(i) / gap(i))
                .sorted()
                .toArray();
        touch = touches.length == 0 ? 1 : Math.max(0.1, Math.min(1.1, touches[(touches.length - 1) / 2]));
    }

    public static ChordRow of(Phrase phrase) {
        return new ChordRow(Simultaneous.chords(phrase));
    }

    int size() {
        return chords.size();
    }

    ChordRow without(int chord) {
        List<List<Note>> rest = new ArrayList<>(chords);
        rest.remove(chord);
        return new ChordRow(rest);
    }

    /** Milliseconds since the first chord. */
    double onset(int chord) {
        return chords.get(chord).get(0).onsetMillis() - chords.get(0).get(0).onsetMillis();
    }

    double gap(int chord) {
        return onset(chord + 1) - onset(chord);
    }

    /** From the first onset to the last. */
    double span() {
        return onset(size() - 1);
    }

    private double held(int chord) {
        return chords.get(chord).stream().mapToDouble(Note::lengthMillis).min().orElseThrow();
    }

    /** The phrase's length, with its last chord judged by how the others were played. */
    public double length() {
        double last = Math.max(1, held(size() - 1) / touch);
        return size() == 1 ? last : span() + Math.min(last, span());
    }

    /** The phrase's length if its last chord is as long as the others, however long it was held. */
    public double evenLength() {
        return size() == 1 ? length() : span() * size() / (size() - 1);
    }

    /** The step length within 15% of a guess that puts the onsets closest to steps. */
    double stepNear(double guessMillis) {
        double best = guessMillis;
        double leastError = Double.MAX_VALUE;
        for (int percent = -WindowTuning.STEP_PERCENT; percent <= WindowTuning.STEP_PERCENT; percent++) {
            double step = guessMillis * (1 + percent / 100.0);
            double error = 1e-4 * percent * percent;
            for (int chord = 1; chord < size(); chord++) {
                double off = onset(chord) / step - Math.rint(onset(chord) / step);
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
     * Lays the chords on given steps, whatever their rhythm.
     *
     * @param from each chord's first step
     * @param to the step after each chord's last
     * @param held whether a note that is held through later chords covers their steps too
     * @param pace how many steps of the roll one of those steps takes
     */
    Roll inOrder(int[] from, int[] to, boolean held, double pace) {
        Roll.Builder roll = new Roll.Builder();
        for (int chord = 0; chord < size(); chord++) {
            for (Note note : chords.get(chord)) {
                int last = chord;
                while (held && last + 1 < size() && isHeldThrough(note, last + 1)) {
                    last++;
                }
                add(roll, note, from[chord], to[last], pace);
            }
        }
        return roll.build();
    }

    private boolean isHeldThrough(Note note, int chord) {
        return note.endMillis() > chords.get(chord).get(0).onsetMillis() + 0.5 * held(chord);
    }

    /** Lays the chords on a grid by their timing; {@code pace} is as for {@link #inOrder}. */
    Roll onGrid(double stepMillis, Length length, double pace) {
        Roll.Builder roll = new Roll.Builder();
        for (int chord = 0; chord < size(); chord++) {
            int from = (int) Math.round(onset(chord) / stepMillis);
            for (Note note : chords.get(chord)) {
                double end = switch (length) {
                    case TO_NEXT -> (chord + 1 < size() ? onset(chord + 1) : length()) / stepMillis;
                    case HELD -> from + note.lengthMillis() / Math.min(1, touch) / stepMillis;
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

    /** The steps that an echo may have been counted in: eighths or quarters of the phrase. */
    public DoubleStream echoSteps() {
        return DoubleStream.of(length() / 8, length() / 4, evenLength() / 8, evenLength() / 4)
                .distinct();
    }
}
