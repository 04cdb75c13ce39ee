package likewise.realtime.engine.transport;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.realtime.engine.input.ControlInput;
import likewise.realtime.engine.state.EngineState;

/**
 * A DAW that plays ahead of its transport sends "all notes off" for a loop's end after the next pass has begun. So one that
 * would only end keys that have just gone down is kept back, until the clock has shown whether the song goes round.
 */
final class LoopSeam {
    /** How far ahead a DAW may play, and so how long after the message its Stop may come. */
    private static final long AHEAD_NANOS = 100_000_000;

    private final EngineState state;
    private final ControlInput controls;

    /** By source and channel: how many keys are down, and how many have been struck since a time that was then recent. */
    private final int[][] down = new int[EngineState.SOURCES][Midi.CHANNELS];

    private final int[][] struck = new int[EngineState.SOURCES][Midi.CHANNELS];
    private final long[][] sinceNanos = new long[EngineState.SOURCES][Midi.CHANNELS];

    /** By source, the channels whose message is kept back, as bits. */
    private final int[] kept = new int[EngineState.SOURCES];

    private long dueNanos = Long.MAX_VALUE;

    /** Until then, such a message belongs to a loop's end that has passed. */
    private long staleUntilNanos = Long.MIN_VALUE;

    LoopSeam(EngineState state, ControlInput controls) {
        this.state = state;
        this.controls = controls;
    }

    /** Sees each channel message before it is played. {@code stopping} while a Stop may still prove to be a loop's end. */
    boolean keepsBack(int source, int message, boolean stopping) {
        int channel = Midi.channel(message);
        int[] keys = down[source];
        boolean recent = state.nanos - sinceNanos[source][channel] < AHEAD_NANOS;
        if (Midi.isNoteOn(message)) {
            if (!stopping) {
                settle();
            }
            if (!recent || keys[channel] == 0) {
                sinceNanos[source][channel] = state.nanos;
                struck[source][channel] = 0;
            }
            struck[source][channel]++;
            keys[channel]++;
        } else if (Midi.isNoteOff(message)) {
            keys[channel] = Math.max(0, keys[channel] - 1);
        } else if (Midi.isControl(message, Midi.ALL_NOTES_OFF)) {
            if (recent && keys[channel] > 0 && keys[channel] <= struck[source][channel]) {
                kept[source] |= state.nanos < staleUntilNanos ? 0 : 1 << channel;
                dueNanos = state.nanos + AHEAD_NANOS;
                return true;
            }
            keys[channel] = 0;
        }
        return false;
    }

    /** Call it for each slot in which no Stop is in doubt. */
    void playSlot() {
        if (state.nanos >= dueNanos) {
            settle();
        }
    }

    /** The song has gone round, so what was kept back is dropped. */
    void pass() {
        Arrays.fill(kept, 0);
        staleUntilNanos = state.nanos + AHEAD_NANOS;
    }

    /** Plays what was kept back. */
    private void settle() {
        for (int source = 0; dueNanos < Long.MAX_VALUE && source < kept.length; source++) {
            for (int left = kept[source]; left != 0; left &= left - 1) {
                int channel = Integer.numberOfTrailingZeros(left);
                down[source][channel] = 0;
                controls.play(source, Midi.control(channel, Midi.ALL_NOTES_OFF, 0));
            }
            kept[source] = 0;
        }
        dueNanos = Long.MAX_VALUE;
    }
}
