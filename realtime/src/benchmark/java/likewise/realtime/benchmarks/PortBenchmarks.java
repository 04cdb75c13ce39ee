package likewise.realtime.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.realtime.rigs.Cable;
import likewise.realtime.rigs.PageSocket;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import org.HdrHistogram.Histogram;

/** The real process on JDK ports, timed from a write to its input to the read from its output. */
final class PortBenchmarks {
    private static final String PLAY = "play --in cable --out cable --no-browser ";

    private PortBenchmarks() {}

    static Running play(Path folder, Cable cable, String options) {
        return Running.likewise(folder, cable.environment(), PLAY + options).await("Ready");
    }

    private static long roundTrip(Cable cable, int message) {
        long start = System.nanoTime();
        cable.send(message);
        return cable.nextHeard().nanos() - start;
    }

    /** All four run at once, and take turns note by note, so they meet the same machine. */
    static void latency(Path folder) throws IOException {
        List<String> names = List.of("pass-through", "--no-stage", "no page open", "two pages open");
        List<Cable> cables = List.of(new Cable(folder), new Cable(folder), new Cable(folder), new Cable(folder));
        String stage = "--preset third-up --key C --port 0";
        List<Running> running = List.of(
                PassThrough.start(folder, cables.get(0)),
                play(folder, cables.get(1), stage + " --no-stage"),
                play(folder, cables.get(2), stage),
                play(folder, cables.get(3), stage));
        Stream.generate(() -> PageSocket.to(running.get(3).find("127.0.0.1:(\\d+)")))
                .limit(2)
                .forEach(page -> page.await("state"));
        Rigs.pause(3000);
        List<Histogram> times = Stream.generate(() -> new Histogram(3)).limit(4).toList();
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            for (int side = 0; side < 4; side++) {
                Rigs.pause(0.3 + 2 * random.nextDouble());
                times.get(side).recordValue(roundTrip(cables.get(side), i % 2 == 0 ? 0x903c40 : 0x803c00));
            }
        }
        running.forEach(Running::close);
        for (int side = 0; side < 4; side++) {
            int peer = side == 3 ? 2 : 0;
            Benchmarks.print(
                    "%-15s %s; %.2f x and %.2f x %s",
                    names.get(side),
                    Benchmarks.micros(times.get(side)),
                    (double) times.get(side).getValueAtPercentile(50)
                            / times.get(peer).getValueAtPercentile(50),
                    (double) times.get(side).getValueAtPercentile(99)
                            / times.get(peer).getValueAtPercentile(99),
                    names.get(peer));
        }
    }

    /** On the stand-in for the ALSA sequencer, in turns with a pass-through in C. */
    static void sequencer(Path folder) throws IOException {
        List<Cable> cables = List.of(new Cable(folder), new Cable(folder));
        Rigs.compile(folder, "sequencer", "-O2", "-DPASS_THROUGH", "-o", "through", "-lasound");
        List<Histogram> times = List.of(new Histogram(3), new Histogram(3));
        try (Running peer = new Running(
                        folder,
                        cables.get(0).environment(""),
                        List.of(folder.resolve("through").toString()));
                Running play = Running.likewise(
                        folder,
                        cables.get(1).sequencerEnvironment(),
                        "play --no-stage --in virtual --out virtual --preset third-up --key C")) {
            peer.await("Ready");
            play.await("Ready");
            Rigs.pause(3000);
            for (int i = 0; i < 6000; i++) {
                Rigs.pause(1);
                times.get(i % 2).recordValue(roundTrip(cables.get(i % 2), i % 4 < 2 ? 0x903c40 : 0x803c00));
            }
        }
        Benchmarks.print("C        %s%nLikewise %s", Benchmarks.micros(times.get(0)), Benchmarks.micros(times.get(1)));
    }

    /** From the command to the page's first answer, in turns with another checkout's launcher. */
    static void page(Path folder, Path other) {
        List<Path> roots = List.of(other, Rigs.ROOT);
        double[][] seconds = new double[2][7];
        for (int i = -2; i < 14; i++) {
            long start = System.nanoTime();
            try (Running play = new Running(
                    folder,
                    Map.of("LIKEWISE_HOME", folder.toString()),
                    List.of(roots.get(i & 1).resolve("likewise").toString(), "play", "--no-browser", "--port", "0"))) {
                PageSocket.to(play.await("Stage page").find("127.0.0.1:(\\d+)")).await("IDLE");
                if (i >= 0) {
                    seconds[i & 1][i / 2] = (System.nanoTime() - start) / 1e9;
                }
                // Leaves time for a first run's class-data archive.
                Rigs.pause(i == -1 ? 17_000 : 0);
            }
        }
        Stream.of(seconds).forEach(Arrays::sort);
        Benchmarks.print(
                "%.2f s against %.2f s (medians of 7): %.2f x",
                seconds[1][3], seconds[0][3], seconds[1][3] / seconds[0][3]);
    }

    static void flood(Path folder) throws IOException {
        Cable cable = new Cable(folder);
        try (Running play = play(folder, cable, "--preset octave-up --no-stage")) {
            long start = System.nanoTime();
            for (int i = 0; i < 60_000; i++) {
                Rigs.pause((start + i * 1e9 / 3000 - System.nanoTime()) / 1e6);
                cable.send(Midi.noteOn(0, 40 + i / 2 % 11, i % 2 == 0 ? 80 : 0));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            Rigs.pause(500);
            Benchmarks.print(
                    "60000 messages in %.1f s, %d came out; peak resident %d MB",
                    seconds, cable.drain().size(), megabytes(play));
        }
    }

    /** After the pedal lifts, a note is played every millisecond until one gets the new answer. The first capture counts. */
    static void capture(Path folder) throws IOException {
        Cable cable = new Cable(folder);
        Histogram times = new Histogram(3);
        Running play = play(folder, cable, "--no-stage");
        for (int shift = 1; shift <= 12; shift++) {
            cable.hold(66, 60, 64, 62, 67, 69, 65);
            // Every other B has a note too many, which makes the search as long as it gets.
            int by = shift;
            int[] b = (shift % 2 == 1 ? IntStream.of(60, 64, 66, 62, 67, 69, 65) : IntStream.of(60, 64, 62, 67, 69, 65))
                    .map(pitch -> pitch + by)
                    .toArray();
            cable.hold(66, b);
            long lifted = System.nanoTime();
            Rigs.await(play::printed, () -> {
                cable.send(0x902840, 0x802800);
                return cable.drain().stream()
                        .filter(it -> it.message() == Midi.noteOn(0, 40 + by, 64))
                        .findFirst()
                        .map(it -> {
                            times.recordValue(it.nanos() - lifted);
                            return true;
                        })
                        .orElse(false);
            });
            Rigs.pause(100);
        }
        play.close();
        Benchmarks.print("lift to first new answer: %s", Benchmarks.micros(times));
    }

    static void start(Path folder) throws IOException {
        Cable cable = new Cable(folder);
        List<Supplier<Running>> starters = List.of(
                () -> PassThrough.start(folder, cable),
                () -> play(folder, cable, "--preset third-up --no-stage"),
                () -> play(folder, cable, "--preset third-up --port 0"));
        for (int side = 0; side < starters.size(); side++) {
            double[] seconds = new double[7];
            long megabytes = 0;
            for (int i = 0; i < seconds.length; i++) {
                long start = System.nanoTime();
                try (Running running = starters.get(side).get()) {
                    seconds[i] = (System.nanoTime() - start) / 1e9;
                    Rigs.pause(1000);
                    megabytes = Math.max(megabytes, megabytes(running));
                }
            }
            Arrays.sort(seconds);
            Benchmarks.print(
                    "%-15s ready in %.2f s (median of 7, slowest %.2f), peak resident %d MB",
                    List.of("pass-through", "--no-stage", "with the stage").get(side),
                    seconds[3],
                    seconds[6],
                    megabytes);
        }
    }

    private static long megabytes(Running running) throws IOException {
        return Long.parseLong(Files.readString(Path.of("/proc/" + running.pid() + "/status"))
                        .replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1"))
                / 1024;
    }
}
