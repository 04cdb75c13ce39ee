package likewise.realtime.engine.expression;

import java.util.Arrays;
import java.util.function.IntPredicate;
import likewise.midi.Midi;
import likewise.music.Window;
import likewise.pattern.ControllerMap;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;

/**
 * Carries pedals, wheels and pressure to the counterpart. Where notes move in time, a controller moves with them, so a
 * bend stays on the note that was bent. Whatever changes meanwhile, a controller that the player has let go of comes to
 * rest.
 */
public final class Expression {
    /** What a value does to one that its controller has in the same slot already. */
    private enum Placing {
        REPLACE,
        KEEP_LIFT,
        /** It comes before that one, and so is dropped. */
        FIRST
    }

    private static final int COUNT = Controller.ALL.length;
    private static final int CAPACITY = 8192;

    /** In place of a channel: what {@link #playShared} takes. */
    public static final int SHARED = Midi.CHANNELS;

    public final PhraseControllers phrase;
    public final Sustain sustain;
    private final EngineState state;
    private final DelayLine waiting = new DelayLine(CAPACITY);
    /** These are indexed by channel * COUNT + controller. A message of 0 means none yet. */
    private final int[] played = new int[(SHARED + 1) * COUNT];

    private final boolean[] forSameChannel = new boolean[played.length];
    private final boolean[] forOwnChannel = new boolean[played.length];
    private final int[] sent = new int[played.length];
    /** The index in {@code played} that each sent controller follows. */
    private final int[] follows = new int[played.length];

    private final int[] waitingCount = new int[played.length];
    private final IntPredicate isSkipped = this::isSkipped;
    private int skipping;
    private int channelsSent;

    public Expression(EngineState state) {
        this.state = state;
        phrase = new PhraseControllers(state, this);
        sustain = new Sustain(state);
    }

    public int scheduled() {
        return waiting.entries.size() + phrase.answered.entries.size();
    }

    /**
     * Takes a move of one of {@link Controller}.
     *
     * @param toSameChannel whether it is for the layers that keep their notes' channels
     * @param toOwnChannel whether it is for those with a channel of their own
     */
    public void play(int message, Program program, boolean toSameChannel, boolean toOwnChannel) {
        play(Midi.channel(message), message, program, toSameChannel, toOwnChannel);
    }

    /** Takes a move that stands for several channels', for the layers with a channel of their own. */
    public void playShared(int message, Program program) {
        play(SHARED, message, program, false, true);
    }

    private void play(int own, int message, Program program, boolean toSameChannel, boolean toOwnChannel) {
        int kind = Controller.indexOf(message);
        int index = own * COUNT + kind;
        int before = played[index] != 0 ? played[index] : Controller.ALL[kind].reset(Midi.channel(message));
        played[index] = message;
        forSameChannel[index] = toSameChannel;
        forOwnChannel[index] = toOwnChannel;
        if (Midi.isControl(message, Midi.SUSTAIN)) {
            sustain.hear(toSameChannel ? message : Midi.control(own, Midi.SUSTAIN, 0));
        }
        for (Program.Output output : program.outputs) {
            if (!reaches(index, output)) {
                continue;
            }
            int channel = output.last().channelFor(message);
            int moved = Midi.onChannel(message, channel);
            follows[channel * COUNT + kind] = index;
            int was = before == 0 ? moved : Midi.onChannel(before, channel);
            ControllerMap map = output.map(state.bars.window());
            if (map == null) {
                send(moved, channel == own);
            } else if (state.bars.window().kind() == Window.Kind.PHRASE) {
                phrase.move(map, moved, was);
            } else {
                delay(map, moved, was);
            }
        }
    }

    private boolean reaches(int index, Program.Output output) {
        return output.last().channel() == Program.SAME_CHANNEL ? forSameChannel[index] : forOwnChannel[index];
    }

    /** Sends a key's pressure to a pitch that will answer it, in its time. */
    public void pressLater(ControllerMap map, int message) {
        put(state.answerSlot(map, state.place(state.nextSlot - 1)), message, Placing.REPLACE);
    }

    private void delay(ControllerMap map, int message, int before) {
        long slot = state.answerSlot(map, state.place(state.nextSlot - 1));
        if (map.stretch() < 0) {
            // The answer opens with the window's last value, undoes each move in turn, and hands on the last again.
            put(state.answerSlot(map, state.windowLength(state.nextSlot - 1)), message, Placing.REPLACE);
            put(slot, before, Placing.FIRST);
            put(state.answerSlot(map, 0), message, Placing.REPLACE);
        } else {
            // A pedal that lifts and falls again within one slot must still lift.
            put(slot, message, Midi.isControl(message, Midi.SUSTAIN) ? Placing.KEEP_LIFT : Placing.REPLACE);
        }
    }

    private void put(long slot, int message, Placing placing) {
        if (slot < state.nextSlot) {
            send(message, false);
            return;
        }

        DelayLine.Entry same = null;
        for (int i = 0; i < waiting.entries.size(); i++) {
            DelayLine.Entry entry = waiting.entries.get(i);
            same = entry.time == slot
                            && isSameController(entry.message, message)
                            && (same == null || entry.order > same.order)
                    ? entry
                    : same;
        }
        if (same != null && placing == Placing.FIRST) {
            return;
        }
        if (same != null
                && !(placing == Placing.KEEP_LIFT && Midi.data2(same.message) < 64 && Midi.data2(message) >= 64)) {
            same.message = message;
        } else if (waiting.add((double) slot, message, placing == Placing.FIRST)) {
            count(message, 1);
        }
    }

    static boolean isSameController(int a, int b) {
        boolean numbered = Midi.command(a) == Midi.CONTROL || Midi.command(a) == Midi.KEY_PRESSURE;
        return Midi.status(a) == Midi.status(b) && (!numbered || Midi.data1(a) == Midi.data1(b));
    }

    /** A controller with moves that are waiting is not put to rest meanwhile. */
    void count(int message, int change) {
        int kind = Controller.indexOf(message);
        if (kind >= 0) {
            waitingCount[Midi.channel(message) * COUNT + kind] += change;
        }
    }

    private void send(int message, boolean isCopy) {
        int kind = Controller.indexOf(message);
        if (kind >= 0) {
            int index = Midi.channel(message) * COUNT + kind;
            if (sent[index] == message) {
                return;
            }
            sent[index] = message;
            channelsSent |= 1 << Midi.channel(message);
        }
        if (Midi.isControl(message, Midi.SUSTAIN)) {
            sustain.send(message, isCopy);
        } else {
            state.sendCounterpart(message, isCopy);
        }
    }

    public void playSlot() {
        while (waiting.entries.due() <= state.nextSlot) {
            sendNext(waiting);
        }
    }

    void sendNext(DelayLine line) {
        int message = line.take();
        count(message, -1);
        send(message, false);
    }

    /** Puts to rest what the player has let go of and nothing waiting will, as after a change of channel or timing. */
    public void settle() {
        for (int channels = channelsSent; channels != 0; channels &= channels - 1) {
            int channel = Integer.numberOfTrailingZeros(channels);
            for (int kind = 0; kind < COUNT; kind++) {
                int index = channel * COUNT + kind;
                Controller controller = Controller.ALL[kind];
                if (controller.isActive(sent[index])
                        && !controller.isActive(played[follows[index]])
                        && waitingCount[index] == 0) {
                    send(controller.rest(channel), false);
                }
            }
        }
    }

    /** Gives a new program's channels what the player set before it began. */
    public void catchUp(Program program) {
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if (sustain.isMisplaced(channel)) {
                sustain.send(sent[channel * COUNT + Controller.indexOf(Midi.control(0, Midi.SUSTAIN, 0))], true);
            }
        }
        for (Program.Output output : program.outputs) {
            for (int index = 0; index < played.length; index++) {
                if (played[index] != 0 && reaches(index, output)) {
                    int channel = output.last().channelFor(played[index]);
                    int target = channel * COUNT + index % COUNT;
                    Controller controller = Controller.ALL[index % COUNT];
                    boolean matters = controller.rest(channel) == 0
                            ? sent[target] == 0 || (follows[target] == index && output.map(state.bars.window()) == null)
                            : controller.isActive(played[index]) && !controller.isActive(sent[target]);
                    if (matters && waitingCount[target] == 0) {
                        follows[target] = index;
                        send(Midi.onChannel(played[index], channel), target == index);
                    }
                }
            }
        }
    }

    /** Drops what is waiting and puts the counterpart's controllers to rest. */
    public void silence() {
        phrase.clear();
        waiting.entries.clear();
        Arrays.fill(waitingCount, 0);
        for (int index = 0; index < sent.length; index++) {
            if (Controller.ALL[index % COUNT].isActive(sent[index])) {
                send(Controller.ALL[index % COUNT].rest(index / COUNT), false);
            }
        }
    }

    /** Drops what is waiting, and brings the counterpart's controllers to where the player's are. */
    public void skipAhead() {
        if (waiting.entries.size() == 0) {
            return;
        }
        waiting.entries.clear();
        for (int index = 0; index < sent.length; index++) {
            if (waitingCount[index] > 0 && played[follows[index]] != 0) {
                send(Midi.onChannel(played[follows[index]], index / COUNT), false);
            }
            waitingCount[index] = 0;
        }
    }

    /** The same for the controllers that follow some of the player's channels, as bits, in a phrase too. */
    public void skipAhead(int channels) {
        skipping = channels;
        waiting.drop(isSkipped);
        phrase.drop(isSkipped);
        for (int index = 0; index < sent.length; index++) {
            if ((channels >> (follows[index] / COUNT) & 1) == 1 && (sent[index] != 0 || waitingCount[index] > 0)) {
                waitingCount[index] = 0;
                send(Midi.onChannel(played[follows[index]], index / COUNT), false);
            }
        }
    }

    private boolean isSkipped(int message) {
        int kind = Controller.indexOf(message);
        int channel = kind < 0 ? Midi.channel(message) : follows[Midi.channel(message) * COUNT + kind] / COUNT;
        return (skipping >> channel & 1) == 1;
    }
}
