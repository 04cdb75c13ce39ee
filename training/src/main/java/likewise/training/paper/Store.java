package likewise.training.paper;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import likewise.files.Json;
import likewise.gae.Checkpoint;
import likewise.training.paper.experiment.Cell;
import likewise.training.paper.experiment.Result;
import likewise.training.paper.measures.Analogies;
import likewise.training.paper.measures.Classification;
import likewise.training.paper.report.Report;
import likewise.training.paper.report.Tables;

/** The output folder: each cell's checkpoint and result under cells/, and the summaries of all that are finished. */
public final class Store {
    private static final String FORMAT = "likewise-paper-cell";
    private static final int VERSION = 1;
    private static final int MAX_MEGABYTES = 4;
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);

    private final Path folder;

    public Store(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder.resolve("cells"));
        } catch (IOException e) {
            throw new LikewiseException(
                    "Cannot make the folder " + folder.resolve("cells") + ". Choose another --output.", e);
        }
        AtomicFile.checkWritable(report());
    }

    Path report() {
        return folder.resolve("report.html");
    }

    /** The latest weights whose loss was a number. They are final once the cell has a result. */
    Path checkpoint(Cell cell) {
        return folder.resolve("cells").resolve(cell.stem() + ".safetensors");
    }

    void keep(Cell cell, Result result) {
        AtomicFile.write(
                file(cell), Json.pretty(Json.document(FORMAT, VERSION).set("result", MAPPER.valueToTree(result))));
    }

    /** The finished cells, in the tables' order. All must have the settings that this run would give them. */
    Map<Cell, Result> finished(Function<Cell, String> settings) {
        Map<Cell, Result> results = new LinkedHashMap<>();
        for (Cell cell : Cell.all()) {
            if (Files.exists(file(cell))) {
                Result result = read(file(cell));
                if (!settings.apply(cell).equals(result.settings())) {
                    throw new LikewiseException(file(cell) + " comes from a run with other options ("
                            + result.settings() + "). Repeat those to carry it on, or choose another --output.");
                }
                results.put(cell, result);
            }
        }
        return results;
    }

    void summarise(Map<Cell, Result> results) {
        ArrayNode rows = MAPPER.createArrayNode();
        results.forEach((cell, result) -> describe(rows.addObject(), cell, result));
        AtomicFile.write(folder.resolve("paper-results.json"), Json.pretty(rows));
        AtomicFile.write(folder.resolve("tables.md"), Tables.markdown(results).getBytes(StandardCharsets.UTF_8));
        String page = new Report(results, cell -> Checkpoint.read(checkpoint(cell))).html();
        AtomicFile.write(report(), page.getBytes(StandardCharsets.UTF_8));
    }

    private Path file(Cell cell) {
        return folder.resolve("cells").resolve(cell.stem() + ".json");
    }

    static Result read(Path file) {
        byte[] bytes = InputFile.read(file, "result", MAX_MEGABYTES);
        Json.parse(bytes, file.toString()).checkFormat(FORMAT, VERSION);
        try {
            return MAPPER.treeToValue(MAPPER.readTree(bytes).required("result"), Result.class);
        } catch (IOException | IllegalArgumentException e) {
            throw new LikewiseException(file + " is damaged. Delete it, and its cell will be run again.", e);
        }
    }

    private static void describe(ObjectNode row, Cell cell, Result result) {
        Classification classification = result.classification();
        row.put("version", VERSION)
                .put("model", cell.method().model)
                .put("recipe", cell.method().recipe)
                .put("size", cell.size().toString())
                .put("transformation", cell.transformation().toString())
                .put("misclassifiedPercent", rounded(classification.wrongPercent()))
                .put("crossEntropy", rounded(result.crossEntropy()))
                .put("pairsSeen", result.pairsSeen())
                .put("seconds", rounded(result.seconds()))
                .put("seed", result.seed())
                .put("misclassifiedUnambiguousPercent", rounded(classification.wrongUnambiguousPercent()))
                .put("ambiguousPercent", rounded(classification.ambiguousPercent()))
                .put("floorPercent", rounded(classification.floorPercent()));
        Analogies analogies = result.analogies();
        if (analogies != null) {
            row.put("analogyPrecision", rounded(analogies.precision()))
                    .put("analogyRecall", rounded(analogies.recall()))
                    .put("analogyF1", rounded(analogies.f1()))
                    .put("omittedCells", analogies.omitted())
                    .put("addedCells", analogies.added());
        }
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(5)).doubleValue();
    }
}
