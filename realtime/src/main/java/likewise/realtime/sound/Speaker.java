package likewise.realtime.sound;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import likewise.LikewiseException;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.settings.Settings;
import likewise.realtime.threads.WorkLoop;

/**
 * Plays a sound on the default audio device. It renders on a thread of its own, which the engine reaches through a
 * queue.
 */
public final class Speaker implements EventSink {
    private static final int OPEN_TIMEOUT_SECONDS = 5;

    private final EventQueue queue = new EventQueue(1 << 13);
    private final SourceDataLine line;
    private final Sound sound;
    private final AtomicInteger dropouts = new AtomicInteger();
    private volatile boolean running = true;

    /** Opens the audio device and starts to play. The device comes first, because making the sound can take seconds. */
    public Speaker(Supplier<Sound> source, int bufferMillis, Consumer<String> say) {
        line = open(bufferMillis);
        try {
            sound = source.get();
        } catch (LikewiseException e) {
            line.close();
            throw e;
        }
        WorkLoop.startOnce("sound", say, this::run);
    }

    /** Returns whether the default audio device can be opened now. */
    public static boolean isAvailable() {
        try {
            open(Settings.DEFAULT_BUFFER_MILLIS).close();
            return true;
        } catch (LikewiseException e) {
            return false;
        }
    }

    /**
     * Opens the default audio device, within a time limit, since a sound server that does not answer would block for
     * good.
     */
    private static SourceDataLine open(int bufferMillis) {
        try {
            return CompletableFuture.supplyAsync(() -> {
                        try {
                            SourceDataLine line = AudioSystem.getSourceDataLine(Sound.FORMAT);
                            line.open(
                                    Sound.FORMAT,
                                    bufferMillis * Sound.SAMPLE_RATE / 1000 * Sound.FORMAT.getFrameSize());
                            return line;
                        } catch (LineUnavailableException e) {
                            throw new CompletionException(e);
                        }
                    })
                    .orTimeout(OPEN_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                    .join();
        } catch (CompletionException e) {
            throw new LikewiseException(
                    "No audio device is available. Connect or free one, or send the notes to a MIDI port with --out.",
                    e);
        }
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        if (Sound.uses(type)) {
            queue.accept(nanos, type, message);
        }
    }

    /** Returns false once the device or the sound has failed, or the speaker has been closed. */
    public boolean isRunning() {
        return running;
    }

    /** Returns how often the device's buffer has run empty. */
    public int dropouts() {
        return dropouts.get();
    }

    private void run() {
        byte[] block = new byte[Sound.BLOCK_BYTES];
        EventSink play = (nanos, type, message) -> sound.play(type, message);
        try {
            // Rendering some silence has the JVM compile the synthesizer's loops, which spares the first notes a
            // dropout.
            for (int i = 0; i < 2000; i++) {
                sound.render(block);
            }
            line.start();
            long dropoutNanos = 1_500_000_000L * line.getBufferSize() / Sound.FORMAT.getFrameSize() / Sound.SAMPLE_RATE;
            long writeNanos = System.nanoTime();
            // A lost event may have been a note-off, so an overflow ends this speaker and the port manager opens
            // another.
            while (running && !queue.takeOverflow()) {
                queue.drain(play);
                sound.render(block);
                // A write waits for part of the buffer at most, so after a longer pause the buffer has run dry.
                long before = writeNanos;
                writeNanos = System.nanoTime();
                if (writeNanos - before > dropoutNanos) {
                    dropouts.incrementAndGet();
                }
                if (line.write(block, 0, block.length) < block.length) {
                    break;
                }
            }
        } finally {
            running = false;
            line.close();
            sound.close();
        }
    }

    public void close() {
        running = false;
    }
}
