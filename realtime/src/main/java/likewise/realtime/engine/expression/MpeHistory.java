package likewise.realtime.engine.expression;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ring that holds the last half minute or so of MPE expression. Moves are numbered as they come, and each key's moves
 * form a list that is linked both ways by those numbers.
 */
final class MpeHistory {
    static final long NONE = -1;

    /** One change of a key's bend, pressure or timbre. The object is reused when the ring comes round. */
    static final class Move {
        long nanos;
        int dimension;
        int message;

        /** The dimension's message before this move, or 0 if there was none. */
        int before;

        long previous;
        long next;
    }

    private static final int CAPACITY = 1 << 14;

    private final Move[] ring = Stream.generate(Move::new).limit(CAPACITY).toArray(Move[]::new);
    private long count;

    void add(long nanos, Keystrokes.Keystroke keystroke, int dimension, int message) {
        Move move = ring[(int) (count % CAPACITY)];
        move.nanos = nanos;
        move.dimension = dimension;
        move.message = message;
        move.before = keystroke.latestExpression[dimension];
        move.previous = keystroke.lastMove;
        move.next = NONE;
        long number = count++;
        Move previous = get(keystroke.lastMove);
        if (previous == null) {
            keystroke.firstMove = number;
        } else {
            previous.next = number;
        }
        keystroke.lastMove = number;
        keystroke.latestExpression[dimension] = message;
    }

    /** Returns the move with a number, or null if the number is {@link #NONE} or the move has been overwritten. */
    @Nullable
    Move get(long number) {
        return number == NONE || count - number > CAPACITY ? null : ring[(int) (number % CAPACITY)];
    }
}
