package likewise.theory;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import likewise.gae.PitchMap;
import likewise.gae.PitchRule;
import likewise.music.Key;

/** A strand's pitches as music theory has them, in C major. They teach the strand GAE, and tell a blend from a reading. */
public final class Moves {

    private static final int MIDDLE_C = 60;

    private Moves() {}

    /** What a way does to every pitch, given what it does to one; nothing for a table, or if it cannot do that. */
    public static Optional<IntUnaryOperator> of(PitchRule way, int from, int to) {
        int degree = Scale.degree(to - Scale.sharp(from));
        IntUnaryOperator move = switch (way) {
            case SEMITONES, MIRROR, FIXED, TABLE -> pitch -> way.reach(pitch, way.base(from, to));
            case STEPS -> of(Transposition.diatonic(degree - Scale.degree(from)));
            case SCALE_MIRROR -> of(new Inversion(true, degree + Scale.degree(from)));
        };
        return way != PitchRule.TABLE && move.applyAsInt(from) == to ? Optional.of(move) : Optional.empty();
    }

    /** Such as "a third up". The map is in C major, and notes are named as they are in a key. */
    public static String name(PitchMap map, Key key) {
        int to = map.target(MIDDLE_C);
        int shift = key.shiftFromC();
        return switch (map.way()) {
            case SEMITONES -> Transposition.chromatic(0).name(to - MIDDLE_C);
            case STEPS -> Transposition.diatonic(0).name(Scale.degree(to) - Scale.degree(MIDDLE_C));
            case TABLE -> "a note of its own for each degree";
            case MIRROR -> "its chromatic mirror about " + new Inversion(false, to + MIDDLE_C).axis(key, shift);
            case SCALE_MIRROR ->
                "its mirror about " + new Inversion(true, Scale.degree(to) + Scale.degree(MIDDLE_C)).axis(key, shift);
            case FIXED -> "a drone on " + key.spell(to + shift) + (Math.floorDiv(to + shift, 12) - 1);
        };
    }

    private static IntUnaryOperator of(PitchChange change) {
        return pitch -> change.apply(0, pitch);
    }

    /**
     * Whether a decoded map is one whole reading, also for the pitch classes that the template did not show.
     *
     * @param shownClasses as bits; a table's other classes must move with the scale note below them
     */
    public static boolean isWhole(PitchMap map, int shownClasses) {
        if (map.way() == PitchRule.TABLE) {
            return IntStream.range(0, 12)
                    .allMatch(c -> (shownClasses >> c & 1) == 1 || map.target(c) == map.target(c - 1) + 1);
        }
        return of(map.way(), 0, map.target(0))
                .filter(move -> IntStream.range(0, 12).allMatch(c -> move.applyAsInt(c) == map.target(c)))
                .isPresent();
    }
}
