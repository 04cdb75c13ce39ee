package likewise.realtime.engine.events;

import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.midi.Parameter;

/**
 * Remembers the MPE zones and bend ranges of the player and the counterpart. A keyboard sends them only once, so a
 * sound or a recording that starts later is told them from here. This allocates nothing, and only one thread may use
 * it.
 */
public final class ZoneMemory implements EventSink {
    private final MpeZones player = new MpeZones();
    private final MpeZones counterpart = new MpeZones();

    /** The zones as a listener knows them while it is being brought up to date. */
    private final MpeZones listenerZones = new MpeZones();

    /** Returns whether an event may change a zone or a bend range. */
    public static boolean hears(EventType type, int message) {
        return type == EventType.RESET
                || ((type == EventType.PLAYER || type == EventType.COUNTERPART) && MpeZones.concerns(message));
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        if (type == EventType.RESET) {
            player.reset(message);
        } else if (hears(type, message)) {
            (type == EventType.PLAYER ? player : counterpart).hear(message);
        }
    }

    /** Sends a new listener the messages that set up the present zones, bend ranges and selected parameters. */
    public void tell(long nanos, EventSink listener) {
        tell(player, nanos, EventType.PLAYER, listener);
        tell(counterpart, nanos, EventType.COUNTERPART, listener);
    }

    private void tell(MpeZones zones, long nanos, EventType type, EventSink listener) {
        listenerZones.reset(Midi.ALL_CHANNELS);
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if (zones.zoneOfMaster(channel) != 0) {
                selectParameter(channel, Parameter.MPE_ZONE, nanos, type, listener);
                send(
                        Midi.control(channel, Midi.DATA, Integer.bitCount(zones.zoneOfMaster(channel))),
                        nanos,
                        type,
                        listener);
            }
        }
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            int cents = zones.rangeCents(channel);
            if (cents != listenerZones.rangeCents(channel)) {
                selectParameter(channel, Parameter.BEND_RANGE, nanos, type, listener);
                send(Midi.control(channel, Midi.DATA, Math.min(127, cents / 100)), nanos, type, listener);
                send(Midi.control(channel, Midi.DATA + Midi.FINE, cents % 100), nanos, type, listener);
            }
            selectParameter(channel, zones.parameter(channel), nanos, type, listener);
        }
    }

    private void selectParameter(int channel, int parameter, long nanos, EventType type, EventSink listener) {
        if (listenerZones.parameter(channel) != parameter) {
            send(Parameter.choose(channel, parameter, true), nanos, type, listener);
            send(Parameter.choose(channel, parameter, false), nanos, type, listener);
        }
    }

    private void send(int message, long nanos, EventType type, EventSink listener) {
        listenerZones.hear(message);
        listener.accept(nanos, type, message);
    }
}
