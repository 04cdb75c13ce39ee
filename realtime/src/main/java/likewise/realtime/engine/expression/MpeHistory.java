package likewise.realtime.engine.expression;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The last half minute or so of MPE expression, in a ring. Each key's moves are linked both ways, by their numbers. */
final class MpeHistory {
    static final long NONE = -1;

    /** It is valid until the ring has come round. */
    static final class Move {
        long nanos;
        int dimension;
        int message;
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

    @Nullable
    Move get(long number) {
        return number == NONE || count - number > CAPACITY ? null : ring[(int) (number % CAPACITY)];
    }
}
