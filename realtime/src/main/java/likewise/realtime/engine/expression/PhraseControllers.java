package likewise.realtime.engine.expression;

import static java.util.Objects.requireNonNull;

import java.util.function.IntPredicate;
import likewise.pattern.ControllerMap;
import likewise.player.TimedPool;
import likewise.realtime.engine.state.EngineState;
import org.jspecify.annotations.Nullable;

/**
 * Carries controllers when the window is a whole phrase. The moves are recorded while the phrase is played, since their
 * times in the answer are not known until it ends. They then wait for those times. All times are in milliseconds.
 */
public final class PhraseControllers {
    private static final int MAX_MOVES = 4096;

    /** A tiny time that is added for each move, to keep the order of moves that fall on one moment. */
    private static final double ORDER_MILLIS = 1e-4;

    private static final class Move extends TimedPool.Item {
        @Nullable
        ControllerMap map;

        int message;

        /** The controller's message before this move, which a retrograde goes back to. */
        int before;

        double millis;
    }

    private final EngineState state;
    private final ExpressionRouter expression;
    private final TimedPool<Move> recorded = new TimedPool<>(MAX_MOVES, Move::new);
    final DelayLine scheduled = new DelayLine(2 * MAX_MOVES);

    /** When the phrase began, or NaN between phrases. */
    private double phraseStartMillis = Double.NaN;

    PhraseControllers(EngineState state, ExpressionRouter expression) {
        this.state = state;
        this.expression = expression;
    }

    public void beginPhrase() {
        phraseStartMillis = state.nanos / 1e6;
    }

    /** Records a move. Between phrases, and once there is no more room, a move replaces its controller's last one. */
    void record(ControllerMap map, int message, int before) {
        int last = Double.isNaN(phraseStartMillis) || recorded.size() == MAX_MOVES ? lastIndexOf(message) : -1;
        Move move = last < 0 ? recorded.add() : recorded.get(last);
        if (move != null) {
            move.before = last < 0 ? before : move.before;
            move.map = map;
            move.message = message;
            move.millis = state.nanos / 1e6;
        }
    }

    private int lastIndexOf(int message) {
        int i = recorded.size() - 1;
        while (i >= 0 && !ExpressionRouter.isSameController(recorded.get(i).message, message)) {
            i--;
        }
        return i;
    }

    /**
     * Ends the phrase, and schedules its moves for the answer. Each goes a millisecond ahead of the notes of its
     * moment. A retrograde opens with the value that the phrase ended on, and undoes the moves in turn.
     */
    public void answerPhrase(double lengthMillis) {
        double nowMillis = state.nanos / 1e6;
        for (int i = 0; i < recorded.size(); i++) {
            Move move = recorded.get(i);
            ControllerMap map = requireNonNull(move.map);
            double start = nowMillis + lengthMillis * (map.phraseLeadWindows() - 1);
            double at = start + lengthMillis * map.answer((move.millis - phraseStartMillis) / lengthMillis) - 1;
            if (map.stretch() > 0) {
                schedule(move.message, at + i * ORDER_MILLIS);
                continue;
            }
            if (lastIndexOf(move.message) == i) {
                schedule(move.message, nowMillis - 2);
                schedule(move.message, start + lengthMillis * map.answer(0));
            }
            if (move.millis > phraseStartMillis) {
                schedule(move.before, at - i * ORDER_MILLIS);
            }
        }
        recorded.clear();
        phraseStartMillis = Double.NaN;
    }

    private void schedule(int message, double millis) {
        if (scheduled.add(millis, message, false)) {
            expression.countWaiting(message, 1);
        }
    }

    /** Returns the engine's time at which the next move is due, or the largest long if none is waiting. */
    public long dueNanos() {
        return (long) (1e6 * scheduled.entries.due());
    }

    public void playNext() {
        expression.sendNext(scheduled);
    }

    /** Removes the recorded and scheduled moves whose messages match. The other moves keep their order. */
    void removeIf(IntPredicate unwanted) {
        scheduled.removeIf(unwanted);
        int kept = 0;
        for (int i = 0; i < recorded.size(); i++) {
            Move move = recorded.get(i);
            if (!unwanted.test(move.message)) {
                Move target = recorded.get(kept++);
                target.map = move.map;
                target.message = move.message;
                target.before = move.before;
                target.millis = move.millis;
            }
        }
        while (recorded.size() > kept) {
            recorded.remove(recorded.get(recorded.size() - 1));
        }
    }

    void clear() {
        recorded.clear();
        scheduled.entries.clear();
        phraseStartMillis = Double.NaN;
    }
}
