package likewise.realtime.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.analogy.Analogy;
import likewise.analogy.Example;
import likewise.files.AtomicFile;
import likewise.midi.MidiFile;
import likewise.music.Phrase;
import likewise.music.Tonality;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.ReadingReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "capture", sortOptions = false)
final class CaptureCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "2..*",
            paramLabel = "A.mid B.mid",
            hideParamSyntax = true,
            description = "The pair. Up to three more pairs settle its reading.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PRESET.json")
    private Path output;

    @Option(names = "--key", paramLabel = "KEY")
    private @Nullable Tonality key;

    @Option(names = "--name", paramLabel = "NAME")
    private @Nullable String name;

    @Mixin
    private CheckpointOption checkpoint = new CheckpointOption();

    @Override
    public void run() {
        if (files.size() % 2 == 1) {
            throw new LikewiseException("The files must come in pairs: A.mid B.mid.");
        }
        files.forEach(file -> AtomicFile.checkIsNotInput(output, file));
        List<Example> examples = IntStream.range(0, files.size() / 2)
                .mapToObj(i -> new Example(phrase(files.get(2 * i)), phrase(files.get(2 * i + 1))))
                .toList();
        LoadedPreset loaded = LoadedPreset.captured(examples, key, bpm(files.get(1)), checkpoint.analogist());
        (name == null ? loaded.preset() : loaded.preset().named(name)).write(output);
        PrintWriter out = spec.commandLine().getOut();
        Analogy analogy = loaded.analogy();
        String description = ReadingReport.respelled(analogy.describe(analogy.key()), analogy, key);
        out.println("Wrote " + output + (analogy.isExact() ? "" : ",") + ReadingReport.outcome(analogy, description));
        ReadingReport.otherReadings(analogy, key).forEach(out::println);
    }

    /** The tempo at a file's first note, against which a figure's speed counts. */
    private static double bpm(Path path) {
        MidiFile file = MidiFile.read(path);
        long first = file.pitchedNotes().get(0).onTick();
        return 60e6
                / file.tempoMap().tempos().stream()
                        .filter(tempo -> tempo.tick() <= first)
                        .reduce((earlier, later) -> later)
                        .orElseThrow()
                        .microsPerQuarter();
    }

    private static Phrase phrase(Path path) {
        MidiFile file = MidiFile.read(path);
        try {
            return file.performance();
        } catch (LikewiseException e) {
            throw new LikewiseException(path + ": " + e.getMessage(), e);
        }
    }
}
