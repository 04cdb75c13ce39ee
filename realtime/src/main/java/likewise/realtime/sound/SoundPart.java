package likewise.realtime.sound;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.realtime.engine.events.EventType;

/** The sixteen channels of the player, the counterpart or the click. Sets of channels are bits. */
final class SoundPart {
    final EventType type;
    final MpeZones zones = new MpeZones();
    private final ChannelState[] states = new ChannelState[Midi.CHANNELS];

    /** Those that have had notes. */
    private int channelsWithNotes;

    SoundPart(EventType type) {
        this.type = type;
        reset(Midi.ALL_CHANNELS);
    }

    ChannelState state(int channel) {
        return states[channel];
    }

    void hear(int message) {
        int channel = Midi.channel(message);
        int changed = zones.isConfiguration(message) ? zones.changedBy(message) : 0;
        channelsWithNotes |= Midi.isNoteOn(message) ? 1 << channel : 0;
        for (int each = 0; each < Midi.CHANNELS; each++) {
            boolean reached = (zones.reach(channel) >> each & 1) == 1;
            if ((changed >> each & 1) == 1) {
                states[each].clearAllButProgram();
            } else if (reached && Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
                states[each].resetControllers();
            } else if (reached && Midi.command(message) == Midi.PROGRAM) {
                states[each].program = Synth.DEFAULT_PATCH;
            }
        }
        if (Midi.command(message) >= Midi.CONTROL) {
            states[channel].hear(message, zones.parameter(channel));
        }
        zones.hear(message);
    }

    void reset(int channels) {
        zones.reset(channels);
        channelsWithNotes &= ~channels;
        Arrays.setAll(states, i -> (channels >> i & 1) == 1 ? new ChannelState() : states[i]);
    }

    double bendSemitones(int channel) {
        return states[channel].bend * zones.rangeCents(channel) / 100;
    }

    /** The channels that a pedal holds. One outside the zones, with no notes yet, is a pedal unit and holds all. */
    int sustainedChannels() {
        int held = 0;
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if (states[channel].get(Midi.SUSTAIN) >= 64) {
                held |= ((channelsWithNotes | zones.channels()) >> channel & 1) == 1
                        ? zones.reach(channel)
                        : Midi.ALL_CHANNELS;
            }
        }
        return held;
    }
}
