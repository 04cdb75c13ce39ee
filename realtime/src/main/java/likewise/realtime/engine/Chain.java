package likewise.realtime.engine;

import likewise.realtime.controls.Speed;

/** Answers the player's notes through as many links as there can be layers. The links are always served first to last. */
final class Chain {
    final Keystrokes keystrokes = new Keystrokes();
    final Harmony harmony;
    final ActiveNotes sounding;
    final Expression expression;
    private final EngineState state;
    private final Link[] links = new Link[Program.MAX_LAYERS];
    private boolean latchIsOn;
    private boolean latching;

    Chain(EngineState state, Expression expression, MpeAllocator mpe) {
        this.state = state;
        this.expression = expression;
        harmony = new Harmony(state);
        sounding = new ActiveNotes(state, mpe);
        for (int i = links.length - 1; i >= 0; i--) {
            links[i] = new Link(state, this, i + 1 < links.length ? links[i + 1] : null, i == 0);
        }
    }

    /** The one that takes the player's notes. */
    Link first() {
        return links[0];
    }

    int scheduled() {
        int count = 0;
        for (Link link : links) {
            count += link.player().size();
        }
        return count;
    }

    long dueNanos() {
        long due = Long.MAX_VALUE;
        for (Link link : links) {
            due = Math.min(due, link.dueNanos());
        }
        return due;
    }

    /** Plays what {@link #dueNanos} gave this time for. */
    void playNext(long due) {
        for (Link link : links) {
            if (link.dueNanos() == due) {
                link.player().playNext();
                return;
            }
        }
    }

    /** Ends the answers that the song's windows have given, planned or sounding. */
    void dropMapped() {
        for (Link link : links) {
            link.player().dropMapped();
        }
        state.send(EventType.CLEARED, 0);
    }

    /** See {@link PatternPlayer#moveClock}. The last link goes first, so that each is on the new time before it gets a note. */
    void moveClock(double before, double ratio, boolean jumped) {
        if (jumped) {
            state.send(EventType.CLEARED, 0);
        }
        for (int i = links.length - 1; i >= 0; i--) {
            links[i].player().moveClock(before, ratio, jumped);
        }
    }

    void setLatch(boolean on) {
        latchIsOn = on;
        latch(on);
    }

    /** Lets go of what is latched. Nothing is latched again before the next note, not even an echo that is on its way. */
    void unlatch() {
        latch(false);
    }

    private void latch(boolean on) {
        latching = on;
        for (Link link : links) {
            link.player().setLatch(on);
        }
    }

    void begin(HeldNotes.Held note, Program program) {
        if (latchIsOn && !latching) {
            latch(true);
        }
        first().begin(note, program);
    }

    void setSpeed(Speed speed) {
        for (Link link : links) {
            link.player().setSpeed(speed.factor());
        }
    }

    /** Ends every note. Those that are down get no more answer. */
    void silence() {
        for (Link link : links) {
            link.player().clear();
        }
        state.send(EventType.CLEARED, 0);
        sounding.endAll();
    }
}
