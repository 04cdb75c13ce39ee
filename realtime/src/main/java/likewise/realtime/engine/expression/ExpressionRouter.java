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
public final class ExpressionRouter {
    /** What to do with a controller's new value when the same controller already has one waiting in that slot. */
    private enum OnCollision {
        /** The new value replaces the waiting one. */
        REPLACE,

        /** The new value replaces the waiting one, except that a pedal's press is added after a waiting lift. */
        KEEP_LIFT,
        /** The new value belongs before the waiting one, which would override it, so the new value is dropped. */
        KEEP_EXISTING
    }

    private static final int CONTROLLER_COUNT = ExpressiveController.ALL.length;
    private static final int CAPACITY = 8192;

    /** The extra, seventeenth channel under which the moves given to {@link #playShared} are kept. */
    public static final int SHARED_CHANNEL = Midi.CHANNELS;

    public final PhraseControllers phraseControllers;
    public final Sustain sustain;
    private final EngineState state;
    private final DelayLine waiting = new DelayLine(CAPACITY);
    /**
     * The player's latest message for each controller, or 0 if there has been none. This array and those below are
     * indexed by channel * {@link #CONTROLLER_COUNT} + the controller's index.
     */
    private final int[] played = new int[(SHARED_CHANNEL + 1) * CONTROLLER_COUNT];

    /** Whether each of the player's controllers is for the layers that keep their notes' channels. */
    private final boolean[] forSameChannel = new boolean[played.length];

    /** Whether each of the player's controllers is for the layers that have a channel of their own. */
    private final boolean[] forOwnChannel = new boolean[played.length];

    /** The latest message sent for each of the counterpart's controllers, or 0 if there has been none. */
    private final int[] sent = new int[played.length];
    /** For each of the counterpart's controllers, the index of the player's controller that it follows. */
    private final int[] followedIndex = new int[played.length];

    /** For each of the counterpart's controllers, how many moves are waiting. */
    private final int[] waitingCounts = new int[played.length];

    private final IntPredicate isSkipped = this::isSkipped;
    private int skippedChannels;
    private int channelsSent;

    public ExpressionRouter(EngineState state) {
        this.state = state;
        phraseControllers = new PhraseControllers(state, this);
        sustain = new Sustain(state);
    }

    /** Returns how many moves are waiting to be sent. */
    public int scheduledCount() {
        return waiting.entries.size() + phraseControllers.scheduled.entries.size();
    }

    /**
     * Takes the player's move of a {@link ExpressiveController}, and sends or schedules it for each layer.
     *
     * @param toSameChannel whether the move is for the layers that keep their notes' channels
     * @param toOwnChannel whether the move is for the layers that have a channel of their own
     */
    public void play(int message, Program program, boolean toSameChannel, boolean toOwnChannel) {
        play(Midi.channel(message), message, program, toSameChannel, toOwnChannel);
    }

    /**
     * Takes a move that stands for several channels, such as a zone's combined bend, for the layers with their own
     * channel.
     */
    public void playShared(int message, Program program) {
        play(SHARED_CHANNEL, message, program, false, true);
    }

    private void play(int playerChannel, int message, Program program, boolean toSameChannel, boolean toOwnChannel) {
        int controllerIndex = ExpressiveController.indexOf(message);
        int index = playerChannel * CONTROLLER_COUNT + controllerIndex;
        int before = played[index] != 0
                ? played[index]
                : ExpressiveController.ALL[controllerIndex].resetMessage(Midi.channel(message));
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
            int moved = Midi.withChannel(message, channel);
            followedIndex[channel * CONTROLLER_COUNT + controllerIndex] = index;
            int movedBefore = before == 0 ? moved : Midi.withChannel(before, channel);
            ControllerMap map = output.map(state.bars.window());
            if (map == null) {
                send(moved, channel == playerChannel);
            } else if (state.bars.window().kind() == Window.Kind.PHRASE) {
                phraseControllers.record(map, moved, movedBefore);
            } else {
                delay(map, moved, movedBefore);
            }
        }
    }

    private boolean reaches(int index, Program.Output output) {
        return output.last().channel() == Program.SAME_CHANNEL ? forSameChannel[index] : forOwnChannel[index];
    }

    /** Schedules key pressure for a pitch of the answer, at the time to which the map moves the present moment. */
    public void scheduleKeyPressure(ControllerMap map, int message) {
        schedule(state.answerSlot(map, state.slotInWindow(state.nextSlot - 1)), message, OnCollision.REPLACE);
    }

    /**
     * Schedules a move at the time to which the map moves the present moment. {@code before} is the value that it
     * replaced.
     */
    private void delay(ControllerMap map, int message, int before) {
        long slot = state.answerSlot(map, state.slotInWindow(state.nextSlot - 1));
        if (map.stretch() < 0) {
            // A retrograde opens with the window's last value, undoes each move in turn, and ends by restoring the last
            // value.
            schedule(state.answerSlot(map, state.windowSlots(state.nextSlot - 1)), message, OnCollision.REPLACE);
            schedule(slot, before, OnCollision.KEEP_EXISTING);
            schedule(state.answerSlot(map, 0), message, OnCollision.REPLACE);
        } else {
            // A pedal that lifts and falls again within one slot must still lift.
            schedule(
                    slot, message, Midi.isControl(message, Midi.SUSTAIN) ? OnCollision.KEEP_LIFT : OnCollision.REPLACE);
        }
    }

    /** Schedules a message for a slot, or sends it at once if that slot has passed. */
    private void schedule(long slot, int message, OnCollision onCollision) {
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
        if (existing != null && onCollision == OnCollision.KEEP_EXISTING) {
            return;
        }
        if (existing != null
                && !(onCollision == OnCollision.KEEP_LIFT
                        && Midi.data2(existing.message) < 64
                        && Midi.data2(message) >= 64)) {
            existing.message = message;
        } else if (waiting.add((double) slot, message, onCollision == OnCollision.KEEP_EXISTING)) {
            countWaiting(message, 1);
        }
    }

    /** Returns whether two messages move the same controller on the same channel, or the pressure of the same key. */
    static boolean isSameController(int a, int b) {
        boolean numbered = Midi.command(a) == Midi.CONTROL || Midi.command(a) == Midi.KEY_PRESSURE;
        return Midi.status(a) == Midi.status(b) && (!numbered || Midi.data1(a) == Midi.data1(b));
    }

    /** Adjusts the count of a controller's waiting moves. A controller is not put to rest while it has any. */
    void countWaiting(int message, int delta) {
        int controllerIndex = ExpressiveController.indexOf(message);
        if (controllerIndex >= 0) {
            waitingCounts[Midi.channel(message) * CONTROLLER_COUNT + controllerIndex] += delta;
        }
    }

    /** Sends a message to the counterpart, unless its controller has that value already. */
    private void send(int message, boolean isCopy) {
        int controllerIndex = ExpressiveController.indexOf(message);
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

    /** Sends the moves that are due in the slot that is being played. */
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

    /**
     * Puts to rest each controller that the player has let go of, if no waiting move will. One can be left away from
     * its rest when a layer's channel or timing changes.
     */
    public void restReleasedControllers() {
        for (int channels = channelsSent; channels != 0; channels &= channels - 1) {
            int channel = Integer.numberOfTrailingZeros(channels);
            for (int controllerIndex = 0; controllerIndex < CONTROLLER_COUNT; controllerIndex++) {
                int index = channel * CONTROLLER_COUNT + controllerIndex;
                ExpressiveController controller = ExpressiveController.ALL[controllerIndex];
                if (controller.isAwayFromRest(sent[index])
                        && !controller.isAwayFromRest(played[followedIndex[index]])
                        && waitingCounts[index] == 0) {
                    send(controller.restMessage(channel), false);
                }
            }
        }
    }

    /** Gives a new program's channels the controller values that the player set before the program began. */
    public void catchUp(Program program) {
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if (sustain.needsResending(channel)) {
                sustain.send(
                        sent[
                                channel * CONTROLLER_COUNT
                                        + ExpressiveController.indexOf(Midi.control(0, Midi.SUSTAIN, 0))],
                        true);
            }
        }
        for (Program.Output output : program.outputs) {
            for (int index = 0; index < played.length; index++) {
                if (played[index] != 0 && reaches(index, output)) {
                    int channel = output.last().channelFor(played[index]);
                    int target = channel * CONTROLLER_COUNT + index % CONTROLLER_COUNT;
                    ExpressiveController controller = ExpressiveController.ALL[index % CONTROLLER_COUNT];
                    boolean needsSending = controller.restMessage(channel) == 0
                            ? sent[target] == 0
                                    || (followedIndex[target] == index && output.map(state.bars.window()) == null)
                            : controller.isAwayFromRest(played[index]) && !controller.isAwayFromRest(sent[target]);
                    if (needsSending && waitingCounts[target] == 0) {
                        followedIndex[target] = index;
                        send(Midi.withChannel(played[index], channel), target == index);
                    }
                }
            }
        }
    }

    /** Drops the waiting moves, and puts the counterpart's controllers to rest. */
    public void silence() {
        phraseControllers.clear();
        waiting.entries.clear();
        Arrays.fill(waitingCounts, 0);
        for (int index = 0; index < sent.length; index++) {
            if (ExpressiveController.ALL[index % CONTROLLER_COUNT].isAwayFromRest(sent[index])) {
                send(ExpressiveController.ALL[index % CONTROLLER_COUNT].restMessage(index / CONTROLLER_COUNT), false);
            }
        }
    }

    /** Drops the moves that wait for a slot, and brings their controllers to where the player's are now. */
    public void skipAhead() {
        if (waiting.entries.size() == 0) {
            return;
        }
        waiting.entries.clear();
        for (int index = 0; index < sent.length; index++) {
            if (waitingCounts[index] > 0 && played[followedIndex[index]] != 0) {
                send(Midi.withChannel(played[followedIndex[index]], index / CONTROLLER_COUNT), false);
            }
            waitingCounts[index] = 0;
        }
    }

    /**
     * Drops the waiting moves that come from some of the player's channels, given as bits, and brings their controllers
     * to where the player's are now. The moves of a phrase are dropped too.
     */
    public void skipAhead(int channels) {
        skippedChannels = channels;
        waiting.removeIf(isSkipped);
        phraseControllers.removeIf(isSkipped);
        for (int index = 0; index < sent.length; index++) {
            if ((channels >> (followedIndex[index] / CONTROLLER_COUNT) & 1) == 1
                    && (sent[index] != 0 || waitingCounts[index] > 0)) {
                waitingCounts[index] = 0;
                send(Midi.withChannel(played[followedIndex[index]], index / CONTROLLER_COUNT), false);
            }
        }
    }

    private boolean isSkipped(int message) {
        int controllerIndex = ExpressiveController.indexOf(message);
        int channel = controllerIndex < 0
                ? Midi.channel(message)
                : followedIndex[Midi.channel(message) * CONTROLLER_COUNT + controllerIndex] / CONTROLLER_COUNT;
        return (skippedChannels >> channel & 1) == 1;
    }
}
