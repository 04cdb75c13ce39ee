package likewise.realtime.sound;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.realtime.engine.events.EventType;

/**
 * Plays MIDI on a synthesizer's lanes as a hardware sound module would, with drum channels, MPE zones, the sustain
 * pedal and resets. An ordinary channel keeps one lane, and each note of an MPE zone gets a lane of its own.
 */
final class SoundModule implements Sound {
    private final Synth synth;
    private final List<Lane> lanes;
    private final SoundChannels player = new SoundChannels(EventType.PLAYER);
    private final SoundChannels counterpart = new SoundChannels(EventType.COUNTERPART);
    private final SoundChannels click = new SoundChannels(EventType.CLICK);
    private int drumChannels = ChannelRoles.DEFAULT_DRUM_CHANNELS;

    /** Counts the messages so far, and serves as the clock by which the lane that was used longest ago is found. */
    private long messageCount;

    SoundModule(Synth synth) {
        this.synth = synth;
        lanes = IntStream.range(0, Synth.LANES)
                .mapToObj(number -> new Lane(synth, number))
                .toList();
    }

    @Override
    public void play(EventType type, int event) {
        if (type == EventType.DRUM_CHANNELS) {
            drumChannels = event;
        } else if (type == EventType.RESET) {
            forEachLane(player, event, Lane::unassign);
            player.reset(event);
        } else {
            play(
                    type == EventType.PLAYER ? player : type == EventType.CLICK ? click : counterpart,
                    EventType.midiOf(event));
        }
    }

    private void play(SoundChannels stream, int message) {
        int channel = Midi.channel(message);
        int channelBit = 1 << channel;
        messageCount++;
        if (stream.zones.isConfiguration(message)) {
            forEachLane(stream, stream.zones.channelsChangedBy(message), Lane::unassign);
        }
        stream.hear(message);
        if (Midi.isNoteOn(message)) {
            forEachLane(stream, channelBit, lane -> lane.damp(Midi.data1(message)));
            laneFor(stream, channel).strike(message, messageCount);
        } else if (Midi.isNoteOff(message)) {
            forEachLane(stream, channelBit, lane -> lane.release(Midi.data1(message), messageCount));
        } else if (Midi.command(message) == Midi.KEY_PRESSURE) {
            forEachLane(stream, channelBit, lane -> lane.press(message));
        } else {
            control(stream, message);
        }
        int sustained = stream.sustainedChannels();
        for (Lane lane : lanes) {
            if (lane.belongsTo(stream, lane.isDrums() ? Midi.ALL_CHANNELS : ~sustained)) {
                lane.damp();
            }
        }
    }

    /**
     * Handles a message that is not about one key. Channel mode messages such as All Notes Off end no note here: the
     * engine has sent real note-offs before them, so they could only cut what the pedal holds.
     */
    private void control(SoundChannels stream, int message) {
        int channel = Midi.channel(message);
        int reach = stream.zones.channelsReachedFrom(channel);
        if (Midi.isControl(message, Midi.ALL_SOUND_OFF)) {
            forEachLane(stream, reach, Lane::unassign);
        } else if (Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            forEachLane(stream, reach, Lane::releasePressure);
        } else if (Midi.isControl(message, Midi.PORTAMENTO_FROM)) {
            forEachLane(stream, 1 << channel, lane -> lane.pass(message));
        } else if (Midi.command(message) == Midi.PROGRAM_CHANGE) {
            // Taking a lane loads the new instrument's samples now, so that no note has to wait for them.
            laneFor(stream, channel);
        }
        // A control change on one member of a zone may set the bend range, which all the members share.
        forEachLane(
                stream,
                reach | (Midi.command(message) == Midi.CONTROL ? stream.zones.membersOfSameZone(channel) : 0),
                Lane::syncControls);
    }

    /**
     * Returns the lane for a channel's next note: the one that an ordinary channel has already, or else the least
     * needed.
     */
    private Lane laneFor(SoundChannels stream, int channel) {
        boolean isZoneMember = stream.zones.masterOf(channel) >= 0;
        boolean isDrums = stream.type == EventType.CLICK
                || ((drumChannels >> channel & 1) == 1
                        && !isZoneMember
                        && (stream.type == EventType.PLAYER || channel == Midi.DRUM_CHANNEL));
        for (Lane lane : lanes) {
            if (!isZoneMember && lane.belongsTo(stream, 1 << channel) && lane.isDrums() == isDrums) {
                return lane;
            }
        }
        Lane lane = Collections.min(lanes, Comparator.comparingLong(Lane::stealingCost));
        lane.assign(stream, channel, isDrums);
        return lane;
    }

    private void forEachLane(SoundChannels stream, int channels, Consumer<Lane> action) {
        for (Lane lane : lanes) {
            if (lane.belongsTo(stream, channels)) {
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
