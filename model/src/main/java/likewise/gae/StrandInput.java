package likewise.gae;

import java.util.Arrays;
import java.util.Objects;
import likewise.music.Key;

/**
 * The strand GAE's input vector for one candidate. Most inputs are zero, so only the others are kept, as a list of
 * entries that each have an index and a value. The vector begins with the factors f[c, o] that {@link StrandGae}
 * describes.
 */
public final class StrandInput {
    private int[] indices = new int[96];
    private float[] values = new float[indices.length];
    private int size;

    /** Sets one input. No index may be set twice. */
    public void set(int index, double value) {
        if (value == 0) {
            return;
        }
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        indices[size] = Objects.checkIndex(index, StrandShape.INPUTS);
        values[size++] = (float) value;
    }

    /** Returns the number of entries, which are the inputs that are not zero. */
    public int size() {
        return size;
    }

    public int index(int entry) {
        return indices[entry];
    }

    public float value(int entry) {
        return values[entry];
    }

    /**
     * Returns a new array of the factors f[c, o], for the decoder's gated term. A black key that has no factor of its
     * own takes those of the white key below it.
     */
    public float[] factors() {
        float[] f = new float[StrandShape.FACTORS];
        boolean[] shown = new boolean[12];
        for (int entry = 0; entry < size; entry++) {
            if (indices[entry] < f.length) {
                f[indices[entry]] = values[entry];
                shown[indices[entry] / StrandShape.OFFSETS] = true;
            }
        }
        for (int c = 0; c < 12; c++) {
            if (!shown[c] && !Key.C_MAJOR.contains(c)) {
                System.arraycopy(f, (c - 1) * StrandShape.OFFSETS, f, c * StrandShape.OFFSETS, StrandShape.OFFSETS);
            }
        }
        return f;
    }
}
