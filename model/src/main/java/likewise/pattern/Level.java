package likewise.pattern;

/** How loud a strand's notes are. */
public sealed interface Level {

    /** From 1 to 127, or 0 for no note. */
    int velocity(Context note);

    /** About how much louder than their notes its answers are. */
    double factor();

    /** So many per cent as loud. At 0 it gives no note, and its factor is 0. */
    Level scaled(int percent);

    /** Whether it does no more than multiply every velocity by about this much. */
    default boolean isAbout(double other) {
        return false;
    }

    /** ", softer", ", louder" or nothing. */
    default String describe() {
        return factor() < 1 ? ", softer" : factor() > 1 ? ", louder" : "";
    }

    /** A factor on the note's velocity. At 0 the strand keeps its place in the figure, and is not heard. */
    record Factor(double factor) implements Level {
        public static final Level SAME = new Factor(1);

        @Override
        public int velocity(Context note) {
            // A half goes up, even where the product falls just short of it.
            return factor == 0 ? 0 : (int) Math.max(1, Math.min(127, Math.round(note.velocity * factor + 1e-9)));
        }

        @Override
        public Level scaled(int percent) {
            return new Factor(factor * percent / 100);
        }

        @Override
        public boolean isAbout(double other) {
            return Math.abs(factor / other - 1) < 0.1;
        }
    }
}
