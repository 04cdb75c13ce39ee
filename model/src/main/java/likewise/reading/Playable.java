package likewise.reading;

import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import likewise.gae.Routes;
import likewise.pattern.EditableChange;
import likewise.pattern.Groove;
import likewise.pattern.Pattern;
import likewise.pattern.RouteCompiler;
import org.jspecify.annotations.Nullable;

/**
 * What the instrument needs in order to play a reading in one key. This is no part of the library's promise.
 *
 * @param change the strands or the accompaniment, or null if the reading is played by its routes
 * @param routes the routes whose answer begins within a window
 * @param wholeRoutes all the routes, for a phrase that is answered once it is over
 * @param level the factor on the velocities of the routes' notes
 */
public record Playable(
        @Nullable EditableChange change, Routes routes, Routes wholeRoutes, double level, Scaling scaling) {
    /** Whether the scale in force changes the pitches of the answer. */
    public enum Scaling {
        /** The pitches are counted in the scale's degrees. */
        DIATONIC,
        /** The pitches are octaves or unisons, which come out the same in degrees as in semitones. */
        EITHER,
        /** The pitches are counted in semitones. */
        CHROMATIC
    }

    /** Compiles the reading for playing. Only keys whose pitch class passes the test are answered. */
    public Pattern compile(IntPredicate answered) {
        return change != null
                ? change.compile(answered)
                : RouteCompiler.compile(
                        Routes.NONE.replacing(answered, routes), Routes.NONE.replacing(answered, wholeRoutes), level);
    }

    /** Routes do not repeat, so they ignore a groove. */
    public Playable with(Groove groove) {
        return change == null ? this : new Playable(change.with(groove), routes, wholeRoutes, level, scaling);
    }

    /** Combines these routes with those of another window change, for a chain or a morph. */
    public Playable joined(Playable other, BinaryOperator<Routes> combine, double newLevel) {
        return new Playable(
                null,
                combine.apply(routes, other.routes),
                combine.apply(wholeRoutes, other.wholeRoutes),
                newLevel,
                scaling == Scaling.EITHER ? other.scaling : scaling);
    }
}
