package likewise.realtime.engine;

import likewise.realtime.controls.Speed;

/** Answers the player's keys through as many links as there can be layers. The links are always served first to last. */
final class Chain {

    private final EventSink out;
    private final Position now;
    final Keystrokes keystrokes = new Keystrokes();
    final Harmony harmony;
    final ActiveNotes sounding;
    private final Link[] links = new Link[Program.MAX_LAYERS];

    private boolean latchIsOn;
    private boolean latching;

    Chain(EventSink out, Position now, Expression expression, MpeAllocator mpe) {
        this.out = out;
        this.now = now;
        harmony = new Harmony(out, now);
        sounding = new ActiveNotes(out, now, mpe);
        Link next = null;
        for (int i = links.length - 1; i >= 0; i--) {
            next = new Link(out, now, keystrokes, sounding, expression, harmony, next, i == 0);
            links[i] = next;
        }
        expression.keepWith(links[0].phrases);
    }

    /** The one that takes the player's keys. */
    Link first() {
        return links[0];
    }

    int scheduled() {
        int count = 0;
        for (Link link : links) {
            count += link.scheduled();
        }
        return count;
    }

    /** When a figure next has something to do, off the grid. */
    long dueNanos() {
        long due = Long.MAX_VALUE;
        for (Link link = first(); link != null; link = link.nextInUse()) {
            due = Math.min(due, link.dueNanos());
        }
        return due;
    }

    void playNext() {
        long due = dueNanos();
        for (Link link = first(); link != null; link = link.nextInUse()) {
            if (link.dueNanos() == due) {
                link.playNext();
                return;
            }
        }
    }

    /** Ends the notes of the next slot. Its controllers go between this and {@link #startSlot}. */
    void endSlot() {
        for (Link link = first(); link != null; link = link.nextInUse()) {
            link.endSlot();
        }
    }

    void startSlot() {
        for (Link link = first(); link != null; link = link.nextInUse()) {
            link.counterpart.startSlot();
        }
    }

    /** Ends the notes that are on the grid, planned or sounding. */
    void clearSchedule() {
        for (Link link : links) {
            link.clearSchedule();
        }
        out.accept(now.nanos, EventType.CLEARED, 0);
    }

    /** The grid has moved ahead by so many steps. Figures need no grid, and go on as they were. */
    void shift(double steps) {
        for (Link link : links) {
            link.strands.shift(steps);
        }
    }

    void resume() {
        for (Link link : links) {
            link.counterpart.resume();
        }
    }

    void setLatch(boolean on) {
        latchIsOn = on;
        latch(on);
    }

    /** Lets go of what is latched. Nothing is latched again before the next key, not even an echo that is on its way. */
    void unlatch() {
        latch(false);
    }

    private void latch(boolean on) {
        latching = on;
        for (Link link : links) {
            link.strandsNow().setLatch(on);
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
            link.strandsNow().setSpeed(speed.factor());
        }
    }

    /** Ends every note. Keys that are down get no more answer. */
    void silence() {
        for (Link link : links) {
            link.silence();
        }
        out.accept(now.nanos, EventType.CLEARED, 0);
        sounding.endAll();
    }
}
