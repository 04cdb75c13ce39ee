package likewise.training.paper.data;

import java.util.List;
import java.util.stream.IntStream;
import likewise.gae.DenseGae;
import likewise.music.Key;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.transformation.Transposition;

/** The paper's four types of transformation. A label numbers a type's classes from 0. */
public enum Transformation {
    TRANS_C("TransC", amounts(-12, 11)),
    TRANS_D("TransD", amounts(-7, 6)),
    TEMPO("Tempo", List.of("same", "half time", "double time")),
    RETRO("Retro", List.of("same", "retrograde"));

    static final int NO_KEY = -1;
    private static final int DOUBLE_TIME = 2;
    /** The major tonic for each set of pitch classes, given as bits. */
    private static final int[] TONICS =
            IntStream.range(0, 1 << 12).map(Transformation::simplestTonic).toArray();
    /** [label][pitch class]: how many semitones a diatonic transposition moves a note of C major. */
    private static final int[][] MOVES = IntStream.rangeClosed(-7, 6)
            .mapToObj(Transposition::diatonic)
            .map(change -> IntStream.range(60, 72)
                    .map(pitch -> change.apply(0, pitch) - pitch)
                    .toArray())
            .toArray(int[][]::new);

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Every list given is immutable.
    private final List<String> classes;

    Transformation(String title, List<String> classes) {
        this.title = title;
        this.classes = classes;
    }

    public List<String> classes() {
        return classes;
    }

    /** The major tonic that the transformation of a gram depends on, or {@link #NO_KEY} if it cannot be made. */
    int tonic(Roll gram) {
        if (this != TRANS_D) {
            return 0;
        }
        int pitchClasses = 0;
        for (int pitch : gram.pitches()) {
            pitchClasses |= 1 << (pitch % 12);
        }
        return TONICS[pitchClasses];
    }

    /** The pair that a class makes of a gram, which must have a tonic. */
    public RollPair pair(Roll gram, int label) {
        Roll other = switch (this) {
            case TRANS_C -> shifted(gram, label - 12);
            case TRANS_D -> {
                int tonic = tonic(gram);
                yield gram.map(pitch -> inRange(pitch + MOVES[label][(pitch - tonic) % 12]), row -> row);
            }
            case TEMPO -> label == 0 ? gram : gram.map(pitch -> pitch, Transformation::halfTime);
            case RETRO -> label == 0 ? gram : gram.map(pitch -> pitch, row -> Integer.reverse(row) >>> 24);
        };
        return swaps(label) ? new RollPair(other, gram) : new RollPair(gram, other);
    }

    /** How many classes could have made a pair: more than one for a held chord, which is its own retrograde. */
    public int readings(RollPair pair) {
        return (int) IntStream.range(0, classes.size())
                .filter(label -> pair(swaps(label) ? pair.y() : pair.x(), label).equals(pair))
                .count();
    }

    /** Notes that leave the paper's range are dropped. */
    static Roll shifted(Roll gram, int semitones) {
        return gram.map(pitch -> inRange(pitch + semitones), row -> row);
    }

    @Override
    public String toString() {
        return title;
    }

    private boolean swaps(int label) {
        return this == TEMPO && label == DOUBLE_TIME;
    }

    private static int inRange(int pitch) {
        return pitch < DenseGae.LOWEST || pitch > DenseGae.HIGHEST ? -1 : pitch;
    }

    private static int halfTime(int row) {
        int stretched = 0;
        for (int step = 0; step < Roll.STEPS; step++) {
            stretched |= (row >> (step / 2) & 1) << step;
        }
        return stretched;
    }

    /** Of the keys that hold every pitch class, the one with the fewest accidentals; sharps win a tie. */
    private static int simplestTonic(int pitchClasses) {
        return IntStream.of(0, 7, 5, 2, 10, 9, 3, 4, 8, 11, 1, 6)
                .filter(tonic -> IntStream.range(0, 12)
                        .allMatch(c -> (pitchClasses >> c & 1) == 0 || new Key(tonic, false).contains(c)))
                .findFirst()
                .orElse(NO_KEY);
    }

    private static List<String> amounts(int least, int most) {
        return IntStream.rangeClosed(least, most).mapToObj(String::valueOf).toList();
    }
}
