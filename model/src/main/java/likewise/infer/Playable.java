package likewise.infer;

import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import likewise.gae.Routes;
import likewise.pattern.Groove;
import likewise.pattern.Pattern;
import likewise.pattern.RouteCompiler;
import likewise.pattern.StrandSet;
import org.jspecify.annotations.Nullable;

/**
 * What the instrument needs of an analogy in one key. It is no part of the library's promise.
 *
 * @param strands its strands, or null if it is played by its routes
 * @param routes those whose answer begins within a window
 * @param wholeRoutes all of them, for a phrase that is answered once it is over
 * @param level the factor on the routes' velocities
 */
public record Playable(@Nullable StrandSet strands, Routes routes, Routes wholeRoutes, double level, Scaling scaling) {
    /** What a scale does to its pitches. */
    public enum Scaling {
        /** They are counted in the scale's degrees. */
        DIATONIC,
        /** They are octaves or unisons, which come out the same either way. */
        EITHER,
        CHROMATIC
    }

    /** For only some pitch classes. */
    public Pattern compile(IntPredicate answered) {
        return strands != null
                ? new Pattern(strands, answered)
                : RouteCompiler.compile(
                        Routes.NONE.replacing(answered, routes), Routes.NONE.replacing(answered, wholeRoutes), level);
    }

    /** Routes do not repeat, and so have no groove. */
    public Playable with(Groove groove) {
        return strands == null ? this : new Playable(strands.with(groove), routes, wholeRoutes, level, scaling);
    }

    /** With another's routes combined with these. */
    public Playable joined(Playable other, BinaryOperator<Routes> how, double newLevel) {
        Scaling both = scaling == Scaling.EITHER ? other.scaling : scaling;
        return new Playable(
                null, how.apply(routes, other.routes), how.apply(wholeRoutes, other.wholeRoutes), newLevel, both);
    }
}
