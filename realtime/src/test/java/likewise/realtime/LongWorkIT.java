package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TrackWriter;
import likewise.realtime.rigs.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongWorkIT {
    @TempDir
    Path folder;

    @Test
    void aLongRenderShowsProgressAndLeavesNothingWhenItIsStopped() throws IOException {
        TrackWriter track = new TrackWriter("Long");
        IntStream.range(0, 40_000).forEach(i -> track.add(480L * i, Midi.noteOn(0, 60, i % 2 * 80)));
        Files.write(folder.resolve("in.mid"), TrackWriter.wholeFile(480, List.of(track.drain())));
        try (Running render = Running.likewise(folder, Map.of(), "render in.mid -o out.wav --preset third-up")
                .await("%")) {
            assertThat(folder.toFile().list()).anyMatch(name -> name.endsWith(".tmp"));
            render.signal("TERM");
            render.exitCode();
        }
        assertThat(folder.toFile().list()).containsExactly("in.mid");
    }

    @Test
    void aFileAtTheLimitRendersInFourLayersIn256Megabytes() throws IOException {
        // Running status makes each event three bytes.
        int pairs = (MidiFile.MAX_MEGABYTES << 20) / 6 - 10;
        ByteBuffer file = ByteBuffer.allocate(26 + 6 * pairs)
                .put(TrackWriter.fileHeader(480, 1))
                .putInt(0x4d54726b)
                .putInt(4 + 6 * pairs)
                .putInt(0x00903c00);
        IntStream.range(0, pairs)
                .forEach(i -> file.put(new byte[] {1, (byte) (48 + i % 24), 80, 1, (byte) (48 + i % 24), 0}));
        Files.write(folder.resolve("in.mid"), file.array());
        try (Running render = Running.likewise(
                folder,
                Map.of("LIKEWISE_JAVA_OPTIONS", "-Xmx128m"),
                "render in.mid -o out.mid --thru --key C --preset third-up --preset octave-up --preset triad-below --preset fifth-up")) {
            assertThat(render.exitCode()).as(render.printed()).isZero();
            assertThat(render.printed()).contains(5 * pairs + " counterpart notes");
        }
    }
}
