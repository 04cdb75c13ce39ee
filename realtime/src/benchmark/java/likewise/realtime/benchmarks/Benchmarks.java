package likewise.realtime.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import likewise.midi.MidiFile;
import likewise.realtime.rigs.Rigs;
import org.HdrHistogram.Histogram;

/** Runs benchmarks by name, and prints what they measure. */
public final class Benchmarks {
    private interface Benchmark {
        void run(Path folder) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> words = List.of(arguments);
        if (words.size() == 2 && words.get(0).equals("reading") && Files.isDirectory(Path.of(words.get(1)))) {
            ReadingBenchmark.run(read(Path.of(words.get(1))));
            return;
        }
        if (words.size() == 2 && words.get(0).equals("page")) {
            PortBenchmarks.page(
                    Files.createTempDirectory(Rigs.ROOT.resolve("realtime/target"), "page"),
                    Path.of(words.get(1)).toAbsolutePath());
            System.exit(0);
        }
        if (words.size() == 4 && words.get(0).equals("pairs")) {
            OwnPairs.write(Path.of(words.get(1)), Path.of(words.get(2)), Integer.parseInt(words.get(3)));
            return;
        }
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("engine", folder -> {
            EngineBenchmark.run();
            FigureBenchmark.run();
        });
        all.put("voicing", folder -> VoicingBenchmark.run());
        all.put("ports", PortBenchmarks::latency);
        all.put("sequencer", PortBenchmarks::sequencer);
        all.put("delayed", DelayedBenchmark::run);
        all.put("flood", PortBenchmarks::flood);
        all.put("capture", PortBenchmarks::capture);
        all.put("reading", folder -> {
            ReadingBenchmark.ofShippedPairs();
            LoadingBenchmark.run(folder);
        });
        all.put("limit", folder -> ReadingBenchmark.atTheLimit());
        all.put("start", PortBenchmarks::start);
        all.put("jack", JackBenchmark::run);
        all.put("plugin", PluginBenchmark::run);
        all.put("render", VirtualBenchmarks::render);
        all.put("memory", folder -> VirtualBenchmarks.memory());
        all.put("morph", folder -> VirtualBenchmarks.morph());
        if (!all.keySet().containsAll(words)) {
            System.err.println("Usage: benchmarks/run " + all.keySet()
                    + " | reading FOLDER | page CHECKOUT | pairs FOLDER OUT COUNT");
            System.exit(2);
        }
        for (String name : words.isEmpty() ? all.keySet() : words) {
            System.out.println("== " + name);
            all.get(name).run(Files.createTempDirectory(Rigs.ROOT.resolve("realtime/target"), name));
        }
        System.exit(0);
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static String micros(Histogram nanos) {
        return String.format(
                Locale.ROOT,
                "median %7.1f us, p99 %7.1f us, max %7.1f us, n = %d",
                nanos.getValueAtPercentile(50) / 1e3,
                nanos.getValueAtPercentile(99) / 1e3,
                nanos.getMaxValue() / 1e3,
                nanos.getTotalCount());
    }

    static List<MidiFile> read(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".mid"))
                    .sorted()
                    .map(MidiFile::read)
                    .toList();
        }
    }
}
