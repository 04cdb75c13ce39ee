package likewise.realtime.engine.expression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.realtime.engine.state.EngineState;
import org.jspecify.annotations.Nullable;

/**
 * MPE. Each answer sounds on a member channel that has its key's bend, pressure and timbre: the key's own if that is
 * free. An answer that comes later has them played again, in its own time and direction.
 */
public final class MpeAllocator {
    static final int DIMENSIONS = 3;

    private static final Controller[] CONTROLLERS = {Controller.BEND, Controller.PRESSURE, Controller.TIMBRE};
    private static final int[] DEFAULTS = {
        Midi.message(Midi.BEND, 0, 64), Midi.message(Midi.PRESSURE, 0, 0), Midi.control(0, Midi.TIMBRE, 64)
    };

    /** As a stretch: it follows the key as it moves. */
    public static final double LIVE = 0;

    /** An answer may have begun this late, so that a played note could go first. */
    private static final long SLACK_NANOS = 10_000;

    private static final class Channel {
        final int[] sent = new int[DIMENSIONS];

        /** The keys of one channel may share it. This is the onset of the newest that does. */
        long newestOnsetNanos;

        /** The dimensions of which the player's own line has said otherwise since, as bits. */
        int overriddenDimensions;

        Keystrokes.@Nullable Keystroke keystroke;
        int noteCount;
        long changedNanos;
        double stretch;

        /** Forward, the last move that was played again; backward, the next. */
        long cursor;
    }

    private final EngineState state;
    private final MpeHistory history = new MpeHistory();
    private final Channel[] channels = new Channel[Midi.CHANNELS];

    /** By source and channel: the dimensions as they stand, or 0. */
    private final int[] played = new int[EngineState.SOURCES * Midi.CHANNELS * DIMENSIONS];

    /** The keys on member channels that are down, and some that have gone up since the last came. */
    private final Keystrokes.Keystroke[] keystrokes = new Keystrokes.Keystroke[Midi.NOTES + 1];

    private int keystrokeCount;

    private int soundingNotes;

    public MpeAllocator(EngineState state) {
        this.state = state;
        Arrays.setAll(channels, i -> new Channel());
    }

    /** The dimension that a message moves, or -1. */
    public static int dimensionOf(int message) {
        for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
            if (CONTROLLERS[dimension].isMovedBy(message)) {
                return dimension;
            }
        }
        return -1;
    }

    /** A key goes down on a member channel. */
    public void begin(Keystrokes.Keystroke keystroke) {
        int channelIndex = keystroke.source * Midi.CHANNELS + keystroke.channel;
        int kept = 0;
        for (int i = 0; i < keystrokeCount; i++) {
            if (keystrokes[i].down && keystrokes[i].zone != 0 && !keystrokes[i].equals(keystroke)) {
                keystrokes[kept++] = keystrokes[i];
            }
        }
        keystrokes[kept] = keystroke;
        keystrokeCount = kept + 1;
        System.arraycopy(played, channelIndex * DIMENSIONS, keystroke.initialExpression, 0, DIMENSIONS);
        System.arraycopy(keystroke.initialExpression, 0, keystroke.latestExpression, 0, DIMENSIONS);
    }

    private static boolean isDown(Keystrokes.Keystroke keystroke, int source, int channel) {
        return keystroke.down && keystroke.zone != 0 && keystroke.source == source && keystroke.channel == channel;
    }

    private boolean hasKeyDown(int source, int channel, long struckByNanos) {
        for (int i = 0; i < keystrokeCount; i++) {
            if (isDown(keystrokes[i], source, channel) && keystrokes[i].onsetNanos <= struckByNanos) {
                return true;
            }
        }
        return false;
    }

    /** Its answers move with one of the player's channels until the keys that were down with theirs are up. */
    private boolean followsChannel(Channel channel, int source, int playerChannel) {
        Keystrokes.Keystroke keystroke = channel.keystroke;
        return channel.noteCount > 0
                && channel.stretch == LIVE
                && keystroke != null
                && keystroke.source == source
                && keystroke.channel == playerChannel
                && hasKeyDown(source, playerChannel, channel.newestOnsetNanos);
    }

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

    /** Finds a channel for an answer that starts now, and prepares it. */
    public int take(Keystrokes.Keystroke keystroke, double stretchOrLive) {
        double stretch = stretchOrLive == 1 && keystroke.onsetNanos == state.nanos ? LIVE : stretchOrLive;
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
            boolean copy = stretch == LIVE && keystroke.down && number == keystroke.channel;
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
     * One that has this key's answers already, else one that is free or follows the key's channel, else the one that
     * was taken longest ago.
     */
    private int chooseChannel(Keystrokes.Keystroke keystroke, double stretch) {
        int best = keystroke.channel;
        int bestPenalty = Integer.MAX_VALUE;
        for (int left = keystroke.zone; left != 0; left &= left - 1) {
            int number = Integer.numberOfTrailingZeros(left);
            Channel channel = channels[number];
            if (channel.noteCount > 0
                    && keystroke.equals(channel.keystroke)
                    && channel.stretch == stretch
                    && (stretch == LIVE || channel.changedNanos == state.nanos)) {
                return number;
            }
            boolean isOwnChannel = number == keystroke.channel;
            boolean follows = stretch == LIVE && keystroke.down;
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

    public void giveBack(int number) {
        soundingNotes--;
        if (--channels[number].noteCount == 0) {
            channels[number].changedNanos = state.nanos;
        }
    }

    /** Brings the answers that came later up to date. */
    public void playSlot() {
        for (int number = 0; soundingNotes > 0 && number < channels.length; number++) {
            Channel channel = channels[number];
            if (channel.noteCount > 0 && channel.stretch != LIVE) {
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
        int moved = Midi.onChannel(message == 0 ? DEFAULTS[dimension] : message, number);
        if (channels[number].sent[dimension] != moved
                || (channels[number].overriddenDimensions >> dimension & 1) == 1) {
            channels[number].overriddenDimensions &= ~(1 << dimension);
            channels[number].sent[dimension] = moved;
            state.sendCounterpart(moved, copy);
        }
    }

    /** Puts the dimensions of channels, as bits, as they are at power-on, once their answers have ended. */
    public void rest(int restedChannels) {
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

    /** Puts bend and pressure to rest, once every answer has ended. */
    public void silence() {
        for (int number = 0; number < channels.length; number++) {
            for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
                if (CONTROLLERS[dimension].isActive(channels[number].sent[dimension])) {
                    send(number, dimension, 0, false);
                }
            }
        }
    }
}
