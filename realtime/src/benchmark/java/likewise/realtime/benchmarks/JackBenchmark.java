package likewise.realtime.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import likewise.realtime.rigs.JackRig;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;

/** One keyboard feeds Likewise and x42's transposer, and one recorder notes the frame of everything. */
final class JackBenchmark {
    private JackBenchmark() {}

    static void run(Path folder) {
        try (JackRig jack = new JackRig(folder);
                Running play = Running.likewise(
                                folder,
                                jack.environment(),
                                "play --no-stage --in jack --out jack --click off --bpm 240 --preset octave-up --preset grace-note --preset retrograde --then octave-down")
                        .await("Ready")) {
            jack.start("jalv -i -n x42 -c transpose=7 http://gareus.org/oss/lv2/midifilter#miditranspose");
            jack.start("jack_midiseq keys 5003 0 60 1000");
            Running recorder = jack.recorder();
            Stream.of("likewise:out", "x42:midiout", "keys:out").forEach(port -> jack.connect(port, "dump:input"));
            Stream.of("x42:midiin", "likewise:in").forEach(port -> jack.connect("keys:out", port));
            Rigs.await(play::printed, () -> {
                Rigs.pause(500);
                return JackRig.onsets(recorder, 48).size() >= 200;
            });
            recorder.close();
            TreeSet<Long> played = new TreeSet<>(JackRig.onsets(recorder, 60));
            Map.of("x42", 67, "Likewise", 72, "a strand", 59).forEach((name, pitch) -> {
                List<Long> frames = JackRig.onsets(recorder, pitch);
                Benchmarks.print(
                        "%-9s %d notes from the first on, at most %d frames late",
                        name,
                        frames.size(),
                        frames.stream()
                                .mapToLong(frame -> frame - played.floor(frame))
                                .max()
                                .orElseThrow());
            });
            List<Long> delayed = JackRig.onsets(recorder, 48);
            Benchmarks.print(
                    "delayed   %d notes, %d off the grid of 3000 frames",
                    delayed.size(),
                    delayed.stream()
                            .filter(frame -> (frame - delayed.get(0)) % 3000 != 0)
                            .count());
        }
    }
}
