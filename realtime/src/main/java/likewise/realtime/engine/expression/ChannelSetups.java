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
 * Gives each of the counterpart's channels the player's set-up, once: as it is sent, with the notes that follow it, or
 * when a program first uses the channel. A layer with a channel of its own gets no zone, but one bend range that holds
 * all of the zone's bends.
 */
public final class ChannelSetups {
    private static final long AT_ONCE = Long.MIN_VALUE;

    private final EngineState state;
    private final ChannelSetupLog log = new ChannelSetupLog();

    /** By a layer's channel + 1, so that {@link Program#SAME_CHANNEL} is first: the last stamp that it was told. */
    private final long[] toldStamps = new long[Midi.CHANNELS + 1];

    /** By the counterpart's channel: the parameter that it has been left with. */
    private final Parameter[] selectedParameters =
            Stream.generate(Parameter::new).limit(Midi.CHANNELS).toArray(Parameter[]::new);

    private final DelayLine waiting = new DelayLine(2048);

    public ChannelSetups(EngineState state) {
        this.state = state;
    }

    public int scheduled() {
        return waiting.entries.size();
    }

    /**
     * Takes a message that the source's zones have heard.
     *
     * @param afterNotes whether answers to earlier notes may still need the old set-up
     */
    public void play(int message, MpeZones zones, boolean afterNotes) {
        int playerChannel = Midi.channel(message);
        int parameter = Parameter.isEntry(message) ? log.parameter(playerChannel) : Parameter.NONE;
        boolean ofZone =
                parameter == Parameter.MPE_ZONE || (parameter == Parameter.BEND_RANGE && zones.channels() != 0);
        catchUp();
        log.hear(message, ofZone);
        for (Program.Output output : state.answering().outputs) {
            int layerChannel = output.last().channel();
            if (toldStamps[layerChannel + 1] < log.stamp() && layerNeeds(layerChannel, playerChannel, ofZone)) {
                int channel = output.last().channelFor(message);
                long slot = afterNotes ? slotFor(output) : AT_ONCE;
                if (Parameter.isEntry(message)) {
                    selectParameter(channel, parameter, false, slot);
                }
                send(Midi.onChannel(message, channel), channel == playerChannel, slot);
            }
            toldStamps[layerChannel + 1] = log.stamp();
        }
        if (zones.isConfiguration(message)) {
            log.putZonesFirst();
            markAllTold();
        }
    }

    /** For a change to the log that only a layer which comes later needs. */
    private void markAllTold() {
        for (Program.Output output : state.answering().outputs) {
            toldStamps[output.last().channel() + 1] = log.stamp();
        }
    }

    /** Whether a layer's channel gets a setting, and does not have it from a layer that keeps the player's channels. */
    private boolean layerNeeds(int layerChannel, int playerChannel, boolean staysOnChannel) {
        if (layerChannel == Program.SAME_CHANNEL) {
            return playerChannel != ChannelSetupLog.SHARED_CHANNEL;
        }
        for (Program.Output output : state.answering().outputs) {
            if (layerChannel == playerChannel && output.last().channel() == Program.SAME_CHANNEL) {
                return false;
            }
        }
        return !staysOnChannel;
    }

    /** A sound cannot be changed backwards, so a retrograde takes it from the nearer edge of its window. */
    private long slotFor(Program.Output output) {
        ControllerMap map = output.timing().guide;
        if (map == null || state.bars.window().kind() == Window.Kind.PHRASE) {
            return AT_ONCE;
        }
        int position = state.place(state.nextSlot - 1);
        int length = state.windowLength(state.nextSlot - 1);
        return state.answerSlot(map, map.stretch() > 0 ? position : 2 * position < length ? length : 0);
    }

    /** Sets the bend range of the layers that have a channel of their own. */
    public void shareRange(int cents, boolean afterNotes) {
        log.setRange(ChannelSetupLog.SHARED_CHANNEL, cents);
        catchUp(afterNotes);
    }

    /** After "reset all controllers" on channels, as bits, their data entry goes nowhere. */
    public void deselect(int channels, boolean afterNotes) {
        log.deselect(channels);
        catchUp(afterNotes);
    }

    /** Puts channels, as bits, as they are at power-on, and the shared bend range too if no zone is left. */
    public void reset(int channels, boolean noZoneLeft) {
        log.reset(channels | (noZoneLeft ? 1 << ChannelSetupLog.SHARED_CHANNEL : 0), ChannelSetupLog.Scope.EVERYTHING);
        deselect(channels, false);
    }

    /** Resets the controls of the channels that a zone's message changes. Call it before the zones hear it. */
    public void prepareZone(int message, MpeZones zones) {
        int claimed = MpeZones.claimedBy(message);
        int otherMaster = MpeZones.UPPER_MASTER - Midi.channel(message);
        int remaining = zones.zoneOfMaster(otherMaster) & ~claimed;
        catchUp();
        // The message itself sets these ranges.
        log.reset(claimed, ChannelSetupLog.Scope.RANGES);
        markAllTold();
        log.reset(zones.changedBy(message), ChannelSetupLog.Scope.CONTROLS);
        catchUp();
        if (remaining != zones.zoneOfMaster(otherMaster)) {
            log.shrinkZone(otherMaster, Integer.bitCount(remaining));
            // The other zone's range may have been sent on a member that it loses.
            int member = Integer.numberOfTrailingZeros(remaining);
            if (remaining != 0) {
                log.setRange(member, zones.rangeCents(member));
            }
            markAllTold();
        }
    }

    public void catchUp() {
        catchUp(false);
    }

    private void catchUp(boolean afterNotes) {
        for (Program.Output output : state.answering().outputs) {
            int layerChannel = output.last().channel();
            if (toldStamps[layerChannel + 1] < log.stamp()) {
                replay(layerChannel, toldStamps[layerChannel + 1], afterNotes ? slotFor(output) : AT_ONCE);
                toldStamps[layerChannel + 1] = log.stamp();
            }
        }
    }

    /** Sends to a layer's channel what has changed since a stamp. */
    private void replay(int layerChannel, long since, long slot) {
        for (int i = 0; i < log.size(); i++) {
            ChannelSetupLog.Entry entry = log.get(i);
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

    private void replay(ChannelSetupLog.Entry entry, int channel, long slot) {
        boolean copy = channel == entry.channel;
        int controller = entry.id >= ChannelSetupLog.FIRST_PARAMETER
                ? Midi.DATA
                : entry.id == ChannelSetupLog.PROGRAM ? Midi.BANK : entry.id;
        if (controller == Midi.DATA) {
            selectParameter(channel, entry.id - ChannelSetupLog.FIRST_PARAMETER, copy, slot);
        }
        if (entry.coarse != ChannelSetupLog.UNSET) {
            send(Midi.control(channel, controller, entry.coarse), copy, slot);
        }
        if (entry.fine != ChannelSetupLog.UNSET) {
            send(Midi.control(channel, controller + Midi.FINE, entry.fine), copy, slot);
        }
        if (entry.id == ChannelSetupLog.PROGRAM) {
            send(Midi.message(Midi.PROGRAM | channel, entry.program, 0), copy, slot);
        }
    }

    private void selectParameter(int channel, int parameter, boolean copy, long slot) {
        if (selectedParameters[channel].number() != parameter) {
            send(Parameter.choose(channel, parameter, true), copy, slot);
            send(Parameter.choose(channel, parameter, false), copy, slot);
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

    public void sendUntil(long slot) {
        while (waiting.entries.due() <= slot) {
            state.send(EventType.COUNTERPART, waiting.take());
        }
    }

    /** Sends all that is waiting. */
    public void flush() {
        sendUntil(Long.MAX_VALUE);
    }
}
