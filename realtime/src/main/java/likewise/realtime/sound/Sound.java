package likewise.realtime.sound;

import javax.sound.sampled.AudioFormat;
import likewise.realtime.engine.events.EventType;

/**
 * A synthesizer that makes audio on demand and owns no device or thread, so speakers and files get the same sound.
 * One thread uses it.
 */
public interface Sound {
    int SAMPLE_RATE = 48_000;
    int BLOCK_FRAMES = 64;
    /** 16-bit little-endian stereo. */
    AudioFormat FORMAT = new AudioFormat(SAMPLE_RATE, 16, 2, true, false);

    int BLOCK_BYTES = BLOCK_FRAMES * 4;

    /** Whether a sound has any use for a type of event. */
    static boolean hears(EventType type) {
        return type == EventType.PLAYER
                || type == EventType.COUNTERPART
                || type == EventType.CLICK
                || type == EventType.DRUMS
                || type == EventType.RESET;
    }

    /** Takes an event of a type that it hears.  */
    void play(EventType type, int message);

    /** Fills {@link #BLOCK_BYTES} bytes with the next block. */
    void render(byte[] block);

    default void close() {}
}
