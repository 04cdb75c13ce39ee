package likewise.realtime.engine.events;

import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.midi.Parameter;

/**
 * Remembers the MPE zones and bend ranges of the player and the counterpart. A keyboard sends them only once, so a
 * sound or a recording that starts later is told them from here. This allocates nothing, and only one thread may use
 * it.
 */
public final class MpeZoneMemory implements EventSink {
    private final MpeZones player = new MpeZones();
    private final MpeZones counterpart = new MpeZones();

    /** The zones as a listener knows them while it is being brought up to date. */
    private final MpeZones listenerZones = new MpeZones();

    /** Returns whether an event may change a zone or a bend range. */
    public static boolean uses(EventType type, int message) {
        return type == EventType.RESET
                || ((type == EventType.PLAYER || type == EventType.COUNTERPART) && MpeZones.isAffectedBy(message));
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        if (type == EventType.RESET) {
            player.reset(message);
        } else if (uses(type, message)) {
            (type == EventType.PLAYER ? player : counterpart).hear(message);
        }
    }

    /** Sends a new listener the messages that set up the present zones, bend ranges and selected parameters. */
    public void replayTo(long nanos, EventSink listener) {
        replayTo(player, nanos, EventType.PLAYER, listener);
        replayTo(counterpart, nanos, EventType.COUNTERPART, listener);
    }

    private void replayTo(MpeZones zones, long nanos, EventType type, EventSink listener) {
        listenerZones.reset(Midi.ALL_CHANNELS);
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if (zones.membersOfMaster(channel) != 0) {
                selectParameter(channel, Parameter.MPE_ZONE, nanos, type, listener);
                send(
                        Midi.control(channel, Midi.DATA_ENTRY, Integer.bitCount(zones.membersOfMaster(channel))),
                        nanos,
                        type,
                        listener);
            }
        }
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            int cents = zones.bendRangeCents(channel);
            if (cents != listenerZones.bendRangeCents(channel)) {
                selectParameter(channel, Parameter.BEND_RANGE, nanos, type, listener);
                send(Midi.control(channel, Midi.DATA_ENTRY, Math.min(127, cents / 100)), nanos, type, listener);
                send(Midi.control(channel, Midi.DATA_ENTRY + Midi.FINE_OFFSET, cents % 100), nanos, type, listener);
            }
            selectParameter(channel, zones.selectedParameter(channel), nanos, type, listener);
        }
    }

    private void selectParameter(int channel, int parameter, long nanos, EventType type, EventSink listener) {
        if (listenerZones.selectedParameter(channel) != parameter) {
            send(Parameter.selectMessage(channel, parameter, true), nanos, type, listener);
            send(Parameter.selectMessage(channel, parameter, false), nanos, type, listener);
        }
    }

    private void send(int message, long nanos, EventType type, EventSink listener) {
        listenerZones.hear(message);
        listener.accept(nanos, type, message);
    }
}
