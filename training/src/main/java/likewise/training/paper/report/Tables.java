package likewise.training.paper.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.training.paper.data.Transformation;
import likewise.training.paper.experiment.Cell;
import likewise.training.paper.experiment.Method;
import likewise.training.paper.experiment.Result;
import likewise.training.paper.measures.Analogies;
import likewise.training.paper.measures.Classification;

/** Lays results out beside the published ones, with a column for each transformation. */
public final class Tables {
    private static final String NOT_RUN = "-";

    private final Map<Cell, Result> results;

    Tables(Map<Cell, Result> results) {
        this.results = results;
    }

    public static String markdown(Map<Cell, Result> results) {
        return new Tables(results).all().stream().map(Table::markdown).collect(Collectors.joining("\n"));
    }

    List<Table> all() {
        return List.of(best(), misclassified(), unambiguous(), crossEntropy(), analogies(), omissions());
    }

    private Table best() {
        List<List<String>> rows = header("");
        rows.addAll(best(
                "Misclassified %",
                Published.MISCLASSIFIED_PERCENT,
                result -> result.classification().wrongPercent(),
                "%.3f",
                "%.2f"));
        rows.add(floor());
        rows.add(best(
                        "Misclassified % of pairs that fit one class",
                        Published.MISCLASSIFIED_PERCENT,
                        result -> result.classification().wrongUnambiguousPercent(),
                        "%.3f",
                        "%.2f")
                .get(0));
        rows.addAll(best("Cross-entropy", Published.CROSS_ENTROPY, Result::crossEntropy, "%.4f", "%.3f"));
        return new Table(
                "Best against best",
                "The lowest test figure of any GAE row, here and in the paper. The floor is what a perfect classifier"
                        + " would get wrong on average, because some pairs fit more than one class.",
                rows);
    }

    private List<List<String>> best(
            String name, Published published, ToDoubleFunction<Result> measure, String ours, String theirs) {
        return List.of(
                row(
                        name + ", here",
                        transformation -> column(transformation)
                                .filter(entry -> entry.getKey().method() != Method.RBM)
                                .map(entry -> measure.applyAsDouble(entry.getValue()))
                                .min(Comparator.naturalOrder())
                                .map(value -> text(ours, value)
                                        + (value <= published.best(transformation) ? " (met)" : " (missed)"))
                                .orElse(NOT_RUN)),
                row(name + ", paper", transformation -> text(theirs, published.best(transformation))));
    }

    private Table misclassified() {
        List<List<String>> rows = byModel(
                cell -> true,
                (cell, result) -> text("%.3f", result.classification().wrongPercent())
                        + beside(Published.MISCLASSIFIED_PERCENT, cell, "%.2f"));
        rows.add(
                1,
                row(
                        "Random",
                        transformation -> text(
                                "%.2f", 100 - 100.0 / transformation.classes().size())));
        return new Table(
                "Misclassified pairs", "In percent of all test pairs. The paper's figure is in brackets.", rows);
    }

    private Table unambiguous() {
        List<List<String>> rows = byModel(
                cell -> true,
                (cell, result) -> text("%.3f", result.classification().wrongUnambiguousPercent()));
        rows.add(ofTheData("Pairs left out %", Classification::ambiguousPercent));
        return new Table(
                "Misclassified pairs that fit one class only",
                "In percent. This leaves out pairs such as a held chord, which is its own retrograde and its own half time.",
                rows);
    }

    private Table crossEntropy() {
        return new Table(
                "Reconstruction cross-entropy",
                "In nats for each input unit, over both sides of the test pairs. The paper's figure is in brackets.",
                byModel(
                        cell -> true,
                        (cell, result) ->
                                text("%.4f", result.crossEntropy()) + beside(Published.CROSS_ENTROPY, cell, "%.3f")));
    }

    private Table analogies() {
        return new Table(
                "Analogies",
                "Precision / recall / F1 over roll cells, when the code of one test pair is applied to another of the"
                        + " same class and key. Under Tempo, double time asks for four steps that the input does not hold.",
                ofAnalogies(each -> text("%.3f / %.3f / %.3f", each.precision(), each.recall(), each.f1())));
    }

    private Table omissions() {
        return new Table(
                "Omitted or added",
                "The percentage of an analogy's wrong cells that are omitted, not added, then the number of wrong cells."
                        + " The paper's claim that a GAE errs by leaving notes out holds where this is near 100.",
                ofAnalogies(each -> text("%.0f%% of %d", each.omittedPercent(), each.omitted() + each.added())));
    }

    private List<List<String>> ofAnalogies(Function<Analogies, String> entry) {
        return byModel(
                cell -> cell.method() != Method.RBM,
                (cell, result) ->
                        Optional.ofNullable(result.analogies()).map(entry).orElse(NOT_RUN));
    }

    private List<String> floor() {
        return ofTheData("Floor %", Classification::floorPercent);
    }

    /** A row of what all the models share, as they are tested on the same pairs. */
    private List<String> ofTheData(String name, ToDoubleFunction<Classification> measure) {
        return row(
                name,
                transformation -> column(transformation)
                        .map(entry -> text(
                                "%.3f", measure.applyAsDouble(entry.getValue().classification())))
                        .findFirst()
                        .orElse(NOT_RUN));
    }

    private List<List<String>> byModel(Predicate<Cell> shown, BiFunction<Cell, Result, String> entry) {
        List<List<String>> rows = header("Model");
        results.keySet().stream()
                .filter(shown)
                .map(any -> row(any.row(), transformation -> {
                    Cell cell = new Cell(any.method(), any.size(), transformation);
                    Result result = results.get(cell);
                    return result == null ? NOT_RUN : entry.apply(cell, result);
                }))
                .distinct()
                .forEach(rows::add);
        return rows;
    }

    private Stream<Map.Entry<Cell, Result>> column(Transformation transformation) {
        return results.entrySet().stream().filter(entry -> entry.getKey().transformation() == transformation);
    }

    private static List<List<String>> header(String corner) {
        return new ArrayList<>(List.of(row(corner, Transformation::toString)));
    }

    private static List<String> row(String name, Function<Transformation, String> entry) {
        return Stream.concat(Stream.of(name), Stream.of(Transformation.values()).map(entry))
                .toList();
    }

    private static String beside(Published published, Cell cell, String format) {
        return published.of(cell).stream()
                .mapToObj(value -> " (" + text(format, value) + ")")
                .collect(Collectors.joining());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    public static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
