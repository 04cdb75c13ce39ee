package likewise.realtime.plugin;

/**
 * Converts between the engine's time and the frames that the host has processed. A frame's number counts from the start
 * of the present block.
 */
final class FrameClock {
    /**
     * A frame takes the times from this many frames before its own. The value is just over a half to avoid ties, as a
     * step at 44.1 kHz often ends half way between two frames.
     */
    private static final double REACH_FRAMES = 0.51;

    /** The time from which frames are counted. It moves when the sample rate changes. */
    private long originNanos;

    private double sampleRate = 48_000;
    private long firstFrame = 1;
    private int frames;

    /** Starts a block. {@code skipped} is how many frames have passed in quiet blocks that the plug-in did not send. */
    void begin(double rate, long skipped, int frameCount) {
        if (rate != sampleRate) {
            originNanos = nanosAt(frames);
            firstFrame = -frames;
            sampleRate = rate;
        }
        firstFrame += frames + skipped;
        frames = frameCount;
    }

    int frames() {
        return frames;
    }

    long nanosAt(double frame) {
        return originNanos + Math.round((firstFrame + frame) * 1e9 / sampleRate);
    }

    /** Returns the last time that belongs to a frame before the given one. */
    long nanosBefore(int frame) {
        return nanosAt(frame - REACH_FRAMES);
    }

    long frameAt(long nanos) {
        return (long) Math.floor((nanos - originNanos) * 1e-9 * sampleRate + REACH_FRAMES) - firstFrame;
    }
}
