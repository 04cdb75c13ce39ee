package likewise.training.matrices;

import java.util.HashMap;
import java.util.Map;

/** Memory for passing values, shared by all who ask for the same role and size, so that more of it stays in the cache. */
public final class Scratch {
    private record Slot(String role, int rows, int columns) {}

    private final Map<Slot, Matrix> matrices = new HashMap<>();
    private final Map<Slot, Matrix> spaced = new HashMap<>();
    private final Map<Slot, float[][]> arrays = new HashMap<>();

    public Matrix matrix(String role, int rows, int columns) {
        return matrices.computeIfAbsent(new Slot(role, rows, columns), slot -> new Matrix(rows, columns));
    }

    /** See {@link Matrix#spaced}. */
    public Matrix spacedMatrix(String role, int rows, int columns) {
        return spaced.computeIfAbsent(new Slot(role, rows, columns), slot -> Matrix.spaced(rows, columns));
    }

    public float[][] rows(String role, int rows, int columns) {
        return arrays.computeIfAbsent(new Slot(role, rows, columns), slot -> new float[rows][columns]);
    }
}
