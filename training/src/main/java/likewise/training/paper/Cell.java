package likewise.training.paper;

import java.util.ArrayList;
import java.util.List;

/** One experiment: a place in the tables. */
record Cell(Method method, Size size, Transformation transformation) {
    /** Row by row. */
    static List<Cell> all() {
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

    String row() {
        return method.title + " " + size;
    }

    /** The start of the cell's file names. */
    String stem() {
        return method.model + "-" + method.recipe + "-" + size.first() + "-" + transformation;
    }

    @Override
    public String toString() {
        return row() + " on " + transformation;
    }
}
