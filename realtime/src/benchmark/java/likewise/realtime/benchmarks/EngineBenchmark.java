package likewise.realtime.benchmarks;

import java.util.Collection;
import java.util.concurrent.TimeUnit;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.Performer;
import likewise.realtime.engine.Engine;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.LayerStack;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The engine's work for one note: its note-on, an earlier note's note-off, and the 30 ms of schedule between notes. */
@State(Scope.Thread)
public class EngineBenchmark {
    /** With no preset, the engine only passes the player on; that is the peer. */
    @Param({
        "none",
        "third-up",
        "seventh-chord",
        "retrograde",
        "half-time",
        "third-up follow",
        "echo-2",
        "mordent",
        "fading-echoes",
        "trill",
        "alberti-bass"
    })
    public String preset;

    private Engine engine;
    private long note;

    @org.openjdk.jmh.annotations.Setup
    public void build(Blackhole sink) {
        engine = new Engine((nanos, type, message) -> sink.consume(message));
        LayerStack stack = Performer.stack(preset.equals("none") ? null : preset.split(" ")[0]);
        engine.play((preset.endsWith("follow") ? stack.withKey(KeyChoice.Open.FOLLOW) : stack).program(Key.C_MAJOR, 0));
    }

    @Benchmark
    public void note() {
        long nanos = ++note * 30_000_000;
        engine.receive(nanos, 0, Midi.noteOn(0, 40 + (int) (note * 7 % 48), 80));
        engine.receive(nanos, 0, Midi.noteOff(0, 40 + (int) ((note + 42) * 7 % 48)));
    }

    static void run() throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(EngineBenchmark.class.getName())
                        .mode(Mode.SampleTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(1)
                        .warmupIterations(2)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler("gc")
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
        double peer =
                results.iterator().next().getPrimaryResult().getStatistics().getPercentile(99);
        for (RunResult result : results) {
            double p99 = result.getPrimaryResult().getStatistics().getPercentile(99);
            Benchmarks.print(
                    "%-14s median %.2f us, p99 %.2f us (%.1f x none), %.2f bytes a note, JMH's own included",
                    result.getParams().getParam("preset"),
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    p99,
                    p99 / peer,
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
    }
}
