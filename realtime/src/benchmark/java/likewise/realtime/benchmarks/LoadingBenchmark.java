package likewise.realtime.benchmarks;

import java.nio.file.Path;
import likewise.analogy.Preset;
import likewise.music.Key;
import likewise.realtime.Performer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import org.HdrHistogram.Histogram;

/** How long a preset's file takes to become a program. The peer is the same file without its reading, whose pairs must be read. */
final class LoadingBenchmark {
    private static final int ROUNDS = 5;

    private LoadingBenchmark() {}

    static void run(Path folder) {
        Histogram stored = new Histogram(3);
        Histogram peer = new Histogram(3);
        Path withReading = folder.resolve("stored.json");
        Path pairsAlone = folder.resolve("pairs.json");
        for (int round = 0; round < ROUNDS; round++) {
            for (Preset preset : Preset.shipped()) {
                preset.write(withReading);
                new Preset(preset.name(), preset.key(), preset.followsKey(), preset.examples(), preset.bpm())
                        .write(pairsAlone);
                stored.recordValue(time(withReading));
                peer.recordValue(time(pairsAlone));
            }
        }
        Benchmarks.print("loading a stored reading: %s", Benchmarks.micros(stored));
        Benchmarks.print("loading pairs alone:      %s", Benchmarks.micros(peer));
        Benchmarks.print(
                "ratio at the median: %.2f", (double) stored.getValueAtPercentile(50) / peer.getValueAtPercentile(50));
    }

    private static long time(Path file) {
        long start = System.nanoTime();
        LayerStack.EMPTY
                .withSelectedPreset(LoadedPreset.of(Preset.read(file), Performer.ANALOGIST))
                .program(Key.C_MAJOR, 0);
        return System.nanoTime() - start;
    }
}
