package likewise.realtime.rigs;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.midi.Midi;

/** Both ends of a MIDI device that the JDK's own port code opens; see cable.c. */
public final class Cable implements AutoCloseable {
    /** A message from the output port. */
    public record Heard(long nanos, int message) {}

    /** A controller that MIDI leaves undefined. */
    private static final int PROBE = 3;

    private final Path library;
    private final Path folder;
    private final RandomAccessFile in;
    private final RandomAccessFile out;
    private final BlockingQueue<Heard> heard = new LinkedBlockingQueue<>();
    private int probes;

    public Cable(Path parent) throws IOException {
        this(parent, parent);
    }

    /** The device's own files go under the second folder, which need not allow programs. */
    public Cable(Path parent, Path deviceParent) throws IOException {
        library = Files.createTempDirectory(parent, "cable").resolve("cable.so");
        folder = Files.createTempDirectory(deviceParent, "device");
        Rigs.compile(library.getParent(), "cable", "-shared", "-fPIC", "-o", "cable.so");
        assertThat(Running.tool(folder, Map.of(), "mkfifo in out").exitCode()).isZero();
        in = new RandomAccessFile(folder.resolve("in").toFile(), "rw");
        out = new RandomAccessFile(folder.resolve("out").toFile(), "rw");
        Thread reader = new Thread(this::read);
        reader.setDaemon(true);
        reader.start();
    }

    public Map<String, String> environment() {
        return Map.of("CABLE", folder.toString(), "LD_PRELOAD", library.toString());
    }

    /** For a stand-in library in place of the raw device. */
    public Map<String, String> environment(String javaOptions) {
        return Map.of("CABLE", folder.toString(), "LIKEWISE_JAVA_OPTIONS", javaOptions);
    }

    /** With the stand-in for the ALSA sequencer. */
    public Map<String, String> sequencerEnvironment() {
        Rigs.compile(
                library.getParent(),
                "sequencer",
                "-shared",
                "-fPIC",
                "-Wl,-Bsymbolic",
                "-o",
                "sequencer.so",
                "-lasound");
        return environment("-Dlikewise.alsa=" + library.resolveSibling("sequencer.so"));
    }

    private void read() {
        try {
            for (int status = out.read(); status >= 0x80; status = out.read()) {
                long nanos = System.nanoTime();
                if (status == Midi.SYSTEM) {
                    // A SysEx is heard as its status and its length.
                    int count = 2;
                    while (out.read() != Midi.END_OF_SYSEX) {
                        count++;
                    }
                    heard.add(new Heard(nanos, status << 16 | count));
                    continue;
                }
                int length = Midi.dataLength(status);
                heard.add(new Heard(
                        nanos, Midi.message(status, length > 0 ? out.read() : 0, length > 1 ? out.read() : 0)));
            }
        } catch (IOException e) {
            // Closed.
        }
    }

    public void send(int... messages) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int message : messages) {
            bytes.write(
                    new byte[] {(byte) (message >> 16), (byte) (message >> 8), (byte) message},
                    0,
                    1 + Midi.dataLength(Midi.status(message)));
        }
        write(bytes.toByteArray());
    }

    /** A SysEx of so many bytes in all. */
    public void sendExclusive(int length) {
        byte[] bytes = new byte[length];
        bytes[0] = (byte) Midi.SYSTEM;
        bytes[length - 1] = (byte) Midi.END_OF_SYSEX;
        write(bytes);
    }

    private void write(byte[] bytes) {
        try {
            in.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Plays a melody under a pedal. */
    public void hold(int controller, int... pitches) {
        send(Midi.control(0, controller, 127));
        for (int pitch : pitches) {
            send(Midi.noteOn(0, pitch, 80));
            Rigs.pause(200);
            send(Midi.noteOff(0, pitch));
        }
        send(Midi.control(0, controller, 0));
    }

    /**
     * Moves an idle controller until the move comes back, by when the engine has also taken the commands that it had been
     * given. Returns what came before it.
     */
    public List<Integer> roundTrip() {
        List<Integer> before = new ArrayList<>();
        Retry.of("sending a controller through Likewise", () -> "it did not come back")
                .until(() -> {
                    probes++;
                    send(Midi.control(0, PROBE, probes % 128));
                    for (Heard next = poll(500); next != null; next = poll(500)) {
                        int message = next.message();
                        if (!isProbe(message)) {
                            before.add(message);
                        } else if (Midi.data2(message) == probes % 128) {
                            return true;
                        }
                    }
                    return false;
                });
        return before;
    }

    /** Plays a key again and again until its answer has the given message. */
    public void awaitAnswer(int pitch, int message) {
        Retry.of("playing pitch " + pitch, () -> "its answer lacked " + Integer.toHexString(message))
                .until(() -> {
                    send(Midi.noteOn(0, pitch, 64), Midi.noteOff(0, pitch));
                    return roundTrip().contains(message);
                });
    }

    public Heard nextHeard() {
        Heard next = requireNonNull(poll(30_000), "Nothing came out of the port");
        // Each layer's channel has a copy of a probe.
        return probes > 0 && isProbe(next.message()) ? nextHeard() : next;
    }

    private static boolean isProbe(int message) {
        return Midi.command(message) == Midi.CONTROL && Midi.data1(message) == PROBE;
    }

    private Heard poll(long millis) {
        try {
            return heard.poll(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** The next messages in hex, with spaces between them. */
    public String next(int count) {
        return Stream.generate(this::nextHeard)
                .limit(count)
                .map(it -> Integer.toHexString(it.message()))
                .collect(Collectors.joining(" "));
    }

    /** Takes all that has come so far. */
    public List<Heard> drain() {
        List<Heard> all = new ArrayList<>();
        heard.drainTo(all);
        return all;
    }

    /** From now on the device notes when it is written to, which leaves out the time that a reader takes to wake. */
    public Path noteTimes() throws IOException {
        return Files.createFile(folder.resolve("times"));
    }

    public void unplug() throws IOException {
        Files.createFile(folder.resolve("unplugged"));
    }

    public void plugIn() throws IOException {
        Files.delete(folder.resolve("unplugged"));
    }

    @Override
    public void close() throws IOException {
        out.write(0);
        in.close();
        out.close();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
