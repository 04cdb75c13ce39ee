package likewise.training.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import likewise.music.Note;
import likewise.theory.Scale;

/** Draws a phrase A in C major, as chords from low to high. Its times are steps. */
final class PhraseGenerator {

    private PhraseGenerator() {}

    /** {@code size} is the notes of a chord. A telling phrase has enough different notes to show most changes. */
    static List<List<Note>> draw(Kind kind, int size, boolean telling, Dice dice) {
        int count = switch (kind) {
            case TABLE -> dice.from(7, 10);
            case FEEL -> dice.from(telling ? 8 : 5, 12);
            case HARMONY -> dice.from(telling ? 7 : 2, 10);
            default -> telling ? dice.from(size > 1 ? 4 : 7, 7) : dice.from(1, dice.chance(0.1) ? 10 : 5);
        };
        double[] slots = switch (kind) {
            case HARMONY, TABLE -> dice.of(List.of(new double[] {2}, new double[] {4}, new double[] {1, 2, 3, 4, 8}));
            case FEEL -> dice.of(List.of(new double[] {2}, new double[] {2}, new double[] {1}));
            case ECHO -> dice.of(List.of(new double[] {2, 4}, new double[] {4, 6, 8}, new double[] {10, 12, 16}));
            default ->
                dice.chance(telling ? 0 : 0.3)
                        ? new double[] {dice.of(3, 4, 6, 8, 12)}
                        : new double[] {4, 6, 8, 8, 12, 16};
        };
        double accidentals = kind == Kind.TABLE || telling ? 0 : dice.of(0, 0, 0.15, 0.5);
        boolean detached = kind == Kind.ECHO && dice.chance(0.6);
        List<Integer> degrees = degrees(count, kind == Kind.TABLE || telling || dice.chance(0.5), dice);
        int velocity = dice.from(50, 100);
        List<List<Note>> chords = new ArrayList<>();
        double onset = 0;
        for (int degree : degrees) {
            // A telling phrase holds one chord long enough to show what repeats.
            double slot = telling && chords.size() == 1 && slots.length > 5 ? 16 : dice.of(slots);
            double held = detached ? Math.min(slot - 0.3, dice.between(0.5, 2.5)) : slot - dice.between(0.2, 0.45);
            List<Note> chord = new ArrayList<>();
            for (int step = degree - 2 * size; chord.size() < size; step += dice.of(List.of(2, 2, 2, 3, 3, 4))) {
                int pitch = Scale.pitch(step);
                chord.add(new Note(
                        pitch + (dice.chance(accidentals) && Scale.degree(pitch + 1) == step ? 1 : 0),
                        onset,
                        held,
                        velocity));
            }
            chords.add(chord);
            onset += slot;
        }
        return chords;
    }

    private static List<Integer> degrees(int count, boolean allDifferent, Dice dice) {
        int low = dice.from(31, 40);
        List<Integer> unused = new ArrayList<>(
                IntStream.range(low, low + Math.max(7, count)).boxed().toList());
        List<Integer> degrees = new ArrayList<>();
        while (degrees.size() < count) {
            Integer degree = dice.of(unused);
            degrees.add(degree);
            if (allDifferent) {
                unused.remove(degree);
            }
        }
        return degrees;
    }
}
