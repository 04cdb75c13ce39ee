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
        KEEP_EXISTING
    }

    private static final int CONTROLLER_COUNT = Controller.ALL.length;
    private static final int CAPACITY = 8192;

    /** In place of a channel: what {@link #playShared} takes. */
    public static final int SHARED = Midi.CHANNELS;

    public final PhraseControllers phrase;
    public final Sustain sustain;
    private final EngineState state;
    private final DelayLine waiting = new DelayLine(CAPACITY);
    /** These are indexed by channel * COUNT + controller. A message of 0 means none yet. */
    private final int[] played = new int[(SHARED + 1) * CONTROLLER_COUNT];

    private final boolean[] forSameChannel = new boolean[played.length];
    private final boolean[] forOwnChannel = new boolean[played.length];
    private final int[] sent = new int[played.length];
    /** The index in {@code played} that each sent controller follows. */
    private final int[] followedIndex = new int[played.length];

    private final int[] waitingCounts = new int[played.length];
    private final IntPredicate isSkipped = this::isSkipped;
    private int skippedChannels;
    private int channelsSent;

    public Expression(EngineState state) {
        this.state = state;
        phrase = new PhraseControllers(state, this);
        sustain = new Sustain(state);
    }

    public int scheduled() {
        return waiting.entries.size() + phrase.scheduled.entries.size();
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

    private void play(int playerChannel, int message, Program program, boolean toSameChannel, boolean toOwnChannel) {
        int controllerIndex = Controller.indexOf(message);
        int index = playerChannel * CONTROLLER_COUNT + controllerIndex;
        int before = played[index] != 0 ? played[index] : Controller.ALL[controllerIndex].reset(Midi.channel(message));
        played[index] = message;
        forSameChannel[index] = toSameChannel;
        forOwnChannel[index] = toOwnChannel;
        if (Midi.isControl(message, Midi.SUSTAIN)) {
            sustain.hear(toSameChannel ? message : Midi.control(playerChannel, Midi.SUSTAIN, 0));
        }
        for (Program.Output output : program.outputs) {
            if (!reaches(index, output)) {
                continue;
            }
            int channel = output.last().channelFor(message);
            int moved = Midi.onChannel(message, channel);
            followedIndex[channel * CONTROLLER_COUNT + controllerIndex] = index;
            int movedBefore = before == 0 ? moved : Midi.onChannel(before, channel);
            ControllerMap map = output.map(state.bars.window());
            if (map == null) {
                send(moved, channel == playerChannel);
            } else if (state.bars.window().kind() == Window.Kind.PHRASE) {
                phrase.record(map, moved, movedBefore);
            } else {
                delay(map, moved, movedBefore);
            }
        }
    }

    private boolean reaches(int index, Program.Output output) {
        return output.last().channel() == Program.SAME_CHANNEL ? forSameChannel[index] : forOwnChannel[index];
    }

    /** Sends a key's pressure to a pitch that will answer it, in its time. */
    public void pressLater(ControllerMap map, int message) {
        schedule(state.answerSlot(map, state.place(state.nextSlot - 1)), message, Placing.REPLACE);
    }

    private void delay(ControllerMap map, int message, int before) {
        long slot = state.answerSlot(map, state.place(state.nextSlot - 1));
        if (map.stretch() < 0) {
            // The answer opens with the window's last value, undoes each move in turn, and hands on the last again.
            schedule(state.answerSlot(map, state.windowLength(state.nextSlot - 1)), message, Placing.REPLACE);
            schedule(slot, before, Placing.KEEP_EXISTING);
            schedule(state.answerSlot(map, 0), message, Placing.REPLACE);
        } else {
            // A pedal that lifts and falls again within one slot must still lift.
            schedule(slot, message, Midi.isControl(message, Midi.SUSTAIN) ? Placing.KEEP_LIFT : Placing.REPLACE);
        }
    }

    private void schedule(long slot, int message, Placing onCollision) {
        if (slot < state.nextSlot) {
            send(message, false);
            return;
        }

        DelayLine.Entry existing = null;
        for (int i = 0; i < waiting.entries.size(); i++) {
            DelayLine.Entry entry = waiting.entries.get(i);
            existing = entry.time == slot
                            && isSameController(entry.message, message)
                            && (existing == null || entry.order > existing.order)
                    ? entry
                    : existing;
        }
        if (existing != null && onCollision == Placing.KEEP_EXISTING) {
            return;
        }
        if (existing != null
                && !(onCollision == Placing.KEEP_LIFT
                        && Midi.data2(existing.message) < 64
                        && Midi.data2(message) >= 64)) {
            existing.message = message;
        } else if (waiting.add((double) slot, message, onCollision == Placing.KEEP_EXISTING)) {
            countWaiting(message, 1);
        }
    }

    static boolean isSameController(int a, int b) {
        boolean numbered = Midi.command(a) == Midi.CONTROL || Midi.command(a) == Midi.KEY_PRESSURE;
        return Midi.status(a) == Midi.status(b) && (!numbered || Midi.data1(a) == Midi.data1(b));
    }

    /** A controller with moves that are waiting is not put to rest meanwhile. */
    void countWaiting(int message, int delta) {
        int controllerIndex = Controller.indexOf(message);
        if (controllerIndex >= 0) {
            waitingCounts[Midi.channel(message) * CONTROLLER_COUNT + controllerIndex] += delta;
        }
    }

    private void send(int message, boolean isCopy) {
        int controllerIndex = Controller.indexOf(message);
        if (controllerIndex >= 0) {
            int index = Midi.channel(message) * CONTROLLER_COUNT + controllerIndex;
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
        countWaiting(message, -1);
        send(message, false);
    }

    /** Puts to rest what the player has let go of and nothing waiting will, as after a change of channel or timing. */
    public void settle() {
        for (int channels = channelsSent; channels != 0; channels &= channels - 1) {
            int channel = Integer.numberOfTrailingZeros(channels);
            for (int controllerIndex = 0; controllerIndex < CONTROLLER_COUNT; controllerIndex++) {
                int index = channel * CONTROLLER_COUNT + controllerIndex;
                Controller controller = Controller.ALL[controllerIndex];
                if (controller.isActive(sent[index])
                        && !controller.isActive(played[followedIndex[index]])
                        && waitingCounts[index] == 0) {
                    send(controller.rest(channel), false);
                }
            }
        }
    }

    /** Gives a new program's channels what the player set before it began. */
    public void catchUp(Program program) {
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if (sustain.needsResending(channel)) {
                sustain.send(
                        sent[channel * CONTROLLER_COUNT + Controller.indexOf(Midi.control(0, Midi.SUSTAIN, 0))], true);
            }
        }
        for (Program.Output output : program.outputs) {
            for (int index = 0; index < played.length; index++) {
                if (played[index] != 0 && reaches(index, output)) {
                    int channel = output.last().channelFor(played[index]);
                    int target = channel * CONTROLLER_COUNT + index % CONTROLLER_COUNT;
                    Controller controller = Controller.ALL[index % CONTROLLER_COUNT];
                    boolean needsSending = controller.rest(channel) == 0
                            ? sent[target] == 0
                                    || (followedIndex[target] == index && output.map(state.bars.window()) == null)
                            : controller.isActive(played[index]) && !controller.isActive(sent[target]);
                    if (needsSending && waitingCounts[target] == 0) {
                        followedIndex[target] = index;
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
        Arrays.fill(waitingCounts, 0);
        for (int index = 0; index < sent.length; index++) {
            if (Controller.ALL[index % CONTROLLER_COUNT].isActive(sent[index])) {
                send(Controller.ALL[index % CONTROLLER_COUNT].rest(index / CONTROLLER_COUNT), false);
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
            if (waitingCounts[index] > 0 && played[followedIndex[index]] != 0) {
                send(Midi.onChannel(played[followedIndex[index]], index / CONTROLLER_COUNT), false);
            }
            waitingCounts[index] = 0;
        }
    }

    /** The same for the controllers that follow some of the player's channels, as bits, in a phrase too. */
    public void skipAhead(int channels) {
        skippedChannels = channels;
        waiting.removeIf(isSkipped);
        phrase.removeIf(isSkipped);
        for (int index = 0; index < sent.length; index++) {
            if ((channels >> (followedIndex[index] / CONTROLLER_COUNT) & 1) == 1
                    && (sent[index] != 0 || waitingCounts[index] > 0)) {
                waitingCounts[index] = 0;
                send(Midi.onChannel(played[followedIndex[index]], index / CONTROLLER_COUNT), false);
            }
        }
    }

    private boolean isSkipped(int message) {
        int controllerIndex = Controller.indexOf(message);
        int channel = controllerIndex < 0
                ? Midi.channel(message)
                : followedIndex[Midi.channel(message) * CONTROLLER_COUNT + controllerIndex] / CONTROLLER_COUNT;
        return (skippedChannels >> channel & 1) == 1;
    }
}
