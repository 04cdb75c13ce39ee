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
    private final Agenda<Move> played = new Agenda<>(MAX_MOVES, Move::new);
    final DelayLine answered = new DelayLine(2 * MAX_MOVES);

    /** When the phrase began, or NaN between phrases. */
    private double first = Double.NaN;

    PhraseControllers(EngineState state, Expression expression) {
        this.state = state;
        this.expression = expression;
    }

    public void begin() {
        first = state.nanos / 1e6;
    }

    /** Between phrases, and once there is no room, only a controller's last value is kept. */
    void move(ControllerMap map, int message, int before) {
        int last = Double.isNaN(first) || played.size() == MAX_MOVES ? lastOf(message) : -1;
        Move move = last < 0 ? played.add() : played.get(last);
        if (move != null) {
            move.before = last < 0 ? before : move.before;
            move.map = map;
            move.message = message;
            move.millis = state.nanos / 1e6;
        }
    }

    private int lastOf(int message) {
        int i = played.size() - 1;
        while (i >= 0 && !Expression.isSameController(played.get(i).message, message)) {
            i--;
        }
        return i;
    }

    /** Controllers go just ahead of their notes, and for a retrograde open with the value that the phrase ended on. */
    public void answer(double length) {
        double millis = state.nanos / 1e6;
        for (int i = 0; i < played.size(); i++) {
            Move move = played.get(i);
            ControllerMap map = requireNonNull(move.map);
            double start = millis + length * (map.phraseLead() - 1);
            double at = start + length * map.answer((move.millis - first) / length) - 1;
            if (map.stretch() > 0) {
                expect(move.message, at + i * ORDER_MILLIS);
                continue;
            }
            if (lastOf(move.message) == i) {
                expect(move.message, millis - 2);
                expect(move.message, start + length * map.answer(0));
            }
            if (move.millis > first) {
                expect(move.before, at - i * ORDER_MILLIS);
            }
        }
        played.clear();
        first = Double.NaN;
    }

    private void expect(int message, double millis) {
        if (answered.add(millis, message, false)) {
            expression.count(message, 1);
        }
    }

    /** An infinite time becomes the largest long. */
    public long dueNanos() {
        return (long) (1e6 * answered.entries.due());
    }

    public void playNext() {
        expression.sendNext(answered);
    }

    /** The moves that stay keep their order. */
    void drop(IntPredicate messages) {
        answered.drop(messages);
        int kept = 0;
        for (int i = 0; i < played.size(); i++) {
            Move move = played.get(i);
            if (!messages.test(move.message)) {
                Move place = played.get(kept++);
                place.map = move.map;
                place.message = move.message;
                place.before = move.before;
                place.millis = move.millis;
            }
        }
        while (played.size() > kept) {
            played.remove(played.get(played.size() - 1));
        }
    }

    void clear() {
        played.clear();
        answered.entries.clear();
        first = Double.NaN;
    }
}
