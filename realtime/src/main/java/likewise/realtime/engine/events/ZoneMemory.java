package likewise.realtime.engine.events;

import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.midi.Parameter;

/**
 * Follows the MPE zones and bend ranges of the player and the counterpart, for a listener that comes later: a
 * controller sends them once. It allocates nothing, and one thread uses it.
 */
public final class ZoneMemory implements EventSink {
    private final MpeZones player = new MpeZones();
    private final MpeZones counterpart = new MpeZones();

    /** Those of a listener, as it is told. */
    private final MpeZones listenerZones = new MpeZones();

    /** Whether it has any use for an event. */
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

    /** Brings a listener that has heard nothing up to date. */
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
