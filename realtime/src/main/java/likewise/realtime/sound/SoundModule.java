package likewise.realtime.sound;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.realtime.engine.events.EventType;

/** Plays MIDI on a synthesizer's lanes as a sound module would, with drum parts, MPE zones, pedals and resets. */
final class SoundModule implements Sound {
    private final Synth synth;
    private final List<Lane> lanes;
    private final SoundPart player = new SoundPart(EventType.PLAYER);
    private final SoundPart counterpart = new SoundPart(EventType.COUNTERPART);
    private final SoundPart click = new SoundPart(EventType.CLICK);
    private int drums = ChannelRoles.USUAL_DRUMS;
    private long messages;

    SoundModule(Synth synth) {
        this.synth = synth;
        lanes = IntStream.range(0, Synth.LANES)
                .mapToObj(number -> new Lane(synth, number))
                .toList();
    }

    @Override
    public void play(EventType type, int event) {
        if (type == EventType.DRUMS) {
            drums = event;
        } else if (type == EventType.RESET) {
            each(player, event, Lane::leave);
            player.reset(event);
        } else {
            play(
                    type == EventType.PLAYER ? player : type == EventType.CLICK ? click : counterpart,
                    EventType.midi(event));
        }
    }

    private void play(SoundPart part, int message) {
        int channel = Midi.channel(message);
        int own = 1 << channel;
        messages++;
        if (part.zones.isConfiguration(message)) {
            each(part, part.zones.changedBy(message), Lane::leave);
        }
        part.hear(message);
        if (Midi.isNoteOn(message)) {
            each(part, own, lane -> lane.damp(Midi.data1(message)));
            laneFor(part, channel).strike(message, messages);
        } else if (Midi.isNoteOff(message)) {
            each(part, own, lane -> lane.release(Midi.data1(message), messages));
        } else if (Midi.command(message) == Midi.KEY_PRESSURE) {
            each(part, own, lane -> lane.press(message));
        } else {
            control(part, message);
        }
        int sustained = part.sustained();
        for (Lane lane : lanes) {
            if (lane.isOn(part, lane.isDrums() ? Midi.ALL_CHANNELS : ~sustained)) {
                lane.damp();
            }
        }
    }

    /** The other channel mode messages come after real note-offs, and would only cut what the pedal holds. */
    private void control(SoundPart part, int message) {
        int channel = Midi.channel(message);
        int reach = part.zones.reach(channel);
        if (Midi.isControl(message, Midi.ALL_SOUND_OFF)) {
            each(part, reach, Lane::leave);
        } else if (Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            each(part, reach, Lane::releasePressure);
        } else if (Midi.isControl(message, Midi.PORTAMENTO_FROM)) {
            each(part, 1 << channel, lane -> lane.pass(message));
        } else if (Midi.command(message) == Midi.PROGRAM) {
            // Its samples are loaded now, so that no note waits for them.
            laneFor(part, channel);
        }
        // One member's bend range is that of all.
        each(
                part,
                reach | (Midi.command(message) == Midi.CONTROL ? part.zones.zoneOfMember(channel) : 0),
                Lane::follow);
    }

    private Lane laneFor(SoundPart part, int channel) {
        boolean member = part.zones.masterOf(channel) >= 0;
        boolean isDrums = part.type == EventType.CLICK
                || ((drums >> channel & 1) == 1 && !member && (part.type == EventType.PLAYER || channel == Midi.DRUMS));
        for (Lane lane : lanes) {
            if (!member && lane.isOn(part, 1 << channel) && lane.isDrums() == isDrums) {
                return lane;
            }
        }
        Lane lane = Collections.min(lanes, Comparator.comparingLong(Lane::claim));
        lane.take(part, channel, isDrums);
        return lane;
    }

    private void each(SoundPart part, int channels, Consumer<Lane> action) {
        for (Lane lane : lanes) {
            if (lane.isOn(part, channels)) {
                action.accept(lane);
            }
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
