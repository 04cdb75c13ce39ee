package likewise.realtime.sound;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.realtime.engine.events.EventType;

/** Plays the metronome as a wood block, and nothing else. It gives the player the beat when the notes go to a port. */
public final class ClickSound implements Sound {
    private static final double DECAY_SECONDS = 0.012;
    private static final int LENGTH_FRAMES = SAMPLE_RATE / 10;

    /** How many frames of the latest click have been rendered. */
    private int frame = LENGTH_FRAMES;

    private double hertz;
    private double level;

    @Override
    public void play(EventType type, int message) {
        if (type == EventType.CLICK && Midi.isNoteOn(message)) {
            frame = 0;
            hertz = Midi.data1(message) % 2 == 0 ? 1600 : 1100;
            level = 0.5 * Short.MAX_VALUE * Midi.data2(message) / 127;
        }
    }

    @Override
    public void render(byte[] block) {
        Arrays.fill(block, (byte) 0);
        for (int at = 0; at < BLOCK_BYTES && frame < LENGTH_FRAMES; at += 4) {
            double seconds = (double) frame++ / SAMPLE_RATE;
            int sample = (int) (level * Math.exp(-seconds / DECAY_SECONDS) * Math.sin(2 * Math.PI * hertz * seconds));
            for (int i = 0; i < 4; i++) {
                block[at + i] = (byte) (sample >> (i % 2 * 8));
            }
        }
    }
}
