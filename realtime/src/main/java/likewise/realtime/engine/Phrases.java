package likewise.realtime.engine;

import java.util.Arrays;
import likewise.pattern.Plan;
import likewise.player.Agenda;
import likewise.player.Cues;
import likewise.player.NoteSink;

/**
 * Call and response with no clock. A phrase ends once no key has been down for a while, or at a limit, and is then
 * answered as one window. Times are milliseconds.
 */
final class Phrases {

    static final int MAX_NOTES = 256;
    static final double MAX_MILLIS = 30_000;

    private static final int MAX_MOVES = 4096;

    /** Keeps the order of controller moves that fall on one moment. */
    private static final double ORDER_MILLIS = 1e-4;

    private static final class Played {
        long key;
        int noteOn;
        int scale;
        Program program = Program.SILENT;
        double down;
        double up;
    }

    /** A controller's move: as it was played, and then as it waits for its place in the answer. */
    private static final class Move extends Agenda.Item {
        Plan plan = Plan.NONE;
        int message;
        int before;
        double millis;
    }

    private final Position now;
    private final Expression expression;
    private final Cues<Program.Layer> cues;
    private final Played[] notes = new Played[MAX_NOTES];
    private final Agenda<Move> moves;
    private final Agenda<Move> answeredMoves;
    private int count;
    private int keysDown;
    private double lastUp;

    Phrases(Position now, Expression expression, NoteSink<Program.Layer> sink, boolean first) {
        this.now = now;
        this.expression = expression;
        cues = new Cues<>(sink, first ? 4096 : 1024);
        moves = new Agenda<>(first ? MAX_MOVES : 0, Move::new);
        answeredMoves = new Agenda<>(first ? 2 * MAX_MOVES : 0, Move::new);
        Arrays.setAll(notes, i -> new Played());
    }

    int scheduled() {
        return count + cues.size() + answeredMoves.size();
    }

    void press(HeldNotes.Held note) {
        if (count == MAX_NOTES) {
            answer();
        }
        Played played = notes[count++];
        played.key = note.id;
        played.noteOn = note.noteOn;
        played.scale = note.scale;
        played.program = note.program;
        played.down = now.millis();
        played.up = Double.POSITIVE_INFINITY;
        keysDown++;
    }

    void lift(long key) {
        for (int i = count - 1; i >= 0 && keysDown > 0; i--) {
            if (notes[i].key == key) {
                notes[i].up = now.millis();
                lastUp = now.millis();
                keysDown--;
                return;
            }
        }
    }

    /** Between phrases, and once there is no room, only a controller's last value is kept. */
    void move(Plan plan, int message, int before) {
        Move move = null;
        for (int i = moves.size() - 1; i >= 0 && move == null && (count == 0 || moves.size() == MAX_MOVES); i--) {
            move = Expression.isSameController(moves.get(i).message, message) ? moves.get(i) : null;
        }
        if (move == null) {
            move = moves.add();
            if (move == null) {
                return;
            }
            move.before = before;
        }
        move.plan = plan;
        move.message = message;
        move.millis = now.millis();
    }

    double dueMillis() {
        return Math.min(endMillis(), Math.min(cues.due(), answeredMoves.due()));
    }

    private double endMillis() {
        if (count == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double limit = notes[0].down + MAX_MILLIS;
        return keysDown > 0 ? limit : Math.min(limit, lastUp + now.bars.window().gapMillis());
    }

    void playNext() {
        double due = dueMillis();
        if (due == answeredMoves.due()) {
            Move move = answeredMoves.first();
            answeredMoves.remove(move);
            expression.sendExpected(move.message);
        } else if (due == cues.due()) {
            cues.playNext();
        } else {
            answer();
        }
    }

    /** Keys that are still down end with the phrase. */
    private void answer() {
        double first = notes[0].down;
        double last = keysDown > 0 ? now.millis() : lastUp;
        double length = Math.max(1, last - first);
        // The window is moved so that it ends now.
        double later = now.millis() - first - length;
        cues.setWindow(first + later, length, 0, true);
        // Controllers go first, and for a retrograde open with the value that the phrase ended on.
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            double at = cues.timeOf(move.plan, move.millis + later) - 1;
            if (!move.plan.runsBackward()) {
                expect(move.message, at + i * ORDER_MILLIS);
                continue;
            }
            if (isLastOfItsController(i)) {
                expect(move.message, now.millis() - 2);
                expect(move.message, cues.timeOf(move.plan, first + later));
            }
            if (move.millis > first) {
                expect(move.before, at - i * ORDER_MILLIS);
            }
        }
        for (int i = 0; i < count; i++) {
            Played note = notes[i];
            for (Program.Layer layer : note.program.layers) {
                if (layer.phrasePlan().delaysControllers()) {
                    cues.open(
                            note.key,
                            note.noteOn,
                            layer.fit(note.scale),
                            layer.phrasePlan(),
                            layer.place(),
                            layer,
                            Math.min(note.down, last - 1) + later,
                            false);
                }
            }
            cues.close(note.key, Math.min(note.up, last) + later);
        }
        forget();
    }

    private boolean isLastOfItsController(int index) {
        for (int i = index + 1; i < moves.size(); i++) {
            if (Expression.isSameController(moves.get(i).message, moves.get(index).message)) {
                return false;
            }
        }
        return true;
    }

    private void expect(int message, double millis) {
        Move move = answeredMoves.add();
        if (move != null) {
            move.message = message;
            answeredMoves.setDue(move, millis);
            expression.expect(message);
        }
    }

    private void forget() {
        count = 0;
        keysDown = 0;
        while (moves.size() > 0) {
            moves.remove(moves.get(moves.size() - 1));
        }
    }

    /** Drops the phrase and its answer. */
    void clear() {
        forget();
        cues.clear();
        while (answeredMoves.size() > 0) {
            Move move = answeredMoves.get(answeredMoves.size() - 1);
            answeredMoves.remove(move);
            expression.dropExpected(move.message);
        }
    }
}
