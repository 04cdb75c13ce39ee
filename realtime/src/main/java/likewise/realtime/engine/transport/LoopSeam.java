package likewise.realtime.engine.transport;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.realtime.engine.input.ControlInput;
import likewise.realtime.engine.state.EngineState;

/**
 * Keeps the first notes of a loop from being cut off. A DAW that plays ahead of its transport sends All Notes Off for a
 * loop's end after the next pass has begun. So an All Notes Off that would end only keys that have just gone down is
 * kept back, until the clock has shown whether the song goes round.
 */
final class LoopSeam {
    /** How far ahead of its transport a DAW may play, and so how long after an All Notes Off its Stop may come. */
    private static final long AHEAD_NANOS = 100_000_000;

    private final EngineState state;
    private final ControlInput controls;

    /** By source and channel, how many keys are down. */
    private final int[][] keysDown = new int[EngineState.SOURCES][Midi.CHANNELS];

    /** By source and channel, how many keys have been struck since the time in {@link #sinceNanos}. */
    private final int[][] keysStruck = new int[EngineState.SOURCES][Midi.CHANNELS];

    /** By source and channel, when the latest run of keystrokes began. */
    private final long[][] sinceNanos = new long[EngineState.SOURCES][Midi.CHANNELS];

    /** By source, the channels whose All Notes Off is kept back, as bits. */
    private final int[] keptBack = new int[EngineState.SOURCES];

    private long dueNanos = Long.MAX_VALUE;

    /** Until this time, an All Notes Off belongs to the end of a loop that has already gone round, and is dropped. */
    private long staleUntilNanos = Long.MIN_VALUE;

    LoopSeam(EngineState state, ControlInput controls) {
        this.state = state;
        this.controls = controls;
    }

    /**
     * Looks at each channel message before it is played, and returns whether it is kept back. {@code stopping} is true
     * while a Stop may still prove to be the end of a loop.
     */
    boolean keepsBack(int source, int message, boolean stopping) {
        int channel = Midi.channel(message);
        int[] keys = keysDown[source];
        boolean recent = state.nanos - sinceNanos[source][channel] < AHEAD_NANOS;
        if (Midi.isNoteOn(message)) {
            if (!stopping) {
                playKeptBack();
            }
            if (!recent || keys[channel] == 0) {
                sinceNanos[source][channel] = state.nanos;
                keysStruck[source][channel] = 0;
            }
            keysStruck[source][channel]++;
            keys[channel]++;
        } else if (Midi.isNoteOff(message)) {
            keys[channel] = Math.max(0, keys[channel] - 1);
        } else if (Midi.isControl(message, Midi.ALL_NOTES_OFF)) {
            if (recent && keys[channel] > 0 && keys[channel] <= keysStruck[source][channel]) {
                keptBack[source] |= state.nanos < staleUntilNanos ? 0 : 1 << channel;
                dueNanos = state.nanos + AHEAD_NANOS;
                return true;
            }
            keys[channel] = 0;
        }
        return false;
    }

    /**
     * Plays the messages that have been kept back long enough. Call this for each slot in which no Stop is in doubt.
     */
    void playSlot() {
        if (state.nanos >= dueNanos) {
            playKeptBack();
        }
    }

    /** Drops the messages that were kept back, because the song has gone round. */
    void dropKeptBack() {
        Arrays.fill(keptBack, 0);
        staleUntilNanos = state.nanos + AHEAD_NANOS;
    }

    /** Plays what was kept back. */
    private void playKeptBack() {
        for (int source = 0; dueNanos < Long.MAX_VALUE && source < keptBack.length; source++) {
            for (int left = keptBack[source]; left != 0; left &= left - 1) {
                int channel = Integer.numberOfTrailingZeros(left);
                keysDown[source][channel] = 0;
                controls.play(source, Midi.control(channel, Midi.ALL_NOTES_OFF, 0));
            }
            keptBack[source] = 0;
        }
        dueNanos = Long.MAX_VALUE;
    }
}
