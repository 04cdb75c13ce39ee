package likewise.training.paper.report;

import java.util.ArrayList;
import java.util.List;

/** A table of text. Its first row is the header, and each row starts with its name. */
record Table(String title, String note, List<List<String>> rows) {
    String markdown() {
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
        lines.add(1, "| ---" + " | ---:".repeat(rows.get(0).size() - 1) + " |");
        return "### " + title + "\n\n" + note + "\n\n" + String.join("\n", lines) + "\n";
    }

    String html() {
        StringBuilder html = new StringBuilder("<h2>" + title + "</h2>\n<p>" + note + "</p>\n<table>\n");
        for (int row = 0; row < rows.size(); row++) {
            html.append("<tr>");
            for (int column = 0; column < rows.get(row).size(); column++) {
                String tag = row == 0 || column == 0 ? "th" : "td";
                html.append("<" + tag + ">" + rows.get(row).get(column) + "</" + tag + ">");
            }
            html.append("</tr>\n");
        }
        return html + "</table>\n";
    }
}
