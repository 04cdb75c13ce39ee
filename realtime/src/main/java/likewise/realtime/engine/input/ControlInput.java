package likewise.realtime.engine.input;

import likewise.midi.Midi;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.Controller;
import likewise.realtime.engine.expression.Expression;
import likewise.realtime.engine.expression.MpeAllocator;
import likewise.realtime.engine.expression.Setups;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Zone;

/** Every channel message but those of keys. Each source has its own pedals and wheels, and cannot let go of another's. */
public final class ControlInput {
    private static final int COUNT = Controller.ALL.length;
    private static final int PORTAMENTO_FROM = 84;
    private static final int LOCAL_CONTROL = 122;
    private final EngineState state;
    private final Sources sources;
    private final Keyboard keyboard;
    private final Expression expression;
    private final MpeAllocator mpe;
    private final Setups setups;

    /** By channel * COUNT + controller: the sources that hold it away from its rest, as bits, and each one's last message. */
    private final long[] holders = new long[Midi.CHANNELS * COUNT];

    private final int[][] values = new int[holders.length][EngineState.SOURCES];

    public ControlInput(
            EngineState state, Sources sources, Keyboard keyboard, Expression expression, MpeAllocator mpe) {
        this.state = state;
        this.sources = sources;
        this.keyboard = keyboard;
        this.expression = expression;
        this.mpe = mpe;
        setups = new Setups(state);
    }

    public void play(int source, int message) {
        if (Midi.command(message) == Midi.PROGRAM
                && state.wiring.programChangePicksPreset()
                && source < EngineState.FIRST_FILE_SOURCE) {
            state.send(EventType.THRU, message);
            if (sources.isHeard(source, message)) {
                state.send(EventType.PRESET, Midi.data1(message));
            }
        } else if (Midi.command(message) == Midi.CONTROL && Midi.data1(message) >= Midi.ALL_SOUND_OFF) {
            mode(source, message);
        } else if (Controller.indexOf(message) >= 0) {
            move(source, message, true);
        } else {
            state.send(EventType.PLAYER, message);
            // These two speak of the player's next note, and of no answer.
            if (sources.isHeard(source, message)
                    && !Midi.isControl(message, Midi.VELOCITY_PREFIX)
                    && !Midi.isControl(message, PORTAMENTO_FROM)) {
                setups.play(message, state.answering(), (keyboard.playedChannels & reach(source, message)) != 0);
            }
        }
    }

    /** The channels that a message is for, as bits. */
    private int reach(int source, int message) {
        return 1 << Midi.channel(message) | sources.roles(source).zoneOfMaster(Midi.channel(message));
    }

    private void move(int source, int message, boolean forPlayerToo) {
        int kind = Controller.indexOf(message);
        int index = Midi.channel(message) * COUNT + kind;
        boolean active = Controller.ALL[kind].isActive(message);
        long others = holders[index] & ~(1L << source);
        boolean held = others != holders[index];
        holders[index] = others | (active ? 1L << source : 0);
        values[index][source] = message;
        if (!active && others != 0 && !held) {
            return;
        }
        int merged = active || others == 0 ? message : values[index][Long.numberOfTrailingZeros(others)];
        if (forPlayerToo) {
            state.send(EventType.PLAYER, merged);
        }
        boolean perNote = sources.roles(source).zoneOfMember(Midi.channel(message)) != 0
                && MpeAllocator.dimensionOf(message) >= 0;
        if (perNote) {
            mpe.move(source, message);
        }
        expression.play(merged, state.answering(), sources.isHeard(source, message), perNote);
    }

    /** A message for a whole channel is passed on unless it would reach another source's playing. */
    private void mode(int source, int message) {
        int channels = reach(source, message);
        boolean own = !keyboard.isShared(source, Midi.channel(message));
        if (Midi.data1(message) == Midi.RESET_CONTROLLERS) {
            for (int kind = 0; kind < COUNT; kind++) {
                own &= (holders[Midi.channel(message) * COUNT + kind] & ~(1L << source)) == 0;
            }
            if (own) {
                state.send(EventType.PLAYER, message);
            }
            letGo(source, channels, true, !own);
            setups.reset(message);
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
                && sources.isHeard(source, message)
                && (keyboard.playedChannels & channels) != 0) {
            // For what a pedal still holds. A layer's own channel may be sounding the answers to other keys too.
            int same = 1 << Midi.channel(message);
            for (int left = state.program.channelsFor(message) & (keyboard.held.all.size() > 0 ? same : -1);
                    left != 0;
                    left &= left - 1) {
                state.sendCounterpart(
                        Midi.onChannel(message, Integer.numberOfTrailingZeros(left)),
                        Integer.lowestOneBit(left) == same);
            }
        }
    }

    /** Lets go of a source's controllers, as if the player had. */
    public void letGo(int source) {
        letGo(source, Zone.ALL_CHANNELS, false, true);
    }

    private void letGo(int source, int channels, boolean reset, boolean forPlayerToo) {
        for (int index = 0; index < holders.length; index++) {
            Controller controller = Controller.ALL[index % COUNT];
            int channel = index / COUNT;
            int rest = reset ? controller.reset(channel) : controller.rest(channel);
            if ((channels >> channel & 1) == 1
                    && rest != 0
                    && values[index][source] != 0
                    && values[index][source] != rest) {
                move(source, rest, forPlayerToo);
            }
        }
    }

    public int scheduled() {
        return expression.scheduled() + setups.scheduled();
    }

    /** Goes between a slot's note-offs and its note-ons. */
    public void playSlot() {
        setups.sendUntil(state.nextSlot);
        expression.playSlot();
        mpe.playSlot();
    }

    /** Gives a new program's channels what the player set before it began. */
    public void catchUp() {
        setups.catchUp(state.answering());
        expression.catchUp(state.answering());
    }

    /** Puts the counterpart's controllers to rest. */
    public void silence() {
        setups.flush();
        expression.silence();
    }

    /** After a jump on the grid, nothing waits for its slot. */
    public void skipAhead() {
        setups.flush();
        expression.skipAhead();
    }
}
