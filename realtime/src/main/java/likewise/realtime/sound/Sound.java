package likewise.realtime.sound;

import javax.sound.sampled.AudioFormat;
import likewise.realtime.engine.events.EventType;

/**
 * A synthesizer that makes audio on demand. It owns no device or thread, so speakers and files get the same sound. Only
 * one thread may use it.
 */
public interface Sound {
    int SAMPLE_RATE = 48_000;
    int BLOCK_FRAMES = 64;
    /** 16-bit little-endian stereo. */
    AudioFormat FORMAT = new AudioFormat(SAMPLE_RATE, 16, 2, true, false);

    int BLOCK_BYTES = BLOCK_FRAMES * 4;

    /** Returns whether sounds have any use for events of a type. */
    static boolean uses(EventType type) {
        return type == EventType.PLAYER
                || type == EventType.COUNTERPART
                || type == EventType.CLICK
                || type == EventType.DRUM_CHANNELS
                || type == EventType.RESET;
    }

    /** Takes an event, which is heard from the next block on. Its type must be one that {@link #uses} accepts. */
    void play(EventType type, int message);

    /** Fills the first {@link #BLOCK_BYTES} bytes of the array with the next block of audio. */
    void render(byte[] block);

    default void close() {}
}
