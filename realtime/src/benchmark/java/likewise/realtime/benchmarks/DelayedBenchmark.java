package likewise.realtime.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.realtime.rigs.Cable;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import org.HdrHistogram.Histogram;

/** How late delayed notes are written to a JDK port, beside a thread that only sleeps until its next beat. */
final class DelayedBenchmark {
    private static final int RUNS = 5;
    private static final int NOTES = 1000;
    private static final long STEP_NANOS = 50_000_000;
    /** No multiple of the step, so that notes are played all over it. */
    private static final long BEAT_NANOS = 47_000_000;
    /** On a disk, each write to the simulated device would wait for the file system's journal, as no real one does. */
    private static final Path MEMORY = Path.of("/dev/shm");

    private DelayedBenchmark() {}

    static void run(Path folder) throws IOException {
        Histogram allLate = new Histogram(3);
        Histogram allSlept = new Histogram(3);
        for (int run = 1; run <= RUNS; run++) {
            Histogram slept = new Histogram(3);
            Histogram late = lateness(play(folder, slept));
            print("run " + run, late, slept);
            allLate.add(late);
            allSlept.add(slept);
        }
        print("all", allLate, allSlept);
    }

    /** Starts the instrument afresh, and returns the times of its writes. */
    private static LongBuffer play(Path folder, Histogram slept) throws IOException {
        try (Cable cable = new Cable(folder, MEMORY)) {
            Path times = cable.noteTimes();
            Running play = PortBenchmarks.play(folder, cable, "--preset retrograde --bpm 300 --click off --no-stage");
            long start = System.nanoTime();
            for (int i = 0; i < NOTES; i++) {
                long beat = start + i * BEAT_NANOS;
                Rigs.pause((beat - System.nanoTime()) / 1e6);
                slept.recordValue(Math.max(0, System.nanoTime() - beat));
                cable.send(Midi.noteOn(0, 50 + i % 20, 80), Midi.noteOff(0, 50 + i % 20));
            }
            Rigs.pause(1000);
            byte[] written = Files.readAllBytes(times);

            play.close();
            return ByteBuffer.wrap(written).order(ByteOrder.nativeOrder()).asLongBuffer();
        }
    }

    /**
     * The grid's period is known, and its phase is taken from the earliest message, so this is lateness beyond that. A
     * message that seems to come well before most is one from the step before.
     */
    private static Histogram lateness(LongBuffer written) {
        long from = written.get(0) - STEP_NANOS / 2;
        long median = from + offsets(written, from)[written.limit() / 2];
        long[] offsets = offsets(written, median - STEP_NANOS / 20);
        Histogram late = new Histogram(3);
        Arrays.stream(offsets).forEach(offset -> late.recordValue(offset - offsets[0]));
        return late;
    }

    /** How far into its step each write is, from least to most, where one step begins at a given time. */
    private static long[] offsets(LongBuffer written, long fromNanos) {
        return IntStream.range(0, written.limit())
                .mapToLong(i -> Math.floorMod(written.get(i) - fromNanos, STEP_NANOS))
                .sorted()
                .toArray();
    }

    private static void print(String title, Histogram late, Histogram slept) {
        Benchmarks.print(
                "%-6s %s; %.2f x a sleeping thread's p99 of %.0f us",
                title,
                Benchmarks.micros(late),
                (double) late.getValueAtPercentile(99) / slept.getValueAtPercentile(99),
                slept.getValueAtPercentile(99) / 1e3);
    }
}
