package likewise.training.paper.report;

import java.util.List;
import java.util.OptionalDouble;
import likewise.training.paper.data.Transformation;
import likewise.training.paper.descent.Size;
import likewise.training.paper.experiment.Cell;
import likewise.training.paper.experiment.Method;

/** One of the paper's two tables of results, each [size][transformation]. */
enum Published {
    MISCLASSIFIED_PERCENT(
            new double[][] {{23.10, 87.55, 50.09, 50.06}, {6.12, 51.05, 47.52, 50.11}, {2.18, 19.47, 40.33, 50.19}},
            new double[][] {{1.88, 1.51, 2.47, 3.24}, {0.02, 0.26, 0.89, 1.10}, {0.03, 0.23, 0.11, 0.28}}),
    CROSS_ENTROPY(
            new double[][] {{0.131, 0.122, 0.098, 0.110}, {0.122, 0.119, 0.084, 0.095}, {0.113, 0.112, 0.075, 0.086}},
            new double[][] {{0.026, 0.032, 0.025, 0.033}, {0.018, 0.024, 0.015, 0.017}, {0.012, 0.016, 0.007, 0.009}});

    @SuppressWarnings("ImmutableEnumChecker") // The arrays never leave this class.
    private final double[][][] byMethod;

    Published(double[][] rbm, double[][] gae) {
        byMethod = new double[][][] {rbm, gae};
    }

    /** Empty for a row that the paper lacks. */
    OptionalDouble of(Cell cell) {
        int method = List.of(Method.RBM, Method.GAE).indexOf(cell.method());
        return method < 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(byMethod[method][Size.PAPER.indexOf(cell.size())][
                        List.of(Transformation.values()).indexOf(cell.transformation())]);
    }

    double best(Transformation transformation) {
        return Cell.all().stream()
                .filter(cell -> cell.transformation() == transformation)
                .flatMapToDouble(cell -> of(cell).stream())
                .min()
                .orElseThrow();
    }
}
