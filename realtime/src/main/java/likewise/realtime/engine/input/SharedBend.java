package likewise.realtime.engine.input;

import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.realtime.engine.chain.HeldNotes;
import likewise.realtime.engine.expression.ExpressionRouter;
import likewise.realtime.engine.state.EngineState;

/**
 * Merges the pitch bends of an MPE source into one, for a layer that plays all its answers on one channel. The bend is
 * that of the key that was last struck or bent, plus that of its zone's master channel. It is scaled to the widest of
 * the source's bend ranges.
 */
final class SharedBend {
    private final EngineState state;
    private final Sources sources;
    private final HeldNotes held;
    private final ExpressionRouter expression;

    /** By source and channel, the bend's distance from the centre. */
    private final int[][] bends = new int[EngineState.SOURCES][Midi.CHANNELS];

    /** By source, the channel whose bend is followed. */
    private final int[] leadChannels = new int[EngineState.SOURCES];

    private int sent = Midi.bend(0, 0);

    SharedBend(EngineState state, Sources sources, HeldNotes held, ExpressionRouter expression) {
        this.state = state;
        this.sources = sources;
        this.held = held;
        this.expression = expression;
    }

    /**
     * Takes a pitch bend, and follows its channel from now on. A bend on a channel with no key down only prepares that
     * channel's next note, so it does not take the lead from a channel that has a key down.
     */
    void move(int source, int bend) {
        int channel = Midi.channel(bend);
        bends[source][channel] = Midi.value14(bend) - Midi.CENTRE_14;
        boolean ofLead = sources.roles(source).zones.masterOf(leadChannels[source]) == channel;
        boolean leadsNow = !ofLead && (isDown(source, channel) || !isDown(source, leadChannels[source]));
        lead(source, leadsNow ? channel : leadChannels[source]);
    }

    private boolean isDown(int source, int channel) {
        for (int i = 0; i < held.all.size(); i++) {
            if (held.all.get(i).source == source && Midi.channel(held.all.get(i).noteOn) == channel) {
                return true;
            }
        }
        return false;
    }

    void lead(int source, int channel) {
        leadChannels[source] = channel;
        update(source);
    }

    /** Sends the merged bend if it has changed. Call this after a change of bend range too. */
    void update(int source) {
        MpeZones zones = sources.roles(source).zones;
        if (zones.zoneChannels() != 0 && sources.isAnswered(source)) {
            int lead = leadChannels[source];
            int master = zones.masterOf(lead);
            long cents = (long) bends[source][lead] * zones.bendRangeCents(lead)
                    + (master < 0 ? 0 : (long) bends[source][master] * zones.bendRangeCents(master));
            send(Midi.bend(0, Math.round((double) cents / Math.max(1, zones.widestBendRangeCents()))));
        }
    }

    /** Centres the bend at once, without waiting for any bends that are delayed. */
    void rest() {
        send(Midi.bend(0, 0));
        expression.skipAhead(1 << ExpressionRouter.SHARED_CHANNEL);
    }

    private void send(int bend) {
        if (bend != sent) {
            sent = bend;
            expression.playShared(bend, state.answeringProgram());
        }
    }
}
