package likewise.realtime.engine.input;

import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.midi.Parameter;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.ChannelSettings;
import likewise.realtime.engine.expression.ExpressionRouter;
import likewise.realtime.engine.expression.ExpressiveController;
import likewise.realtime.engine.expression.MpeAllocator;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.settings.Settings;

/**
 * Handles every channel message that is not about one key: controllers, wheels, program changes and mode messages. Each
 * source has its own pedals and wheels, and cannot lift another source's.
 */
public final class ControlInput {
    private static final int CONTROLLERS = ExpressiveController.ALL.length;
    private static final int LOCAL_CONTROL = 122;
    private final EngineState state;
    private final Sources sources;
    private final Keyboard keyboard;
    private final ExpressionRouter expression;
    private final MpeAllocator mpe;
    private final ChannelSettings setups;
    private final SharedBend sharedBend;

    /**
     * The sources that hold a controller away from its rest, as bits. The index is the channel times the number of
     * controllers, plus the controller's index in {@link ExpressiveController#ALL}.
     */
    private final long[] holders = new long[Midi.CHANNELS * CONTROLLERS];

    /**
     * Indexed as {@link #holders} and then by source: the last message that the source sent for the controller, or 0.
     */
    private final int[][] lastMessages = new int[holders.length][EngineState.SOURCES];

    /** By source, the channels on which it has selected an RPN or NRPN, as bits. */
    private final int[] parameterChannels = new int[EngineState.SOURCES];

    public ControlInput(
            EngineState state, Sources sources, Keyboard keyboard, ExpressionRouter expression, MpeAllocator mpe) {
        this.state = state;
        this.sources = sources;
        this.keyboard = keyboard;
        this.expression = expression;
        this.mpe = mpe;
        setups = new ChannelSettings(state);
        sharedBend = new SharedBend(state, sources, keyboard.held, expression);
    }

    public void play(int source, int message) {
        if (Midi.command(message) == Midi.PROGRAM_CHANGE
                && !state.wiring.get(Settings.NO_PROGRAM_PRESETS)
                && source < EngineState.FIRST_FILE_SOURCE) {
            state.send(EventType.THRU, message);
            if (sources.isOnAnsweredChannel(source, message)) {
                state.send(EventType.PROGRAM_CHANGE, Midi.data1(message));
            }
        } else if (Midi.command(message) == Midi.CONTROL && Midi.data1(message) >= Midi.ALL_SOUND_OFF) {
            playModeMessage(source, message);
        } else if (ExpressiveController.indexOf(message) >= 0) {
            move(source, message, true);
        } else {
            state.send(EventType.PLAYER, message);
            parameterChannels[source] |= MpeZones.isAffectedBy(message) ? 1 << Midi.channel(message) : 0;
            // A velocity prefix and a portamento source are about the player's next note, so they are not passed to the
            // answer.
            if (sources.isOnAnsweredChannel(source, message)
                    && !Midi.isControl(message, Midi.VELOCITY_PREFIX)
                    && !Midi.isControl(message, Midi.PORTAMENTO_FROM)) {
                setUp(source, message);
            }
        }
    }

    private void setUp(int source, int message) {
        MpeZones zones = sources.roles(source).zones;
        int channel = Midi.channel(message);
        boolean afterNotes =
                (keyboard.playedChannels & (channelsReached(source, message) | zones.membersOfSameZone(channel))) != 0;
        setups.play(message, zones, afterNotes);
        boolean setsRange = Parameter.isDataEntry(message) && zones.selectedParameter(channel) == Parameter.BEND_RANGE;
        if (zones.isConfiguration(message) || (setsRange && zones.zoneChannels() != 0)) {
            setups.setSharedBendRange(zones.widestBendRangeCents(), afterNotes);
            sharedBend.update(source);
        }
    }

    /** Call this before playing a note-on, so that the shared bend follows the new key. */
    public void prepareNote(int source, int noteOn) {
        if (sources.isOnAnsweredChannel(source, noteOn)) {
            sharedBend.lead(source, Midi.channel(noteOn));
        }
    }

    /**
     * Returns the channels that a message is for, as bits. A message on an MPE zone's master channel is for the whole
     * zone.
     */
    private int channelsReached(int source, int message) {
        return sources.roles(source).zones.channelsReachedFrom(Midi.channel(message));
    }

    private void move(int source, int message, boolean forPlayerToo) {
        int kind = ExpressiveController.indexOf(message);
        int index = Midi.channel(message) * CONTROLLERS + kind;
        boolean active = ExpressiveController.ALL[kind].isAwayFromRest(message);
        long others = holders[index] & ~(1L << source);
        boolean held = others != holders[index];
        holders[index] = others | (active ? 1L << source : 0);
        lastMessages[index][source] = message;
        if (!active && others != 0 && !held) {
            return;
        }
        int merged = active || others == 0 ? message : lastMessages[index][Long.numberOfTrailingZeros(others)];
        if (forPlayerToo) {
            state.send(EventType.PLAYER, merged);
        }
        if (Midi.isControl(message, Midi.SUSTAIN)) {
            keyboard.sustain(source, merged);
        } else if (Midi.command(message) == Midi.PRESSURE) {
            keyboard.pressChannel(merged);
        }
        MpeZones zones = sources.roles(source).zones;
        boolean perNote = zones.membersOfSameZone(Midi.channel(message)) != 0 && MpeAllocator.dimensionOf(message) >= 0;
        if (perNote) {
            mpe.move(source, message);
        }
        boolean heard = sources.isOnAnsweredChannel(source, message);
        boolean isBend = Midi.command(message) == Midi.BEND;
        expression.play(
                merged, state.answeringProgram(), heard && !perNote, heard && !(isBend && zones.zoneChannels() != 0));
        if (isBend) {
            sharedBend.move(source, heard ? message : ExpressiveController.BEND.restMessage(Midi.channel(message)));
        }
    }

    /**
     * Plays a channel mode message, such as All Notes Off. The message is passed on unless it would reach another
     * source's playing.
     */
    private void playModeMessage(int source, int message) {
        int channels = channelsReached(source, message);
        boolean own = !keyboard.isShared(source, Midi.channel(message));
        if (Midi.data1(message) == Midi.RESET_CONTROLLERS) {
            for (int kind = 0; kind < CONTROLLERS; kind++) {
                own &= (holders[Midi.channel(message) * CONTROLLERS + kind] & ~(1L << source)) == 0;
            }
            if (own) {
                state.send(EventType.PLAYER, message);
            }
            letGo(source, channels, ExpressiveController::resetMessage, !own);
            deselectParameters(source, channels, !own);
            return;
        }
        if (Midi.data1(message) == Midi.ALL_SOUND_OFF) {
            keyboard.silence(source, channels);
        } else if (Midi.data1(message) != LOCAL_CONTROL) {
            keyboard.liftAll(source, channels);
        }
        if (own) {
            state.send(EventType.PLAYER, message);
        }
        if (own
                && Midi.data1(message) == Midi.ALL_SOUND_OFF
                && sources.isOnAnsweredChannel(source, message)
                && (keyboard.playedChannels & channels) != 0) {
            // The counterpart gets the message too, for notes that a pedal still holds. While any key is down it goes
            // only to the same channel, since a layer's own channel may be sounding that key's answer.
            int same = 1 << Midi.channel(message);
            for (int left = state.program.channelsFor(message) & (keyboard.held.all.size() > 0 ? same : -1);
                    left != 0;
                    left &= left - 1) {
                state.sendCounterpart(
                        Midi.withChannel(message, Integer.numberOfTrailingZeros(left)),
                        Integer.lowestOneBit(left) == same);
            }
        }
    }

    /** Deselects any RPN or NRPN that a source has selected on some channels, given as bits. */
    private void deselectParameters(int source, int channels, boolean forPlayerToo) {
        int chosen = parameterChannels[source] & channels;
        parameterChannels[source] &= ~channels;
        for (int left = forPlayerToo ? chosen : 0; left != 0; left &= left - 1) {
            state.send(
                    EventType.PLAYER,
                    Parameter.selectMessage(Integer.numberOfTrailingZeros(left), Parameter.NONE, true));
            state.send(
                    EventType.PLAYER,
                    Parameter.selectMessage(Integer.numberOfTrailingZeros(left), Parameter.NONE, false));
        }
        setups.deselectParameters(chosen, (keyboard.playedChannels & channels) != 0);
    }

    /** Lets go of a source's controllers, as if the player had. */
    public void letGo(int source) {
        letGo(source, Midi.ALL_CHANNELS, ExpressiveController::restMessage, true);
    }

    /**
     * Puts a source's controllers as they are at power-on. The set-up, such as the bend range, is reset only on the
     * channels in {@code own}, as bits, and in the source's MPE zones.
     */
    void reset(int source, int own) {
        int channels = own | sources.roles(source).zones.zoneChannels();
        letGo(source, Midi.ALL_CHANNELS, ExpressiveController::powerOnMessage, true);
        restart(source, channels);
        setups.reset(channels, sources.zonesOfOthers(source) == 0);
    }

    /** Resets the controllers of the channels that a message is about to take into an MPE zone or out of one. */
    void prepareZone(int source, int message) {
        MpeZones zones = sources.roles(source).zones;
        int changed = zones.channelsChangedBy(message);
        if (changed != 0) {
            letGo(source, changed, ExpressiveController::powerOnMessage, true);
            restart(source, changed);
        }
        if (sources.isOnAnsweredChannel(source, message)) {
            setups.prepareZone(message, zones);
        }
    }

    /**
     * Treats some channels, given as bits, as never played. Their notes have been ended, so no delayed controller or
     * set-up waits for an answer any longer.
     */
    private void restart(int source, int channels) {
        keyboard.playedChannels &= ~channels;
        setups.flush();
        expression.skipAhead(channels);
        if (sources.roles(source).zones.zoneChannels() != 0) {
            sharedBend.rest();
        }
        mpe.resetChannels(channels);
    }

    /** Returns the channels on which any other source holds a pedal or a wheel, as bits. */
    int heldByOthers(int source) {
        int channels = 0;
        for (int index = 0; index < holders.length; index++) {
            channels |= (holders[index] & ~(1L << source)) == 0 ? 0 : 1 << (index / CONTROLLERS);
        }
        return channels;
    }

    /**
     * Gives the message that puts a controller back, such as to its rest, or 0 if the controller is to be left alone.
     */
    private interface RestMessage {
        int of(ExpressiveController controller, int channel);
    }

    private void letGo(int source, int channels, RestMessage restMessage, boolean forPlayerToo) {
        for (int index = 0; index < holders.length; index++) {
            int channel = index / CONTROLLERS;
            int rest = restMessage.of(ExpressiveController.ALL[index % CONTROLLERS], channel);
            if ((channels >> channel & 1) == 1
                    && rest != 0
                    && lastMessages[index][source] != 0
                    && lastMessages[index][source] != rest) {
                move(source, rest, forPlayerToo);
            }
        }
    }

    public int scheduled() {
        return expression.scheduledCount() + setups.scheduledCount();
    }

    /**
     * Plays the controllers that are due in the next slot. Call this after the slot's note-offs and before its
     * note-ons.
     */
    public void playSlot() {
        setups.sendUntil(state.nextSlot);
        expression.playSlot();
        mpe.playSlot();
    }

    /** Sends a new program's channels the controllers and set-up that the player sent before that program began. */
    public void catchUp() {
        setups.catchUp();
        expression.catchUp(state.answeringProgram());
    }

    /** Puts the counterpart's controllers to rest. */
    public void silence() {
        setups.flush();
        expression.silence();
    }

    /** Sends at once whatever was waiting for its slot. Call this after a jump on the grid. */
    public void skipAhead() {
        setups.flush();
        expression.skipAhead();
    }
}
