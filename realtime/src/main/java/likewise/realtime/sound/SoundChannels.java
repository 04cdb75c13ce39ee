package likewise.realtime.sound;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.realtime.engine.events.EventType;

/**
 * The state of the sixteen MIDI channels of one stream: the player's, the counterpart's or the click's. A set of
 * channels is an int with one bit for each.
 */
final class SoundChannels {
    final EventType type;
    final MpeZones zones = new MpeZones();
    private final ChannelState[] states = new ChannelState[Midi.CHANNELS];

    /** The channels that have had a note since they were last reset. */
    private int channelsWithNotes;

    SoundChannels(EventType type) {
        this.type = type;
        reset(Midi.ALL_CHANNELS);
    }

    ChannelState state(int channel) {
        return states[channel];
    }

    /** Updates the controllers, programs and zones from a channel message. */
    void hear(int message) {
        int channel = Midi.channel(message);
        int changed = zones.isConfiguration(message) ? zones.channelsChangedBy(message) : 0;
        channelsWithNotes |= Midi.isNoteOn(message) ? 1 << channel : 0;
        for (int each = 0; each < Midi.CHANNELS; each++) {
            boolean reached = (zones.channelsReachedFrom(channel) >> each & 1) == 1;
            if ((changed >> each & 1) == 1) {
                states[each].clearAllButProgram();
            } else if (reached && Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
                states[each].resetControllers();
            } else if (reached && Midi.command(message) == Midi.PROGRAM_CHANGE) {
                states[each].program = Synth.DEFAULT_PATCH;
            }
        }
        if (Midi.command(message) >= Midi.CONTROL) {
            states[channel].hear(message, zones.selectedParameter(channel));
        }
        zones.hear(message);
    }

    /** Puts a set of channels as they are at power-on. */
    void reset(int channels) {
        zones.reset(channels);
        channelsWithNotes &= ~channels;
        Arrays.setAll(states, i -> (channels >> i & 1) == 1 ? new ChannelState() : states[i]);
    }

    double bendSemitones(int channel) {
        return states[channel].bend * zones.bendRangeCents(channel) / 100;
    }

    /**
     * Returns the channels whose notes a sustain pedal holds. A pedal on a channel that is in no zone and has had no
     * notes is taken for a separate pedal unit, and holds every channel.
     */
    int sustainedChannels() {
        int held = 0;
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if (states[channel].get(Midi.SUSTAIN) >= 64) {
                held |= ((channelsWithNotes | zones.zoneChannels()) >> channel & 1) == 1
                        ? zones.channelsReachedFrom(channel)
                        : Midi.ALL_CHANNELS;
            }
        }
        return held;
    }
}
