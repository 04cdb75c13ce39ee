package likewise.realtime.threads;

import java.util.Arrays;
import java.util.function.IntConsumer;
import likewise.midi.Midi;
import likewise.realtime.engine.expression.Controller;

/**
 * Tracks the keys, pedals and wheels that one input holds. When a keyboard and an echo share an input, their releases
 * look alike. This class tells which releases can be dropped without leaving anything hanging.
 */
final class HeldControls {
    private enum Stroke {
        UP,
        DOWN,
        /** The key is down, unless a note-off that was dropped as an echo was really the player's. */
        IN_DOUBT
    }

    /** The state of each key, indexed by {@link Midi#noteIndex}. */
    private final Stroke[] keys = new Stroke[Midi.NOTES];

    /** For each key, how many of its note-ons were dropped as echoes and have had no note-off yet. */
    private final int[] droppedNoteOns = new int[Midi.NOTES];

    /** For each {@link Controller}, the channels on which it is away from its rest, one bit for each. */
    private final int[] movedChannels = new int[Controller.ALL.length];

    HeldControls() {
        Arrays.fill(keys, Stroke.UP);
    }

    /**
     * Returns whether to play a channel message. Call it for every one, saying whether the message looks like an echo.
     */
    boolean admit(int message, boolean echoed) {
        if (Midi.command(message) <= Midi.NOTE_ON) {
            int note = Midi.noteIndex(message);
            return Midi.isNoteOn(message) ? admitNoteOn(note, echoed) : admitNoteOff(note, echoed);
        }
        int controllerIndex = Controller.indexOf(message);
        return controllerIndex < 0 ? !echoed : admitMove(controllerIndex, message, echoed);
    }

    private boolean admitNoteOn(int note, boolean echoed) {
        if (echoed) {
            droppedNoteOns[note]++;
        } else {
            keys[note] = Stroke.DOWN;
        }
        return !echoed;
    }

    /**
     * Drops only as many note-offs as note-ons were dropped, so that the last note-off always reaches a key that is
     * down.
     */
    private boolean admitNoteOff(int note, boolean echoed) {
        if (keys[note] == Stroke.UP) {
            droppedNoteOns[note] = Math.max(0, droppedNoteOns[note] - 1);
            return !echoed;
        }
        if (echoed && droppedNoteOns[note] > 0) {
            droppedNoteOns[note]--;
            keys[note] = Stroke.IN_DOUBT;
            return false;
        }
        keys[note] = Stroke.UP;
        return true;
    }

    /**
     * Always plays a moved controller's return to rest. The echo of that finds the controller at rest, and is dropped.
     */
    private boolean admitMove(int controllerIndex, int message, boolean echoed) {
        int channelBit = 1 << Midi.channel(message);
        boolean active = Controller.ALL[controllerIndex].isActive(message);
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
        for (int note = 0; note < Midi.NOTES; note++) {
            if (keys[note] == Stroke.IN_DOUBT) {
                keys[note] = Stroke.UP;
                noteOffs.accept(Midi.noteOffAt(note));
            }
        }
    }
}
