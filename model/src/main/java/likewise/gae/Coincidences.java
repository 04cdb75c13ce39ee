package likewise.gae;

import java.util.List;
import likewise.music.Roll;
import likewise.music.RollPair;

/** Lists each cell of x with each cell of y that some position leads to. Rolls are sparse, so the list is short. */
public final class Coincidences {
    /** Takes one pair of cells; {@code steps} is the index of (t, u) in a time filter. */
    public interface Visitor {
        void visit(int position, int pitchClass, int steps);
    }

    private Coincidences() {}

    public static void visit(List<RollPair> pairs, int axis, Visitor visitor) {
        for (RollPair pair : pairs) {
            for (int p : pair.x().pitches()) {
                int xRow = pair.x().row(p) & ((1 << Roll.STEPS) - 1);
                for (int position = 0; position < TiedShape.POSITIONS; position++) {
                    for (int us = pair.y().row(TiedShape.target(p, position, axis)); us != 0; us &= us - 1) {
                        for (int ts = xRow; ts != 0; ts &= ts - 1) {
                            int t = Integer.numberOfTrailingZeros(ts);
                            visitor.visit(position, p % 12, t * Roll.SPAN + Integer.numberOfTrailingZeros(us));
                        }
                    }
                }
            }
        }
    }

    /** How many cells of x each pitch class has. */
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
