package likewise.training.paper.report;

import static java.util.Objects.requireNonNull;
import static likewise.training.paper.report.Tables.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.Checkpoint;
import likewise.gae.DenseGae;
import likewise.training.paper.data.Transformation;
import likewise.training.paper.experiment.Cell;
import likewise.training.paper.experiment.Method;
import likewise.training.paper.experiment.Result;

/** One self-contained page of the finished cells. A figure whose cell has not been run is left out. */
public record Report(Map<Cell, Result> results, Function<Cell, Checkpoint> checkpoints) {
    private static final int FILTERS = 12;
    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width">
            <title>Likewise: the paper, reproduced</title>
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff;
                   max-width: 1000px; margin: 2em auto; padding: 0 1em }
            h2 { margin: 1.8em 0 .3em }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; display: block; overflow-x: auto }
            td, th { padding: .2em .7em; text-align: right; border-bottom: 1px solid #ddd; white-space: nowrap }
            th:first-child { text-align: left }
            figure { display: inline-block; margin: .6em 1.2em .6em 0; vertical-align: top }
            figcaption { font-weight: 600; font-size: 13px }
            .roll { display: inline-block; margin: 2px; text-align: center; font-size: 12px }
            .roll img { display: block; width: 72px; height: 195px; border: 1px solid #999; image-rendering: pixelated }
            .chart { width: 470px; max-width: 100%; font-size: 12px; text-anchor: middle }
            .chart text { dominant-baseline: middle }
            .centres { font-weight: 700; stroke: #fff; stroke-width: 3px; paint-order: stroke }
            .key { display: inline-block; margin-right: 1.5em }
            </style>
            <h1>The paper, reproduced</h1>
            <p>The experiments of Lattner, Grachten and Widmer, <cite>Learning Transformations of Musical Material
            using Gated Autoencoders</cite> (2017). Rows marked "cross" go beyond it: they learn by applying one
            pair's code to another pair. Likewise's docs/paper.md gives the method and every departure.</p>
            """;

    public String html() {
        return HEAD
                + new Tables(results).all().stream().map(Table::html).collect(Collectors.joining())
                + confusion()
                + section(
                        "Filter pairs",
                        "The first twelve factors, U above V. Red is positive and blue"
                                + " negative. Time runs to the right and pitch upwards.",
                        largest(Method.GAE),
                        (cell, result) -> filters(cell))
                + section(
                        "Principal components of the codes",
                        "Test pairs, coloured by their interval in semitones. A tight cluster hides behind its name.",
                        largest(Method.GAE, Method.CROSS, Method.TIED)
                                .filter(cell -> cell.transformation() == Transformation.TRANS_C),
                        Report::components)
                + section(
                        "Analogy examples",
                        "A is to B as C is to D. The answer is the model's D, darker where it is surer."
                                + " These are the first test pairs that are not plain repeats. Green lines are an octave apart.",
                        largest(Method.GAE, Method.CROSS, Method.TIED),
                        Report::examples)
                + curves()
                + cost()
                + "</html>\n";
    }

    /** For each transformation and method, the largest model that has been run. */
    private Stream<Cell> largest(Method... methods) {
        return Stream.of(Transformation.values())
                .flatMap(transformation -> Stream.of(methods)
                        .flatMap(method -> cells(method, transformation).reduce((small, large) -> large).stream()));
    }

    private Stream<Cell> cells(Method method, Transformation transformation) {
        return results.keySet().stream()
                .filter(cell -> cell.method() == method && cell.transformation() == transformation);
    }

    private String section(String title, String note, Stream<Cell> cells, BiFunction<Cell, Result, String> figure) {
        String figures = cells.map(cell -> figure.apply(cell, result(cell))).collect(Collectors.joining());
        return figures.isEmpty() ? "" : "<h2>" + title + "</h2>\n<p>" + note + "</p>\n" + figures;
    }

    private Result result(Cell cell) {
        return requireNonNull(results.get(cell));
    }

    private String confusion() {
        return Stream.of(Method.GAE, Method.RBM)
                .flatMap(method -> cells(method, Transformation.TRANS_D).limit(1))
                .map(cell -> {
                    List<String> classes = cell.transformation().classes();
                    List<List<String>> rows = new ArrayList<>(List.of(named("", classes)));
                    for (int label = 0; label < classes.size(); label++) {
                        rows.add(named(
                                classes.get(label),
                                result(cell).classification().confusion().get(label)));
                    }
                    return new Table(
                                    "Confusion matrix: " + cell,
                                    "A row is the true interval in scale steps, and a column the one given.",
                                    rows)
                            .html();
                })
                .collect(Collectors.joining());
    }

    private static List<String> named(String name, List<?> entries) {
        return Stream.concat(Stream.of(name), entries.stream().map(String::valueOf))
                .toList();
    }

    private String filters(Cell cell) {
        Checkpoint checkpoint = checkpoints.apply(cell);
        int factors = cell.size().first();
        StringBuilder pictures = new StringBuilder();
        for (String name : List.of("U", "V")) {
            float[] filters = checkpoint.values(name, List.of(DenseGae.CELLS, factors));
            for (int factor : IntStream.range(0, FILTERS).toArray()) {
                pictures.append(Pictures.filter(
                        name + " " + factor,
                        IntStream.range(0, DenseGae.CELLS)
                                .mapToDouble(at -> filters[at * factors + factor])
                                .toArray()));
            }
            pictures.append("<br>");
        }
        return figure(cell.toString(), pictures.toString());
    }

    private static String components(Cell cell, Result result) {
        List<String> classes = cell.transformation().classes();
        return figure(
                cell.toString(),
                Plots.scatter(result.components(), 1, 2, classes) + Plots.scatter(result.components(), 2, 3, classes));
    }

    private static String examples(Cell cell, Result result) {
        return Stream.ofNullable(result.analogies())
                .flatMap(analogies -> analogies.examples().stream())
                .map(example -> figure(
                        cell + ": " + cell.transformation().classes().get(example.label()),
                        roll("A", example.a())
                                + roll("B", example.b())
                                + roll("C", example.c())
                                + Pictures.roll("answer", at -> example.answer().get(at) / 100.0)
                                + roll("D", example.d())))
                .collect(Collectors.joining());
    }

    private static String roll(String name, List<Integer> on) {
        return Pictures.roll(name, cell -> on.contains(cell) ? 1 : 0);
    }

    private String curves() {
        Map<Transformation, Map<Cell, List<Double>>> curves = new TreeMap<>();
        results.forEach((cell, result) -> curves.computeIfAbsent(cell.transformation(), unused -> new LinkedHashMap<>())
                .put(cell, result.curve()));
        StringBuilder html = new StringBuilder(
                "<h2>Learning curves</h2>\n<p>An RBM's upper layer starts to learn half way.</p>\n<p>");
        results.keySet().stream().map(Plots::legend).distinct().forEach(html::append);
        html.append("</p>\n");
        curves.forEach((transformation, lines) -> html.append(figure(transformation.toString(), Plots.curves(lines))));
        return html.toString();
    }

    private String cost() {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Cell", "Pairs seen", "Test pairs", "Seconds", "Seed")));
        results.forEach((cell, result) -> rows.add(named(
                cell.toString(),
                List.of(
                        text("%,d", result.pairsSeen()),
                        text("%,d", result.classification().pairs()),
                        text("%.0f", result.seconds()),
                        result.seed()))));
        return new Table(
                        "Cost",
                        "Seconds are processor time on one core, for training, the classifier and testing.",
                        rows)
                .html();
    }

    private static String figure(String caption, String body) {
        return "<figure><figcaption>" + caption + "</figcaption>" + body + "</figure>\n";
    }
}
