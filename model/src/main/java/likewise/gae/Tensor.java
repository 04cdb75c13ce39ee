package likewise.gae;

import java.util.List;

/** An immutable array of floats in row-major order. */
public final class Tensor {
    private final List<Integer> shape;
    private final float[] values;

    public Tensor(List<Integer> shape, float[] values) {
        if (count(shape) != values.length) {
            throw new IllegalArgumentException(values.length + " values do not fill the shape " + shape);
        }
        this.shape = List.copyOf(shape);
        this.values = values.clone();
    }

    /** Returns the number of values in a shape, or {@code Integer.MAX_VALUE} if there are more. */
    public static int count(List<Integer> shape) {
        return (int) shape.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
    }

    public List<Integer> shape() {
        return shape;
    }

    /** Returns a copy of the values. */
    public float[] values() {
        return values.clone();
    }
}
