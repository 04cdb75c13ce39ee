package likewise.training.paper.experiment;

import java.util.ArrayList;
import java.util.List;
import likewise.training.paper.data.Transformation;
import likewise.training.paper.descent.Size;

/** One experiment: a place in the tables. */
public record Cell(Method method, Size size, Transformation transformation) {
    /** Row by row. */
    public static List<Cell> all() {
        List<Cell> cells = new ArrayList<>();
        for (Method method : Method.values()) {
            for (Size size : method.sizes()) {
                for (Transformation transformation : Transformation.values()) {
                    cells.add(new Cell(method, size, transformation));
                }
            }
        }
        return cells;
    }

    public String row() {
        return method.title + " " + size;
    }

    /** The start of the cell's file names. */
    public String stem() {
        return method.model + "-" + method.recipe + "-" + size.first() + "-" + transformation;
    }

    @Override
    public String toString() {
        return row() + " on " + transformation;
    }
}
