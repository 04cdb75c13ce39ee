package likewise.realtime.sound;

import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.realtime.engine.events.EventType;

/**
 * Does the sustain pedal for a synthesizer, by holding back note-offs. A pedal on a channel that has had no notes, as
 * a separate pedal unit's is, holds every channel.
 */
final class Dampers implements Sound {
    private static final class Part {
        /** Keys that are up but still sound, by channel and pitch. */
        final boolean[] ringing = new boolean[Midi.NOTES];
        /** Channels, as bits. */
        int pedals;

        int played;

        boolean sustains(int channel) {
            return (pedals >> channel & 1) == 1 || (pedals & ~played) != 0;
        }
    }

    private final Sound synth;
    private final Part player = new Part();
    private final Part counterpart = new Part();

    Dampers(Sound synth) {
        this.synth = synth;
    }

    @Override
    public void play(EventType type, int message) {
        Part part = type == EventType.COUNTERPART ? counterpart : player;
        int channel = Midi.channel(message);
        if (type == EventType.CLICK) {
            synth.play(type, message);
        } else if (Midi.isControl(message, Midi.ALL_SOUND_OFF)) {
            for (int pitch = 0; pitch < Pitch.COUNT; pitch++) {
                damp(type, part, channel * Pitch.COUNT + pitch);
            }
            synth.play(type, message);
        } else if (Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            play(type, Midi.control(channel, Midi.SUSTAIN, 0));
            synth.play(type, message);
        } else if (Midi.isControl(message, Midi.SUSTAIN)) {
            part.pedals = Midi.data2(message) >= 64 ? part.pedals | 1 << channel : part.pedals & ~(1 << channel);
            damp(type, part);
        } else if (Midi.isNoteOff(message) && part.sustains(channel)) {
            part.ringing[Midi.noteIndex(message)] = true;
        } else if (Midi.command(message) != Midi.CONTROL || Midi.data1(message) < Midi.ALL_SOUND_OFF) {
            // The other channel mode messages come after real note-offs, and would only cut what the pedal holds.
            if (Midi.isNoteOn(message)) {
                part.played |= 1 << channel;
                damp(type, part, Midi.noteIndex(message));
            }
            synth.play(type, message);
        }
    }

    private void damp(EventType type, Part part) {
        for (int note = 0; note < part.ringing.length; note++) {
            if (!part.sustains(note >> 7)) {
                damp(type, part, note);
            }
        }
    }

    private void damp(EventType type, Part part, int note) {
        if (part.ringing[note]) {
            part.ringing[note] = false;
            synth.play(type, Midi.noteOffAt(note));
        }
    }

    @Override
    public void render(byte[] block) {
        synth.render(block);
    }

    @Override
    public void close() {
        synth.close();
    }
}
