package likewise.realtime.threads;

import java.util.Arrays;
import java.util.function.IntConsumer;
import likewise.midi.Midi;
import likewise.realtime.engine.expression.ExpressiveController;

/**
 * Tracks the keys, pedals and wheels that one input holds. When a keyboard and an echo share an input, their releases
 * look alike. This class tells which releases can be dropped without leaving anything hanging.
 */
final class HeldControls {
    private enum KeyState {
        UP,
        DOWN,
        /** The key is down, unless a note-off that was dropped as an echo was really the player's. */
        IN_DOUBT
    }

    /** The state of each key, indexed by {@link Midi#noteIndex}. */
    private final KeyState[] keys = new KeyState[Midi.NOTE_INDEXES];

    /** For each key, how many of its note-ons were dropped as echoes and have had no note-off yet. */
    private final int[] droppedNoteOns = new int[Midi.NOTE_INDEXES];

    /** For each {@link ExpressiveController}, the channels on which it is away from its rest, one bit for each. */
    private final int[] movedChannels = new int[ExpressiveController.ALL.length];

    HeldControls() {
        Arrays.fill(keys, KeyState.UP);
    }

    /**
     * Returns whether to play a channel message. Call it for every one, saying whether the message looks like an echo.
     */
    boolean admit(int message, boolean echoed) {
        if (Midi.command(message) <= Midi.NOTE_ON) {
            int note = Midi.noteIndex(message);
            return Midi.isNoteOn(message) ? admitNoteOn(note, echoed) : admitNoteOff(note, echoed);
        }
        int controllerIndex = ExpressiveController.indexOf(message);
        return controllerIndex < 0 ? !echoed : admitMove(controllerIndex, message, echoed);
    }

    private boolean admitNoteOn(int note, boolean echoed) {
        if (echoed) {
            droppedNoteOns[note]++;
        } else {
            keys[note] = KeyState.DOWN;
        }
        return !echoed;
    }

    /**
     * Drops only as many note-offs as note-ons were dropped, so that the last note-off always reaches a key that is
     * down.
     */
    private boolean admitNoteOff(int note, boolean echoed) {
        if (keys[note] == KeyState.UP) {
            droppedNoteOns[note] = Math.max(0, droppedNoteOns[note] - 1);
            return !echoed;
        }
        if (echoed && droppedNoteOns[note] > 0) {
            droppedNoteOns[note]--;
            keys[note] = KeyState.IN_DOUBT;
            return false;
        }
        keys[note] = KeyState.UP;
        return true;
    }

    /**
     * Always plays a moved controller's return to rest. The echo of that finds the controller at rest, and is dropped.
     */
    private boolean admitMove(int controllerIndex, int message, boolean echoed) {
        int channelBit = 1 << Midi.channel(message);
        boolean active = ExpressiveController.ALL[controllerIndex].isAwayFromRest(message);
        if (echoed && (active || (movedChannels[controllerIndex] & channelBit) == 0)) {
            return false;
        }
        movedChannels[controllerIndex] =
                active ? movedChannels[controllerIndex] | channelBit : movedChannels[controllerIndex] & ~channelBit;
        return true;
    }

    /**
     * Gives a note-off for each key in doubt. Call it when the echo has stopped, as the note-offs that it owes will not
     * come.
     */
    void releaseKeysInDoubt(IntConsumer noteOffs) {
        Arrays.fill(droppedNoteOns, 0);
        for (int note = 0; note < Midi.NOTE_INDEXES; note++) {
            if (keys[note] == KeyState.IN_DOUBT) {
                keys[note] = KeyState.UP;
                noteOffs.accept(Midi.noteOffForIndex(note));
            }
        }
    }
}
