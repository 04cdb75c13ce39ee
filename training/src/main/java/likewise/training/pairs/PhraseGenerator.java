package likewise.training.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import likewise.music.Note;
import likewise.transformation.CMajor;

/** Draws a phrase A in C major, as chords from low to high. Its times are steps. */
final class PhraseGenerator {

    /** Where ranges of velocity part, and the hands. */
    static final int MIDDLE_VELOCITY = 80;

    static final int SPLIT = 69;

    private PhraseGenerator() {}

    /** {@code size} is the notes of a chord. A telling phrase has enough different notes to show most changes. */
    static List<List<Note>> draw(Kind kind, int size, boolean telling, Dice dice) {
        if (kind == Kind.MELODY) {
            return bothHands(size, dice);
        }
        int count = switch (kind) {
            case RANGES -> dice.from(8, 12);
            case CHORDAL -> dice.from(telling ? 6 : 3, 8);
            case TABLE -> dice.from(7, 10);
            case FEEL -> dice.from(telling ? 8 : 5, 12);
            case HARMONY -> dice.from(telling ? 7 : 2, 10);
            default -> telling ? dice.from(size > 1 ? 4 : 7, 7) : dice.from(1, dice.chance(0.1) ? 10 : 5);
        };
        double[] slots = switch (kind) {
            case RANGES ->
                telling ? new double[] {2, 3, 4, 6} : dice.of(List.of(new double[] {4}, new double[] {1, 2, 3, 4, 8}));
            case HARMONY, TABLE -> dice.of(List.of(new double[] {2}, new double[] {4}, new double[] {1, 2, 3, 4, 8}));
            case FEEL -> dice.of(List.of(new double[] {2}, new double[] {2}, new double[] {1}));
            case ECHO -> dice.of(List.of(new double[] {2, 4}, new double[] {4, 6, 8}, new double[] {10, 12, 16}));
            default ->
                dice.chance(telling ? 0 : 0.3)
                        ? new double[] {dice.of(3, 4, 6, 8, 12)}
                        : new double[] {4, 6, 8, 8, 12, 16};
        };
        double accidentals = kind == Kind.RANGES
                ? 0.5
                : kind == Kind.TABLE || kind == Kind.CHORDAL || telling ? 0 : dice.of(0, 0, 0.15, 0.5);
        boolean detached = kind == Kind.ECHO && dice.chance(0.6);
        List<Integer> degrees = degrees(count, kind == Kind.TABLE || telling || dice.chance(0.5), dice);
        int velocity = dice.from(50, 100);
        List<List<Note>> chords = new ArrayList<>();
        double onset = 0;
        for (int degree : degrees) {
            // A telling phrase holds one chord long enough to show what repeats.
            double slot = telling && chords.size() == 1 && slots.length > 5 ? 16 : dice.of(slots);
            double held = detached ? Math.min(slot - 0.3, dice.between(0.5, 2.5)) : slot - dice.between(0.2, 0.45);
            velocity = kind == Kind.RANGES ? MIDDLE_VELOCITY + dice.of(List.of(-1, 1)) * dice.from(18, 35) : velocity;
            List<Note> chord = new ArrayList<>();
            for (int step = degree - 2 * size; chord.size() < size; step += dice.of(List.of(2, 2, 2, 3, 3, 4))) {
                int pitch = CMajor.pitch(step);
                chord.add(new Note(
                        pitch + (dice.chance(accidentals) && CMajor.degree(pitch + 1) == step ? 1 : 0),
                        onset,
                        held,
                        velocity));
            }
            chords.add(kind == Kind.CHORDAL && size > 2 ? triad(degree - 7, size, dice, chord.get(0)) : chord);
            onset += slot;
        }
        return chords;
    }

    /** The same rhythm on the keys just below a pitch and from it up, in any order. */
    static List<List<Note>> about(int pitch, List<List<Note>> tune, Dice dice) {
        List<Integer> keys = new ArrayList<>(IntStream.range(0, tune.size())
                .map(i -> pitch - tune.size() / 2 + i)
                .boxed()
                .toList());
        return tune.stream()
                .map(chord -> chord.get(0))
                .map(note -> List.of(new Note(
                        keys.remove(dice.from(0, keys.size() - 1)),
                        note.onsetMillis(),
                        note.lengthMillis(),
                        note.velocity())))
                .toList();
    }

    /** With its keys struck one just after another, in any order. */
    static List<Note> rolled(List<Note> chord, Dice dice) {
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, chord.size()).boxed().toList());
        return chord.stream()
                .map(note -> new Note(
                        note.pitch(),
                        note.onsetMillis() + 0.07 * places.remove(dice.from(0, places.size() - 1)),
                        note.lengthMillis(),
                        note.velocity()))
                .toList();
    }

    /** A triad or a seventh chord in any inversion, with the times and velocity of a note. */
    private static List<Note> triad(int root, int size, Dice dice, Note like) {
        int notes = Math.min(4, size);
        int inversion = dice.from(0, notes - 1);
        return IntStream.range(inversion, inversion + size)
                .map(i -> CMajor.pitch(root + 2 * (i % notes) + 7 * (i / notes)))
                .mapToObj(pitch -> new Note(pitch, like.onsetMillis(), like.lengthMillis(), like.velocity()))
                .toList();
    }

    /** A chord for each bar, under a melody that mostly keeps to it. */
    private static List<List<Note>> bothHands(int size, Dice dice) {
        List<List<Note>> chords = new ArrayList<>();
        for (int bar = 0, bars = dice.from(3, 4); bar < bars; bar++) {
            int root = dice.from(21, 27);
            for (int step = 0; step < 16; ) {
                int slot = Math.min(16 - step, (int) dice.of(4, 4, 8));
                List<Note> notes = new ArrayList<>(
                        step == 0 ? triad(root, size, dice, new Note(0, 16 * bar, 15.7, 70)) : List.of());
                int degree = 42 + root % 7 + (dice.chance(0.8) ? 2 * dice.from(0, 2) : dice.from(0, 6));
                notes.add(new Note(CMajor.pitch(degree), 16 * bar + step, slot - 0.3, 85));
                chords.add(notes);
                step += slot;
            }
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
