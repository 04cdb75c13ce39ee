package likewise.realtime.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.Performer;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventType;
import org.HdrHistogram.Histogram;

/** The engine's work for a new chord in each bar, drawn at random and struck at once as a sequencer would. */
final class VoicingBenchmark {
    private static final long BAR_NANOS = 2_000_000_000L;
    private static final int BARS = 30_000;
    private static final int[][] SHAPES = {
        {0},
        {0, 4, 7},
        {0, 3, 7},
        {0, 3, 8},
        {0, 5, 7},
        {0, 4, 7, 10},
        {0, 3, 7, 10, 14},
        {0, 4, 7, 11, 12, 14, 16, 19, 21, 24}
    };

    private final Engine engine = new Engine(this::hear);
    private final Random random = new Random(1);

    /** In nanoseconds: from a chord's keys until its first notes have left, and all the work of its bar. */
    private final Histogram first = new Histogram(BAR_NANOS, 2);

    private final Histogram whole = new Histogram(BAR_NANOS, 2);
    private long nanos;
    private long firstNanos;

    /** The latest that a chord's first note has been stamped after its keys. */
    private long latestNanos;

    private VoicingBenchmark() {}

    /** The peer is a step pattern that no network voices. */
    static void run() {
        double peer = new VoicingBenchmark().report("guitar-strum");
        for (String preset : List.of("ballad", "stride")) {
            Benchmarks.print("%-14s ratio at p99: %.1f", preset, new VoicingBenchmark().report(preset) / peer);
        }
    }

    private void hear(long at, EventType type, int message) {
        if (type == EventType.COUNTERPART && Midi.isNoteOn(EventType.midiOf(message))) {
            firstNanos = Math.min(firstNanos, at);
        }
    }

    private double report(String preset) {
        engine.play(Performer.stack(preset).program(Key.C_MAJOR, 0));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = 0;
        // The first pass warms it up.
        for (int pass = 0; pass < 2; pass++) {
            first.reset();
            whole.reset();
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int bar = 0; bar < BARS; bar++) {
                playBar();
            }
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        Benchmarks.print(
                "%-14s first notes %s; whole bar %s; stamped at most %d ns late; %d bytes",
                preset, Benchmarks.micros(first), Benchmarks.micros(whole), latestNanos, bytes);
        return (double) first.getValueAtPercentile(99);
    }

    private void playBar() {
        int[] shape = SHAPES[random.nextInt(SHAPES.length)];
        int bass = 43 + random.nextInt(12);
        firstNanos = Long.MAX_VALUE;
        long start = System.nanoTime();
        for (int interval : shape) {
            engine.receive(nanos, 0, Midi.noteOn(0, bass + interval, 80));
        }
        while (firstNanos == Long.MAX_VALUE) {
            engine.advance(engine.dueNanos());
        }
        first.recordValue(Math.min(BAR_NANOS, System.nanoTime() - start));
        // A lone key waits for others, under any figure.
        latestNanos = Math.max(latestNanos, shape.length > 1 ? firstNanos - nanos : 0);
        for (int interval : shape) {
            engine.receive(nanos + BAR_NANOS - BAR_NANOS / 64, 0, Midi.noteOff(0, bass + interval));
        }
        nanos += BAR_NANOS;
        whole.recordValue(Math.min(BAR_NANOS, System.nanoTime() - start));
    }
}
