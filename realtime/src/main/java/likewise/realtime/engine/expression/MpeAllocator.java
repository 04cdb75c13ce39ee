package likewise.realtime.engine.expression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.realtime.engine.state.EngineState;
import org.jspecify.annotations.Nullable;

/**
 * Gives each answer in an MPE zone a member channel that carries its key's bend, pressure and timbre, which MPE calls
 * the three dimensions. The key's own channel is used if it is free. An answer that comes later than its key has the
 * key's moves replayed, at its own speed and in its own direction.
 */
public final class MpeAllocator {
    static final int DIMENSIONS = 3;

    private static final ExpressiveController[] CONTROLLERS = {
        ExpressiveController.BEND, ExpressiveController.PRESSURE, ExpressiveController.TIMBRE
    };
    private static final int[] DEFAULTS = {
        Midi.message(Midi.BEND, 0, 64), Midi.message(Midi.PRESSURE, 0, 0), Midi.control(0, Midi.TIMBRE, 64)
    };

    /** In place of a stretch, this says that an answer follows its key's expression as it happens. */
    public static final double FOLLOW_LIVE = 0;

    /**
     * How late an answer may have begun so that a played note could go first. A replay runs this far ahead to make up
     * for it.
     */
    private static final long SLACK_NANOS = 10_000;

    /** One of the counterpart's channels. */
    private static final class Channel {
        final int[] sent = new int[DIMENSIONS];

        /**
         * The onset of the newest key that is answered here. Keys that share a channel of the player's may share this
         * one.
         */
        long newestOnsetNanos;

        /**
         * The dimensions, as bits, that the player's own MIDI has since set otherwise on this channel, so they must be
         * resent.
         */
        int overriddenDimensions;

        Keystrokes.@Nullable Keystroke keystroke;
        int noteCount;

        /** When the channel was last taken or became free. */
        long changedNanos;

        /** How many times as long as its key the answer is. It is negative for a retrograde, or else {@link #FOLLOW_LIVE}. */
        double stretch;

        /**
         * The number of a move in the history: the last one replayed going forward, or the next to undo going backward.
         */
        long cursor;
    }

    private final EngineState state;
    private final MpeHistory history = new MpeHistory();
    private final Channel[] channels = new Channel[Midi.CHANNELS];

    /** The player's latest message for each source, channel and dimension, or 0 if there has been none. */
    private final int[] played = new int[EngineState.SOURCES * Midi.CHANNELS * DIMENSIONS];

    /** The keys on member channels that are down. Keys that have gone up stay here until the next key goes down. */
    private final Keystrokes.Keystroke[] keystrokes = new Keystrokes.Keystroke[Midi.NOTE_INDEXES + 1];

    private int keystrokeCount;

    private int soundingNotes;

    public MpeAllocator(EngineState state) {
        this.state = state;
        Arrays.setAll(channels, i -> new Channel());
    }

    /** Returns the dimension that a message moves: 0 for bend, 1 for pressure, 2 for timbre, or -1 for none. */
    public static int dimensionOf(int message) {
        for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
            if (CONTROLLERS[dimension].isMovedBy(message)) {
                return dimension;
            }
        }
        return -1;
    }

    /** Notes a key that goes down on a member channel, with the expression that its channel has now. */
    public void keyDown(Keystrokes.Keystroke keystroke) {
        int channelIndex = keystroke.source * Midi.CHANNELS + keystroke.channel;
        int kept = 0;
        for (int i = 0; i < keystrokeCount; i++) {
            if (keystrokes[i].down && keystrokes[i].zoneMembers != 0 && !keystrokes[i].equals(keystroke)) {
                keystrokes[kept++] = keystrokes[i];
            }
        }
        keystrokes[kept] = keystroke;
        keystrokeCount = kept + 1;
        System.arraycopy(played, channelIndex * DIMENSIONS, keystroke.initialExpression, 0, DIMENSIONS);
        System.arraycopy(keystroke.initialExpression, 0, keystroke.latestExpression, 0, DIMENSIONS);
    }

    private static boolean isDown(Keystrokes.Keystroke keystroke, int source, int channel) {
        return keystroke.down
                && keystroke.zoneMembers != 0
                && keystroke.source == source
                && keystroke.channel == channel;
    }

    private boolean hasKeyDown(int source, int channel, long struckByNanos) {
        for (int i = 0; i < keystrokeCount; i++) {
            if (isDown(keystrokes[i], source, channel) && keystrokes[i].onsetNanos <= struckByNanos) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns whether a channel's answers move live with one of the player's channels. They do until every key there
     * that was struck no later than their own is up.
     */
    private boolean followsChannel(Channel channel, int source, int playerChannel) {
        Keystrokes.Keystroke keystroke = channel.keystroke;
        return channel.noteCount > 0
                && channel.stretch == FOLLOW_LIVE
                && keystroke != null
                && keystroke.source == source
                && keystroke.channel == playerChannel
                && hasKeyDown(source, playerChannel, channel.newestOnsetNanos);
    }

    /**
     * Takes the player's bend, pressure or timbre on a member channel. It is recorded, and sent to the answers that
     * follow live.
     */
    public void move(int source, int message) {
        int dimension = dimensionOf(message);
        int playerChannel = Midi.channel(message);
        played[(source * Midi.CHANNELS + playerChannel) * DIMENSIONS + dimension] = message;
        for (int i = 0; i < keystrokeCount; i++) {
            if (isDown(keystrokes[i], source, playerChannel)) {
                history.add(state.nanos, keystrokes[i], dimension, message);
            }
        }
        for (int number = 0; number < channels.length; number++) {
            if (followsChannel(channels[number], source, playerChannel)) {
                send(number, dimension, message, number == playerChannel);
            }
        }
        channels[playerChannel].overriddenDimensions |=
                channels[playerChannel].sent[dimension] == message ? 0 : 1 << dimension;
    }

    /**
     * Returns the channel for an answer that starts now, after sending it the expression that the answer starts with.
     *
     * @param stretchOrLive how many times as long as its key the answer is, negative for a retrograde, or {@link #FOLLOW_LIVE}
     */
    public int acquireChannel(Keystrokes.Keystroke keystroke, double stretchOrLive) {
        double stretch = stretchOrLive == 1 && keystroke.onsetNanos == state.nanos ? FOLLOW_LIVE : stretchOrLive;
        int number = chooseChannel(keystroke, stretch);
        Channel channel = channels[number];
        soundingNotes++;
        if (followsChannel(channel, keystroke.source, keystroke.channel)) {
            channel.newestOnsetNanos = Math.max(channel.newestOnsetNanos, keystroke.onsetNanos);
        }
        if (channel.noteCount++ == 0) {
            channel.keystroke = keystroke;
            channel.newestOnsetNanos = keystroke.onsetNanos;
            channel.stretch = stretch;
            channel.changedNanos = state.nanos;
            channel.cursor = stretch < 0 ? keystroke.lastMove : MpeHistory.NONE;
            boolean copy = stretch == FOLLOW_LIVE && keystroke.down && number == keystroke.channel;
            for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
                int message = (stretch > 0 ? keystroke.initialExpression : keystroke.latestExpression)[dimension];
                if (message != 0 || channel.sent[dimension] != 0) {
                    send(number, dimension, message, copy && message != 0);
                }
            }
        }
        return number;
    }

    /**
     * Chooses a member channel for an answer. One that has this key's answers with the same timing is best. Next comes
     * one that is free or follows the key's channel: the key's own first, and one with another key down last. Failing
     * those, the channel that was taken longest ago is shared.
     */
    private int chooseChannel(Keystrokes.Keystroke keystroke, double stretch) {
        int best = keystroke.channel;
        int bestPenalty = Integer.MAX_VALUE;
        for (int left = keystroke.zoneMembers; left != 0; left &= left - 1) {
            int number = Integer.numberOfTrailingZeros(left);
            Channel channel = channels[number];
            if (channel.noteCount > 0
                    && keystroke.equals(channel.keystroke)
                    && channel.stretch == stretch
                    && (stretch == FOLLOW_LIVE || channel.changedNanos == state.nanos)) {
                return number;
            }
            boolean isOwnChannel = number == keystroke.channel;
            boolean follows = stretch == FOLLOW_LIVE && keystroke.down;
            boolean inTheWay = hasKeyDown(keystroke.source, number, state.nanos) && !(isOwnChannel && follows);
            boolean fits =
                    channel.noteCount == 0 || (follows && followsChannel(channel, keystroke.source, keystroke.channel));
            int penalty = !fits ? 3 : inTheWay ? 2 : isOwnChannel ? 0 : 1;
            if (penalty < bestPenalty
                    || (penalty == bestPenalty && channel.changedNanos < channels[best].changedNanos)) {
                best = number;
                bestPenalty = penalty;
            }
        }
        return best;
    }

    /** Notes that an answer on a channel has ended. */
    public void releaseChannel(int number) {
        soundingNotes--;
        if (--channels[number].noteCount == 0) {
            channels[number].changedNanos = state.nanos;
        }
    }

    /** Replays the moves that are due now, for the answers that do not follow their keys live. */
    public void playSlot() {
        for (int number = 0; soundingNotes > 0 && number < channels.length; number++) {
            Channel channel = channels[number];
            if (channel.noteCount > 0 && channel.stretch != FOLLOW_LIVE) {
                replay(number, channel, requireNonNull(channel.keystroke));
            }
        }
    }

    private void replay(int number, Channel channel, Keystrokes.Keystroke keystroke) {
        double elapsed = (state.nanos - channel.changedNanos + SLACK_NANOS) / Math.abs(channel.stretch);
        while (channel.stretch > 0) {
            MpeHistory.Move last = history.get(channel.cursor);
            long next = channel.cursor == MpeHistory.NONE
                    ? keystroke.firstMove
                    : last == null ? MpeHistory.NONE : last.next;
            MpeHistory.Move move = history.get(next);
            if (move == null || move.nanos - keystroke.onsetNanos > elapsed) {
                return;
            }
            send(number, move.dimension, move.message, false);
            channel.cursor = next;
        }
        long end = keystroke.down ? channel.changedNanos : Math.min(keystroke.endNanos, channel.changedNanos);
        for (MpeHistory.Move move = history.get(channel.cursor);
                move != null && end - move.nanos <= elapsed;
                move = history.get(channel.cursor)) {
            send(number, move.dimension, move.before, false);
            channel.cursor = move.previous;
        }
    }

    private void send(int number, int dimension, int message, boolean copy) {
        int moved = Midi.withChannel(message == 0 ? DEFAULTS[dimension] : message, number);
        if (channels[number].sent[dimension] != moved
                || (channels[number].overriddenDimensions >> dimension & 1) == 1) {
            channels[number].overriddenDimensions &= ~(1 << dimension);
            channels[number].sent[dimension] = moved;
            state.sendCounterpart(moved, copy);
        }
    }

    /**
     * Puts the three dimensions of some channels, given as bits, as they are at power-on. A channel that still sounds
     * is left.
     */
    public void resetChannels(int restedChannels) {
        for (int left = restedChannels; left != 0; left &= left - 1) {
            int number = Integer.numberOfTrailingZeros(left);
            for (int dimension = 0; dimension < DIMENSIONS && channels[number].noteCount == 0; dimension++) {
                if (channels[number].sent[dimension] != 0) {
                    send(number, dimension, 0, false);
                }
                channels[number].sent[dimension] = 0;
            }
        }
    }

    /** Puts every channel's bend and pressure to rest. Call this once every answer has ended. */
    public void silence() {
        for (int number = 0; number < channels.length; number++) {
            for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
                if (CONTROLLERS[dimension].isAwayFromRest(channels[number].sent[dimension])) {
                    send(number, dimension, 0, false);
                }
            }
        }
    }
}
