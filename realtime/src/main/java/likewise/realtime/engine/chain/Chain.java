package likewise.realtime.engine.chain;

import likewise.realtime.controls.Speed;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.Expression;
import likewise.realtime.engine.expression.Keystrokes;
import likewise.realtime.engine.expression.MpeAllocator;
import likewise.realtime.engine.output.ActiveNotes;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;

/** Answers the player's notes through as many links as there can be layers. The links are always served first to last. */
public final class Chain {
    public final Keystrokes keystrokes = new Keystrokes();
    public final Harmony harmony;
    public final ActiveNotes sounding;
    final Expression expression;
    private final EngineState state;

    /** The link that takes the player's notes. */
    public final Link first;

    private final Link[] links = new Link[Program.MAX_LAYERS];

    private boolean latchIsOn;
    private boolean latching;

    public Chain(EngineState state, Expression expression, MpeAllocator mpe) {
        this.state = state;
        this.expression = expression;
        harmony = new Harmony(state);
        sounding = new ActiveNotes(state, mpe);
        for (int i = links.length - 1; i >= 0; i--) {
            links[i] = new Link(state, this, i + 1 < links.length ? links[i + 1] : null, i == 0);
        }
        first = links[0];
    }

    public int scheduled() {
        int count = 0;
        for (Link link : links) {
            count += link.player().size();
        }
        return count;
    }

    public long dueNanos() {
        long due = first.dueNanos();
        for (int i = 1; i < links.length && links[i].used; i++) {
            due = Math.min(due, links[i].dueNanos());
        }
        return due;
    }

    /** Plays what {@link #dueNanos} gave this time for. */
    public void playNext(long dueNanos) {
        int i = 0;
        while (i + 1 < links.length && links[i + 1].used && links[i].dueNanos() != dueNanos) {
            i++;
        }
        links[i].player().playNext();
    }

    /** Ends the answers that the song's windows have given, planned or sounding. */
    public void dropMapped() {
        for (Link link : links) {
            link.player().dropMapped();
        }
        state.send(EventType.CLEARED, 0);
    }

    /** See {@link PatternPlayer#moveClock}. The last link goes first, so that each is on the new time before it gets a note. */
    public void moveClock(double before, double ratio, boolean jumped) {
        if (jumped) {
            state.send(EventType.CLEARED, 0);
        }
        for (int i = links.length - 1; i >= 0; i--) {
            links[i].player().moveClock(before, ratio, jumped);
        }
    }

    public void setLatch(boolean on) {
        latchIsOn = on;
        latch(on);
    }

    /** Lets go of what is latched. Nothing is latched again before the next note, not even an echo that is on its way. */
    public void unlatch() {
        latch(false);
    }

    private void latch(boolean on) {
        latching = on;
        for (Link link : links) {
            link.player().setLatch(on);
        }
    }

    public void begin(HeldNotes.Held note, Program program) {
        if (latchIsOn && !latching) {
            latch(true);
        }
        first.begin(note, program);
    }

    public void setSpeed(Speed speed) {
        for (Link link : links) {
            link.player().setSpeed(speed.factor());
        }
    }

    /** Ends every note. Those that are down get no more answer. */
    public void silence() {
        for (Link link : links) {
            link.player().clear();
        }
        state.send(EventType.CLEARED, 0);
        sounding.end(true);
    }
}
