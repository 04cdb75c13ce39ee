package likewise.realtime.engine.expression;

import static java.util.Objects.requireNonNull;

import java.util.function.IntPredicate;
import likewise.pattern.ControllerMap;
import likewise.player.Agenda;
import likewise.realtime.engine.state.EngineState;
import org.jspecify.annotations.Nullable;

/** Controllers' moves while their phrase is played, and then until their place in its answer. Times are milliseconds. */
public final class PhraseControllers {
    private static final int MAX_MOVES = 4096;

    /** Keeps the order of moves that fall on one moment. */
    private static final double ORDER_MILLIS = 1e-4;

    private static final class Move extends Agenda.Item {
        @Nullable
        ControllerMap map;

        int message;
        int before;
        double millis;
    }

    private final EngineState state;
    private final Expression expression;
    private final Agenda<Move> recorded = new Agenda<>(MAX_MOVES, Move::new);
    final DelayLine scheduled = new DelayLine(2 * MAX_MOVES);

    /** When the phrase began, or NaN between phrases. */
    private double phraseStartMillis = Double.NaN;

    PhraseControllers(EngineState state, Expression expression) {
        this.state = state;
        this.expression = expression;
    }

    public void begin() {
        phraseStartMillis = state.nanos / 1e6;
    }

    /** Between phrases, and once there is no room, only a controller's last value is kept. */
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
        while (i >= 0 && !Expression.isSameController(recorded.get(i).message, message)) {
            i--;
        }
        return i;
    }

    /** Controllers go just ahead of their notes, and for a retrograde open with the value that the phrase ended on. */
    public void answer(double lengthMillis) {
        double nowMillis = state.nanos / 1e6;
        for (int i = 0; i < recorded.size(); i++) {
            Move move = recorded.get(i);
            ControllerMap map = requireNonNull(move.map);
            double start = nowMillis + lengthMillis * (map.phraseLead() - 1);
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

    /** An infinite time becomes the largest long. */
    public long dueNanos() {
        return (long) (1e6 * scheduled.entries.due());
    }

    public void playNext() {
        expression.sendNext(scheduled);
    }

    /** The moves that stay keep their order. */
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
