package likewise.realtime.engine.expression;

import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.midi.Parameter;
import likewise.music.Window;
import likewise.pattern.ControllerMap;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;

/**
 * Passes the player's channel settings, such as program changes and bend ranges, to each of the counterpart's channels
 * once. A setting goes out as it arrives, or in time with the delayed notes that follow it, or when a program first
 * uses the channel. A layer with a channel of its own gets no MPE zone, but one bend range that is wide enough for all
 * of the zone's bends.
 */
public final class ChannelSettings {
    /** In place of a slot, this says that a message is sent at once. */
    private static final long AT_ONCE = Long.MIN_VALUE;

    private final EngineState state;
    private final ChannelSettingsLog log = new ChannelSettingsLog();

    /**
     * The log's stamp up to which each layer's channel has been told the settings. The index is the layer's channel +
     * 1, so that {@link Program#SAME_CHANNEL} is first.
     */
    private final long[] toldStamps = new long[Midi.CHANNELS + 1];

    /** The parameter that is selected on each of the counterpart's channels, once the waiting messages have gone. */
    private final Parameter[] selectedParameters =
            Stream.generate(Parameter::new).limit(Midi.CHANNELS).toArray(Parameter[]::new);

    private final DelayLine waiting = new DelayLine(2048);

    public ChannelSettings(EngineState state) {
        this.state = state;
    }

    /** Returns how many messages are waiting to be sent. */
    public int scheduledCount() {
        return waiting.entries.size();
    }

    /**
     * Takes a control change or a program change of the player's, and passes it to the layers' channels.
     *
     * @param zones the source's zones, which must have heard the message already
     * @param afterNotes whether answers to earlier notes may still need the old setting
     */
    public void play(int message, MpeZones zones, boolean afterNotes) {
        int playerChannel = Midi.channel(message);
        int parameter = Parameter.isDataEntry(message) ? log.parameter(playerChannel) : Parameter.NONE;
        boolean ofZone =
                parameter == Parameter.MPE_ZONE || (parameter == Parameter.BEND_RANGE && zones.zoneChannels() != 0);
        catchUp();
        log.hear(message, ofZone);
        for (Program.Output output : state.answeringProgram().outputs) {
            int layerChannel = output.last().channel();
            if (toldStamps[layerChannel + 1] < log.stamp() && layerNeeds(layerChannel, playerChannel, ofZone)) {
                int channel = output.last().channelFor(message);
                long slot = afterNotes ? slotFor(output) : AT_ONCE;
                if (Parameter.isDataEntry(message)) {
                    selectParameter(channel, parameter, false, slot);
                }
                send(Midi.withChannel(message, channel), channel == playerChannel, slot);
            }
            toldStamps[layerChannel + 1] = log.stamp();
        }
        if (zones.isConfiguration(message)) {
            log.putZonesFirst();
            markAllTold();
        }
    }

    /**
     * Counts every present layer as up to date, after a change to the log that only a layer which comes later needs.
     */
    private void markAllTold() {
        for (Program.Output output : state.answeringProgram().outputs) {
            toldStamps[output.last().channel() + 1] = log.stamp();
        }
    }

    /**
     * Returns whether a layer's channel must be sent a setting from a channel of the player's. It need not if the
     * setting belongs to a zone, or if it arrives there anyway through a layer that keeps the player's channels.
     */
    private boolean layerNeeds(int layerChannel, int playerChannel, boolean staysOnChannel) {
        if (layerChannel == Program.SAME_CHANNEL) {
            return playerChannel != ChannelSettingsLog.SHARED_CHANNEL;
        }
        for (Program.Output output : state.answeringProgram().outputs) {
            if (layerChannel == playerChannel && output.last().channel() == Program.SAME_CHANNEL) {
                return false;
            }
        }
        return !staysOnChannel;
    }

    /**
     * Returns the slot at which a layer should get a setting that arrives now. A change of sound cannot be played
     * backwards, so a retrograde takes it at the nearer edge of its window.
     */
    private long slotFor(Program.Output output) {
        ControllerMap map = output.timing().controllerMap;
        if (map == null || state.bars.window().kind() == Window.Kind.PHRASE) {
            return AT_ONCE;
        }
        int position = state.slotInWindow(state.nextSlot - 1);
        int length = state.windowSlots(state.nextSlot - 1);
        return state.answerSlot(map, map.stretch() > 0 ? position : 2 * position < length ? length : 0);
    }

    /** Sets the bend range of the layers that have a channel of their own. */
    public void setSharedBendRange(int cents, boolean afterNotes) {
        log.setRange(ChannelSettingsLog.SHARED_CHANNEL, cents);
        catchUp(afterNotes);
    }

    /**
     * Notes that data entry goes to no parameter on some channels, given as bits, as is so after Reset All Controllers.
     */
    public void deselectParameters(int channels, boolean afterNotes) {
        log.deselect(channels);
        catchUp(afterNotes);
    }

    /** Puts some channels, given as bits, as they are at power-on, and the shared bend range too if no zone is left. */
    public void reset(int channels, boolean noZoneLeft) {
        log.reset(
                channels | (noZoneLeft ? 1 << ChannelSettingsLog.SHARED_CHANNEL : 0),
                ChannelSettingsLog.Scope.EVERYTHING);
        deselectParameters(channels, false);
    }

    /**
     * Resets the controls of the channels that a message will take into or out of an MPE zone. Call this before the
     * zones hear it.
     */
    public void prepareZone(int message, MpeZones zones) {
        int claimed = MpeZones.channelsClaimedBy(message);
        int otherMaster = MpeZones.UPPER_MASTER - Midi.channel(message);
        int remaining = zones.membersOfMaster(otherMaster) & ~claimed;
        catchUp();
        // The zone's message sets these bend ranges by itself, so the layers need not be told.
        log.reset(claimed, ChannelSettingsLog.Scope.RANGES);
        markAllTold();
        log.reset(zones.channelsChangedBy(message), ChannelSettingsLog.Scope.CONTROLS);
        catchUp();
        if (remaining != zones.membersOfMaster(otherMaster)) {
            log.shrinkZone(otherMaster, Integer.bitCount(remaining));
            // The other zone's bend range may have been sent on a member that it loses, so it is recorded again on one
            // that it keeps.
            int member = Integer.numberOfTrailingZeros(remaining);
            if (remaining != 0) {
                log.setRange(member, zones.bendRangeCents(member));
            }
            markAllTold();
        }
    }

    /** Sends each layer's channel, at once, the settings that it has not been told yet. */
    public void catchUp() {
        catchUp(false);
    }

    private void catchUp(boolean afterNotes) {
        for (Program.Output output : state.answeringProgram().outputs) {
            int layerChannel = output.last().channel();
            if (toldStamps[layerChannel + 1] < log.stamp()) {
                replay(layerChannel, toldStamps[layerChannel + 1], afterNotes ? slotFor(output) : AT_ONCE);
                toldStamps[layerChannel + 1] = log.stamp();
            }
        }
    }

    /** Sends a layer's channel the settings that have changed since a stamp. */
    private void replay(int layerChannel, long since, long slot) {
        for (int i = 0; i < log.size(); i++) {
            ChannelSettingsLog.Entry entry = log.get(i);
            if (entry.stamp > since
                    && !(entry.wasReset && entry.createdStamp > since)
                    && layerNeeds(layerChannel, entry.channel, entry.staysOnChannel)) {
                replay(entry, layerChannel == Program.SAME_CHANNEL ? entry.channel : layerChannel, slot);
            }
        }
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if (layerChannel == Program.SAME_CHANNEL || layerChannel == channel) {
                selectParameter(
                        channel,
                        layerChannel == channel ? Parameter.NONE : log.parameter(channel),
                        layerChannel != channel,
                        slot);
            }
        }
    }

    private void replay(ChannelSettingsLog.Entry entry, int channel, long slot) {
        boolean copy = channel == entry.channel;
        int controller = entry.id >= ChannelSettingsLog.FIRST_PARAMETER
                ? Midi.DATA_ENTRY
                : entry.id == ChannelSettingsLog.PROGRAM ? Midi.BANK : entry.id;
        if (controller == Midi.DATA_ENTRY) {
            selectParameter(channel, entry.id - ChannelSettingsLog.FIRST_PARAMETER, copy, slot);
        }
        if (entry.coarse != ChannelSettingsLog.UNSET) {
            send(Midi.control(channel, controller, entry.coarse), copy, slot);
        }
        if (entry.fine != ChannelSettingsLog.UNSET) {
            send(Midi.control(channel, controller + Midi.FINE_OFFSET, entry.fine), copy, slot);
        }
        if (entry.id == ChannelSettingsLog.PROGRAM) {
            send(Midi.message(Midi.PROGRAM_CHANGE | channel, entry.program, 0), copy, slot);
        }
    }

    private void selectParameter(int channel, int parameter, boolean copy, long slot) {
        if (selectedParameters[channel].number() != parameter) {
            send(Parameter.selectMessage(channel, parameter, true), copy, slot);
            send(Parameter.selectMessage(channel, parameter, false), copy, slot);
        }
    }

    private void send(int message, boolean copy, long slot) {
        int event = message | (copy ? EventType.COPY : 0);
        selectedParameters[Midi.channel(message)].hear(message);
        if (slot < state.nextSlot || !waiting.add((double) slot, event, false)) {
            flush();
            state.send(EventType.COUNTERPART, event);
        }
    }

    /** Sends the waiting messages that are due by a slot. */
    public void sendUntil(long slot) {
        while (waiting.entries.due() <= slot) {
            state.send(EventType.COUNTERPART, waiting.take());
        }
    }

    /** Sends all the waiting messages at once. */
    public void flush() {
        sendUntil(Long.MAX_VALUE);
    }
}
