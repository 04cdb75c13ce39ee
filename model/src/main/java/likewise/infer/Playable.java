package likewise.infer;

import likewise.gae.Routes;
import likewise.pattern.Code;
import org.jspecify.annotations.Nullable;

/**
 * What the instrument needs of an analogy in one key. It is no part of the library's promise.
 *
 * @param code its strands, or null if it is played by its routes
 * @param routes those whose answer begins within a window
 * @param wholeRoutes all of them, for a phrase that is answered once it is over
 * @param level the factor on the routes' velocities
 */
public record Playable(@Nullable Code code, Routes routes, Routes wholeRoutes, double level, Scaling scaling) {

    /** What a scale does to its pitches. */
    public enum Scaling {
        /** They are counted in the scale's degrees. */
        DIATONIC,
        /** They are octaves or unisons, which come out the same either way. */
        EITHER,
        CHROMATIC
    }
}
