package likewise.training.paper.report;

import static likewise.training.paper.report.Tables.text;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import likewise.training.paper.descent.Size;
import likewise.training.paper.experiment.Cell;

/** Charts as SVG inside a page. */
final class Plots {
    private static final int SIDE = 400;
    private static final int MARGIN = 50;

    private Plots() {}

    /** Each point is a label followed by its components. A class's name stands at its centre. */
    static String scatter(List<List<Double>> points, int across, int up, List<String> classes) {
        DoubleUnaryOperator x = axis(points.stream().mapToDouble(point -> point.get(across)), MARGIN, MARGIN + SIDE);
        DoubleUnaryOperator y = axis(points.stream().mapToDouble(point -> point.get(up)), SIDE, 0);
        StringBuilder dots = new StringBuilder();
        StringBuilder names = new StringBuilder();
        points.stream()
                .collect(Collectors.groupingBy(point -> point.get(0).intValue()))
                .forEach((label, members) -> {
                    double sumX = 0;
                    double sumY = 0;
                    dots.append(text("<g fill='hsl(%d 70%% 48%%)' opacity='.6'>", 330 * label / classes.size()));
                    for (List<Double> point : members) {
                        double pointX = x.applyAsDouble(point.get(across));
                        double pointY = y.applyAsDouble(point.get(up));
                        dots.append(text("<circle cx='%.0f' cy='%.0f' r='2.5'/>", pointX, pointY));
                        sumX += pointX;
                        sumY += pointY;
                    }
                    dots.append("</g>");
                    names.append(label(sumX / members.size(), sumY / members.size(), classes.get(label)));
                });
        return chart(dots + "<g class=centres>" + names + "</g>", "Component " + across, "Component " + up);
    }

    /** Values at even intervals of training, on a logarithmic scale. */
    static String curves(Map<Cell, List<Double>> curves) {
        DoubleSummaryStatistics range = curves.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Plots::exponent)
                .summaryStatistics();
        int least = (int) Math.floor(range.getMin());
        int most = (int) Math.floor(range.getMax()) + 1;
        DoubleUnaryOperator y = axis(DoubleStream.of(least, most), SIDE, 0);
        StringBuilder svg = new StringBuilder();
        for (int power = least; power <= most; power++) {
            svg.append(text("<path d='M%d %.0fh%d' stroke='#ddd'/>", MARGIN, y.applyAsDouble(power), SIDE));
            svg.append(label(MARGIN - 17, y.applyAsDouble(power), "1e" + power));
        }
        for (int percent = 0; percent <= 100; percent += 25) {
            svg.append(label(MARGIN + SIDE * percent / 100.0, SIDE + 10, percent + "%"));
        }
        curves.forEach((cell, values) -> svg.append(line(
                cell,
                IntStream.range(0, values.size())
                        .mapToObj(i -> text(
                                "%.0f,%.1f",
                                MARGIN + SIDE * (i + 1.0) / values.size(), y.applyAsDouble(exponent(values.get(i)))))
                        .collect(Collectors.joining(" ")))));
        return chart(svg.toString(), "Share of training", "Validation cross-entropy");
    }

    /** A sample of a row's line, and its name. */
    static String legend(Cell cell) {
        return "<span class=key><svg width='36' height='10'>" + line(cell, "0,5 36,5") + "</svg> " + cell.row()
                + "</span>";
    }

    private static String line(Cell cell, String points) {
        String colour = switch (cell.method()) {
            case RBM -> "#777";
            case GAE -> "#0072b2";
            case CROSS -> "#d55e00";
            case TIED -> "#009e73";
        };
        List<Size> sizes = cell.method().sizes();
        String dashes = List.of("none", "8 4", "2 3").get(sizes.size() - 1 - sizes.indexOf(cell.size()));
        return text(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
                points, colour, dashes);
    }

    private static double exponent(double value) {
        return Math.log10(Math.max(value, 1e-9));
    }

    /** Maps the values' range to just inside the two places given. */
    private static DoubleUnaryOperator axis(DoubleStream values, double from, double to) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        double width = Math.max(range.getMax() - range.getMin(), 1e-12);
        return value -> from + (to - from) * (0.03 + 0.94 * (value - range.getMin()) / width);
    }

    private static String label(double x, double y, String name) {
        return text("<text x='%.0f' y='%.0f'>%s</text>", x, y, name);
    }

    private static String chart(String body, String across, String up) {
        return text(
                        "<svg class=chart role='img' aria-label='%s against %s' viewBox='0 -1 %d %d'>",
                        up, across, SIDE + MARGIN + 20, SIDE + 40)
                + text("<rect x='%d' width='%d' height='%d' fill='none' stroke='#999'/>", MARGIN, SIDE, SIDE)
                + body
                + label(MARGIN + SIDE / 2.0, SIDE + 28, across)
                + "<g transform='rotate(-90)'>" + label(-SIDE / 2.0, 8, up) + "</g></svg>";
    }
}
