package likewise.training.strands;

import java.util.List;
import likewise.gae.StrandInput;

/**
 * One choice that the strand GAE has to make.
 *
 * @param candidates the right one first, if there is one
 * @param offsets for each pitch class, the index of the right one's offset; empty if the anchor is a stray note
 */
public record Anchor(List<StrandInput> candidates, List<Integer> offsets) {

    /** A sample shows no more than this many. */
    static final int CANDIDATES = 17;

    boolean isStray() {
        return offsets.isEmpty();
    }
}
