package likewise.gae;

import java.util.List;
import likewise.music.Roll;
import likewise.music.RollPair;

/**
 * Finds the terms of the tied GAE's sums that are not zero. Each is a cell of x and a cell of y that are both on, and
 * whose pitches are joined by one of the moves of {@link TiedShape}. Rolls are sparse, so there are few.
 */
public final class Coincidences {
    /** Receives the coincidences one at a time. */
    public interface Visitor {
        /**
         * Receives one cell of x together with one cell of y.
         *
         * @param move the index of the move that leads from the pitch in x to the pitch in y
         * @param pitchClass the class of the pitch in x
         * @param filterIndex the index in a time filter of the step t of x and the step u of y, which is
         *     {@code t * Roll.SPAN + u}
         */
        void visit(int move, int pitchClass, int filterIndex);
    }

    private Coincidences() {}

    /** Passes every coincidence in some pairs to a visitor. The mirrors are centred on {@link TiedShape#axis}. */
    public static void visit(List<RollPair> pairs, int axis, Visitor visitor) {
        for (RollPair pair : pairs) {
            for (int p : pair.x().pitches()) {
                int xRow = pair.x().row(p) & ((1 << Roll.STEPS) - 1);
                for (int move = 0; move < TiedShape.MOVES; move++) {
                    for (int ySteps = pair.y().row(TiedShape.target(p, move, axis));
                            ySteps != 0;
                            ySteps &= ySteps - 1) {
                        for (int xSteps = xRow; xSteps != 0; xSteps &= xSteps - 1) {
                            int t = Integer.numberOfTrailingZeros(xSteps);
                            visitor.visit(move, p % 12, t * Roll.SPAN + Integer.numberOfTrailingZeros(ySteps));
                        }
                    }
                }
            }
        }
    }

    /** Counts the cells of x that are on, for each pitch class. */
    public static float[] classCounts(List<RollPair> pairs) {
        float[] counts = new float[12];
        for (RollPair pair : pairs) {
            for (int p : pair.x().pitches()) {
                counts[p % 12] += (float) Integer.bitCount(pair.x().row(p));
            }
        }
        return counts;
    }
}
