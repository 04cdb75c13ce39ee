package likewise.infer;

import java.util.List;
import likewise.infer.strands.StrandSearch;
import likewise.music.Key;
import likewise.music.PhrasePair;
import org.jspecify.annotations.Nullable;

/**
 * The pairs that the player showed, with what was known when they were played.
 *
 * @param key the key that the pairs are in, or null if the readers must find it
 * @param bpm the clock's tempo, or {@link #NO_TEMPO}
 */
public record ShownPairs(List<PhrasePair> pairs, @Nullable Key key, double bpm) {
    public static final double NO_TEMPO = 0;

    /** The tempo that is assumed for pairs that come with none. */
    public static final double USUAL_BPM = 120;

    public static final int MAX_BPM = 10_000;

    /** Dividing this by a tempo gives the length of a step, and dividing it by the length of a step gives the tempo. */
    public static final double STEP_MILLIS_AT_ONE_BPM = 15_000;

    public boolean hasClock() {
        return bpm != NO_TEMPO;
    }

    /** The length of the clock's step. */
    public double stepMillis() {
        return STEP_MILLIS_AT_ONE_BPM / (hasClock() ? bpm : USUAL_BPM);
    }

    /** The key that was given, or else the one that suits the pairs best. */
    public Key likeliestKey() {
        return StrandSearch.keysToTry(pairs, key).get(0);
    }
}
