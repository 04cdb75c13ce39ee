package likewise.training.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.WindowGae;
import likewise.training.paper.data.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PaperCommandTest {
    @TempDir
    Path folder;

    private Path corpus;
    private Path output;

    @BeforeEach
    void writeCorpus() throws Exception {
        corpus = folder.resolve("<b>music");
        output = folder.resolve("out");
        for (int piece = 0; piece < 3; piece++) {
            Fixtures.write(corpus.resolve(piece + ".mid"), Fixtures.tune(60, piece));
        }
    }

    /** Returns all that the command printed. */
    private String paper(String options) {
        PaperCommand command = new PaperCommand();
        StringWriter printed = new StringWriter();
        Stream<String> fixed = Stream.of(corpus.toString(), "-o", output.toString(), "--pairs=200", "--scale=0.0002");
        new CommandLine(command)
                .setOverwrittenOptionsAllowed(true)
                .setOut(new PrintWriter(printed, true))
                .setErr(new PrintWriter(printed, true))
                .parseArgs(Stream.concat(fixed, Stream.of(options.split(" "))).toArray(String[]::new));
        command.run();
        return printed.toString();
    }

    private JsonNode rows() throws IOException {
        return new ObjectMapper().readTree(output.resolve("paper-results.json").toFile());
    }

    @Test
    void keepsFinishedCellsAndReportsOnThemAll() throws IOException {
        Files.writeString(corpus.resolve("broken.mid"), "not MIDI");
        assertThat(paper("--model gae --recipe paper --size 128/64 --transformation transd"))
                .contains("1 of 1 cells to run", "Skipped", "broken.mid");
        JsonNode first = rows().get(0);
        assertThat(first.fieldNames())
                .toIterable()
                .contains("misclassifiedPercent", "crossEntropy", "seconds", "analogyF1");
        assertThat(Stream.of("model", "recipe", "size", "transformation", "pairsSeen", "seed")
                        .map(name -> first.get(name).asText()))
                .containsExactly("gae", "paper", "128/64", "TransD", "1000", "1");

        assertThat(paper("--recipe paper --size 128/64")).contains("7 of 8 cells to run");
        assertThat(rows()).hasSize(8).contains(first);
        assertThat(output.resolve("report.html"))
                .content()
                .contains("Confusion matrix: GAE 128/64 on TransD", "Filter pairs", "Component 3", "Analogy examples")
                .contains("Learning curves", "(87.55)", "(0.033)")
                .doesNotContain("http", "<b>", "NaN<", "NaN,", "NaN'");
        assertThat(WindowGae.of(Checkpoint.read(output.resolve("cells/gae-paper-128-Retro.safetensors")))
                        .answerSteps())
                .isEqualTo(8);
    }

    @Test
    void aCellComesOutTheSameAloneAsAmongOthers() throws IOException {
        paper("--model gae --size 256/128 --transformation Tempo");
        JsonNode amongOthers = rows().get(1).get("crossEntropy");
        output = folder.resolve("alone");
        paper("--recipe cross --size 256/128 --transformation Tempo");
        assertThat(rows().get(0).get("crossEntropy")).isEqualTo(amongOthers);

        assertThatThrownBy(() -> paper("--model rbm --seed 2"))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContainingAll("other options", "seed 1", "--output");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--transformation Inversion | Choose from: TransC, TransD, Tempo, Retro.",
                "--model rbm --recipe cross | Choose from: paper.",
                "--scale NaN | --scale must be",
                "--pairs 150 | --pairs must be"
            })
    void refusesOptionsThatMakeNoSense(String options, String message) {
        assertThatThrownBy(() -> paper(options))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAMissingOrEmptyCorpusBeforeWritingAnything() throws IOException {
        corpus = folder.resolve("empty");
        assertThatThrownBy(() -> paper("--seed 1")).hasMessageContaining("Cannot list");
        Files.createDirectory(corpus);
        assertThatThrownBy(() -> paper("--seed 1")).hasMessageContaining("too little music");
        assertThat(output).doesNotExist();
    }
}
