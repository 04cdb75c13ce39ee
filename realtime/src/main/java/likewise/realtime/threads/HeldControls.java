package likewise.realtime.threads;

import java.util.Arrays;
import java.util.function.IntConsumer;
import likewise.midi.Midi;
import likewise.realtime.engine.expression.Controller;

/**
 * The keys, pedals and wheels that one input holds. Where a keyboard and an echo share the input, their releases look
 * alike, and this tells which of them can be dropped with nothing left hanging.
 */
final class HeldControls {
    private enum Stroke {
        UP,
        DOWN,
        /** Down, unless a note-off that was dropped was its own. */
        IN_DOUBT
    }

    /** By note: its key, and how many of its note-ons were dropped and have had no note-off. */
    private final Stroke[] keys = new Stroke[Midi.NOTES];

    private final int[] droppedNoteOns = new int[Midi.NOTES];

    /** By controller, the channels where it is away from its rest, as bits. */
    private final int[] movedChannels = new int[Controller.ALL.length];

    HeldControls() {
        Arrays.fill(keys, Stroke.UP);
    }

    /** Takes every channel message, with whether it looks like an echo, and tells whether to play it. */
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

    /** Only as many note-offs are dropped as note-ons were, so the last one always reaches the key. */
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

    /** A return to rest is always played. Its own echo finds the controller at rest, so it goes round only once. */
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

    /** The echo has stopped, and the note-offs that it owes will not come. Gives one for each key in doubt. */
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
