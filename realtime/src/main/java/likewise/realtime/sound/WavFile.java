package likewise.realtime.sound;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.realtime.engine.events.EventSink;

/** Renders timestamped events through a {@link Sound} into a WAV file. */
public final class WavFile {
    /** How long the file goes on after the last event, so that notes can die away. */
    private static final long TAIL_NANOS = 1_500_000_000;

    private static final int HEADER_BYTES = 44;

    private final OutputStream out;
    private final Sound sound;
    private final byte[] block = new byte[Sound.BLOCK_BYTES];
    private long blocks;

    private WavFile(OutputStream out, Sound sound) {
        this.out = out;
        this.sound = sound;
    }

    /**
     * Writes a performance to a file, and closes the sound.
     *
     * @param minNanos the least length of the music, before the tail is added
     * @param performance sends its events, in order of time, to the sink that it is given
     */
    public static void write(Path file, Sound sound, long minNanos, Consumer<EventSink> performance) {
        checkLength(minNanos + TAIL_NANOS);
        AtomicFile.write(file, channel -> {
            WavFile wav = new WavFile(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16), sound);
            long[] lastNanos = {minNanos};
            try {
                wav.out.write(new byte[HEADER_BYTES]);
                performance.accept((nanos, type, message) -> {
                    lastNanos[0] = Math.max(lastNanos[0], nanos);
                    wav.renderUpTo(nanos);
                    sound.play(type, message);
                });
                wav.renderUpTo(lastNanos[0] + TAIL_NANOS);
                wav.out.flush();
                channel.write(ByteBuffer.wrap(header(wav.blocks * Sound.BLOCK_BYTES)), 0);
            } catch (UncheckedIOException e) {
                throw requireNonNull(e.getCause());
            } finally {
                sound.close();
            }
        });
    }

    private static void checkLength(long nanos) {
        if (blockAt(nanos) * Sound.BLOCK_BYTES + HEADER_BYTES > 0xFFFF_FFFFL) {
            throw new LikewiseException(
                    "The music is too long for a WAV file of 4 GB. Render it to .mid, or in parts.");
        }
    }

    private static long blockAt(long nanos) {
        return Math.round(nanos / 1e9 * Sound.SAMPLE_RATE / Sound.BLOCK_FRAMES);
    }

    private void renderUpTo(long nanos) {
        checkLength(nanos);
        try {
            for (; blocks < blockAt(nanos); blocks++) {
                sound.render(block);
                out.write(block);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] header(long dataBytes) {
        int frameBytes = Sound.FORMAT.getFrameSize();
        return ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt((int) (dataBytes + HEADER_BYTES - 8))
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
                .putInt(16)
                .putShort((short) 1) // PCM
                .putShort((short) Sound.FORMAT.getChannels())
                .putInt(Sound.SAMPLE_RATE)
                .putInt(Sound.SAMPLE_RATE * frameBytes)
                .putShort((short) frameBytes)
                .putShort((short) Sound.FORMAT.getSampleSizeInBits())
                .put("data".getBytes(StandardCharsets.US_ASCII))
                .putInt((int) dataBytes)
                .array();
    }
}
