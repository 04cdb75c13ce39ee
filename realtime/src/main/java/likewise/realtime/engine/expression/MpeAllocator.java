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
        long newestNanos;

        /** The dimensions of which the player's own line has said otherwise since, as bits. */
        int disturbed;

        Keystrokes.@Nullable Keystroke keystroke;
        int notes;
        long changedNanos;
        double stretch;

        /** Forward, the last move that was played again; backward, the next. */
        long cursor;
    }

    private final EngineState state;
    private final MpeHistory moves = new MpeHistory();
    private final Channel[] channels = new Channel[Midi.CHANNELS];

    /** By source and channel: the dimensions as they stand, or 0. */
    private final int[] played = new int[EngineState.SOURCES * Midi.CHANNELS * DIMENSIONS];

    /** The keys on member channels that are down, and some that have gone up since the last came. */
    private final Keystrokes.Keystroke[] strokes = new Keystrokes.Keystroke[Midi.NOTES + 1];

    private int strokeCount;

    private int sounding;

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
        int place = keystroke.source * Midi.CHANNELS + keystroke.channel;
        int kept = 0;
        for (int i = 0; i < strokeCount; i++) {
            if (strokes[i].down && strokes[i].zone != 0 && !strokes[i].equals(keystroke)) {
                strokes[kept++] = strokes[i];
            }
        }
        strokes[kept] = keystroke;
        strokeCount = kept + 1;
        System.arraycopy(played, place * DIMENSIONS, keystroke.first, 0, DIMENSIONS);
        System.arraycopy(keystroke.first, 0, keystroke.latest, 0, DIMENSIONS);
    }

    private static boolean isDown(Keystrokes.Keystroke stroke, int source, int channel) {
        return stroke.down && stroke.zone != 0 && stroke.source == source && stroke.channel == channel;
    }

    private boolean hasKeyDown(int source, int channel, long struckByNanos) {
        for (int i = 0; i < strokeCount; i++) {
            if (isDown(strokes[i], source, channel) && strokes[i].onsetNanos <= struckByNanos) {
                return true;
            }
        }
        return false;
    }

    /** Its answers move with one of the player's channels until the keys that were down with theirs are up. */
    private boolean followsChannel(Channel channel, int source, int own) {
        Keystrokes.Keystroke stroke = channel.keystroke;
        return channel.notes > 0
                && channel.stretch == LIVE
                && stroke != null
                && stroke.source == source
                && stroke.channel == own
                && hasKeyDown(source, own, channel.newestNanos);
    }

    public void move(int source, int message) {
        int dimension = dimensionOf(message);
        int own = Midi.channel(message);
        played[(source * Midi.CHANNELS + own) * DIMENSIONS + dimension] = message;
        for (int i = 0; i < strokeCount; i++) {
            if (isDown(strokes[i], source, own)) {
                moves.add(state.nanos, strokes[i], dimension, message);
            }
        }
        for (int number = 0; number < channels.length; number++) {
            if (followsChannel(channels[number], source, own)) {
                send(number, dimension, message, number == own);
            }
        }
        channels[own].disturbed |= channels[own].sent[dimension] == message ? 0 : 1 << dimension;
    }

    /** Finds a channel for an answer that starts now, and prepares it. */
    public int take(Keystrokes.Keystroke keystroke, double stretchOrLive) {
        double stretch = stretchOrLive == 1 && keystroke.onsetNanos == state.nanos ? LIVE : stretchOrLive;
        int number = choose(keystroke, stretch);
        Channel channel = channels[number];
        sounding++;
        if (followsChannel(channel, keystroke.source, keystroke.channel)) {
            channel.newestNanos = Math.max(channel.newestNanos, keystroke.onsetNanos);
        }
        if (channel.notes++ == 0) {
            channel.keystroke = keystroke;
            channel.newestNanos = keystroke.onsetNanos;
            channel.stretch = stretch;
            channel.changedNanos = state.nanos;
            channel.cursor = stretch < 0 ? keystroke.lastMove : MpeHistory.NONE;
            boolean copy = stretch == LIVE && keystroke.down && number == keystroke.channel;
            for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
                int message = (stretch > 0 ? keystroke.first : keystroke.latest)[dimension];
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
    private int choose(Keystrokes.Keystroke keystroke, double stretch) {
        int best = keystroke.channel;
        int bestRank = Integer.MAX_VALUE;
        for (int left = keystroke.zone; left != 0; left &= left - 1) {
            int number = Integer.numberOfTrailingZeros(left);
            Channel channel = channels[number];
            if (channel.notes > 0
                    && keystroke.equals(channel.keystroke)
                    && channel.stretch == stretch
                    && (stretch == LIVE || channel.changedNanos == state.nanos)) {
                return number;
            }
            boolean own = number == keystroke.channel;
            boolean follows = stretch == LIVE && keystroke.down;
            boolean inTheWay = hasKeyDown(keystroke.source, number, state.nanos) && !(own && follows);
            boolean fits =
                    channel.notes == 0 || (follows && followsChannel(channel, keystroke.source, keystroke.channel));
            int rank = !fits ? 3 : inTheWay ? 2 : own ? 0 : 1;
            if (rank < bestRank || (rank == bestRank && channel.changedNanos < channels[best].changedNanos)) {
                best = number;
                bestRank = rank;
            }
        }
        return best;
    }

    public void giveBack(int number) {
        sounding--;
        if (--channels[number].notes == 0) {
            channels[number].changedNanos = state.nanos;
        }
    }

    /** Brings the answers that came later up to date. */
    public void playSlot() {
        for (int number = 0; sounding > 0 && number < channels.length; number++) {
            Channel channel = channels[number];
            if (channel.notes > 0 && channel.stretch != LIVE) {
                replay(number, channel, requireNonNull(channel.keystroke));
            }
        }
    }

    private void replay(int number, Channel channel, Keystrokes.Keystroke keystroke) {
        double elapsed = (state.nanos - channel.changedNanos + SLACK_NANOS) / Math.abs(channel.stretch);
        while (channel.stretch > 0) {
            MpeHistory.Move last = moves.get(channel.cursor);
            long next = channel.cursor == MpeHistory.NONE
                    ? keystroke.firstMove
                    : last == null ? MpeHistory.NONE : last.next;
            MpeHistory.Move move = moves.get(next);
            if (move == null || move.nanos - keystroke.onsetNanos > elapsed) {
                return;
            }
            send(number, move.dimension, move.message, false);
            channel.cursor = next;
        }
        long end = keystroke.down ? channel.changedNanos : Math.min(keystroke.endNanos, channel.changedNanos);
        for (MpeHistory.Move move = moves.get(channel.cursor);
                move != null && end - move.nanos <= elapsed;
                move = moves.get(channel.cursor)) {
            send(number, move.dimension, move.before, false);
            channel.cursor = move.previous;
        }
    }

    private void send(int number, int dimension, int message, boolean copy) {
        int moved = Midi.onChannel(message == 0 ? DEFAULTS[dimension] : message, number);
        if (channels[number].sent[dimension] != moved || (channels[number].disturbed >> dimension & 1) == 1) {
            channels[number].disturbed &= ~(1 << dimension);
            channels[number].sent[dimension] = moved;
            state.sendCounterpart(moved, copy);
        }
    }

    /** Puts the dimensions of channels, as bits, as they are at power-on, once their answers have ended. */
    public void rest(int restedChannels) {
        for (int left = restedChannels; left != 0; left &= left - 1) {
            int number = Integer.numberOfTrailingZeros(left);
            for (int dimension = 0; dimension < DIMENSIONS && channels[number].notes == 0; dimension++) {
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
