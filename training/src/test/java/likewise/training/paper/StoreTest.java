package likewise.training.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import likewise.training.paper.experiment.Cell;
import likewise.training.paper.experiment.Result;
import likewise.training.paper.report.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    private static final String VERSION_1 = """
            {"format": "likewise-paper-cell", "version": 1, "result": {
              "settings": "sample", "seed": 7, "pairsSeen": 500, "seconds": 1.5, "crossEntropy": 0.008,
              "classification":
                {"confusion": [[50, 0], [3, 47]], "ambiguous": 20, "wrongUnambiguous": 2, "floorPercent": 10},
              "analogies": {"right": 60, "added": 20, "omitted": 40,
                "examples": [{"label": 1, "a": [0], "b": [7], "c": [1], "d": [6], "answer": []}]},
              "curve": [0.1, 0.008], "components": []}}
            """;

    @TempDir
    Path folder;

    private Map<Cell, Result> read(String text) throws IOException {
        Store store = new Store(folder);
        Files.writeString(folder.resolve("cells/gae-paper-128-Retro.json"), text);
        return store.finished(cell -> "sample");
    }

    @Test
    void readsVersionOneAndSetsItBesideThePapersFigures() throws IOException {
        assertThat(Tables.markdown(read(VERSION_1)))
                .contains(
                        "| GAE 128/64 | - | - | - | 3.000 (3.24) |",
                        "| GAE 128/64 | - | - | - | 2.500 |",
                        "| GAE 128/64 | - | - | - | 0.0080 (0.033) |",
                        "| GAE 128/64 | - | - | - | 0.750 / 0.600 / 0.667 |",
                        "| GAE 128/64 | - | - | - | 67% of 60 |",
                        "| Misclassified %, here | - | - | - | 3.000 (missed) |",
                        "| Misclassified %, paper | 0.02 | 0.23 | 0.11 | 0.28 |",
                        "| Cross-entropy, here | - | - | - | 0.0080 (met) |",
                        "| Cross-entropy, paper | 0.012 | 0.016 | 0.007 | 0.009 |");
    }

    @Test
    void refusesANewerOrDamagedResult() {
        assertThatThrownBy(() -> read(VERSION_1.replace("\"version\": 1", "\"version\": 2")))
                .hasMessageContaining("Update Likewise");
        assertThatThrownBy(() -> read(VERSION_1.replace("\"seed\": 7,", ""))).hasMessageContaining("Delete it");
    }
}
