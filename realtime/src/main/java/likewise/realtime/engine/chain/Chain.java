package likewise.realtime.engine.chain;

import likewise.harmony.ScaleFollower;
import likewise.midi.Midi;
import likewise.player.PatternPlayer;
import likewise.realtime.controls.Speed;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.ExpressionRouter;
import likewise.realtime.engine.expression.Keystrokes;
import likewise.realtime.engine.expression.MpeAllocator;
import likewise.realtime.engine.output.ActiveNotes;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;

/**
 * Answers the player's keys through the layers. A layer may be chained to another, which then takes its answers as
 * keys, so there are as many links as there can be layers. The links are always served from first to last.
 */
public final class Chain {
    public final Keystrokes keystrokes = new Keystrokes();
    public final HarmonyListener harmony;
    public final ActiveNotes activeNotes;
    public final Latch latch;
    final ExpressionRouter expression;
    private final EngineState state;

    /** The link that takes the player's notes. */
    public final ChainLink firstLink;

    private final ChainLink[] links = new ChainLink[Program.MAX_LAYERS];

    private boolean onGrid;

    public Chain(EngineState state, ExpressionRouter expression, MpeAllocator mpe) {
        this.state = state;
        this.expression = expression;
        harmony = new HarmonyListener(state);
        activeNotes = new ActiveNotes(state, mpe, expression.sustain);
        for (int i = links.length - 1; i >= 0; i--) {
            links[i] = new ChainLink(state, this, i + 1 < links.length ? links[i + 1] : null, i == 0);
        }
        firstLink = links[0];
        latch = new Latch(state, this);
        expression.sustain.listen(latch::setPedal, activeNotes::endRinging);
    }

    /** Returns how many keys, chords and planned notes the links hold in all. */
    public int scheduledCount() {
        int count = 0;
        for (ChainLink link : links) {
            count += link.player().size();
        }
        return count;
    }

    /** Returns when some link next has something to do. */
    public long dueNanos() {
        long due = firstLink.dueNanos();
        for (int i = 1; i < links.length && links[i].used; i++) {
            due = Math.min(due, links[i].dueNanos());
        }
        return due;
    }

    /** Does the next thing in the first link that is due at the time that {@link #dueNanos} has just returned. */
    public void playNext(long dueNanos) {
        int i = 0;
        while (i + 1 < links.length && links[i + 1].used && links[i].dueNanos() != dueNanos) {
            i++;
        }
        links[i].player().playNext();
    }

    /** Ends the answers that the song's windows have given, whether they are planned or sounding. */
    public void dropMappedNotes() {
        for (ChainLink link : links) {
            link.player().dropMappedNotes();
        }
        state.send(EventType.CLEARED, 0);
    }

    /** Moves the figures that were already going round onto the beat of a song that has just started. */
    public void moveFiguresToBeat() {
        for (int i = links.length - 1; i >= 0; i--) {
            links[i].player().moveFiguresToBeat(true);
        }
    }

    /**
     * Moves the figures that are tied to the bar, after the bar lines have moved. See {@link PatternPlayer#moveFiguresToBar}.
     */
    public void moveFiguresToBar() {
        for (int i = links.length - 1; i >= 0; i--) {
            links[i].player().moveFiguresToBar();
        }
    }

    /** Plans again what has been played since a step, for bars of another length. See {@link PatternPlayer#refitBars}. */
    public void refitBars(double from) {
        for (int i = links.length - 1; i >= 0; i--) {
            links[i].player().refitBars(from);
        }
    }

    /**
     * Adjusts every link to a clock that has moved; see {@link PatternPlayer#moveClock}. The last link goes first, so
     * that each is on the new time before it gets a note.
     */
    public void moveClock(double before, double ratio, boolean jumped) {
        if (jumped) {
            state.send(EventType.CLEARED, 0);
        }
        for (int i = links.length - 1; i >= 0; i--) {
            links[i].player().moveClock(before, ratio, jumped);
        }
    }

    /** Lets go of the keys that are latched, and keeps those that are still down from being latched. */
    public void unlatch() {
        latch.releaseAll();
    }

    /** Answers a key that has gone down, with the program that its keystroke was given. */
    public void press(HeldNotes.HeldNote note, Keystrokes.Keystroke keystroke) {
        if (keystroke.program.layers.length > 0) {
            latch.strike(note, keystroke);
            firstLink.pressInLayers(note.id, note.noteOn, harmony.scale, keystroke.program, -1);
        }
    }

    /**
     * Follows a change of whether figures keep to the grid, and at the start of a window hands the latched chords to
     * the program in force. The engine calls this at each of its time slots, once that slot's program is in force.
     */
    public void beginTimeSlot(boolean beginsWindow) {
        if (onGrid != state.wiring.isOnGrid()) {
            onGrid = !onGrid;
            snapFigures();
        }
        if (beginsWindow) {
            latch.handTo(state.answeringProgram());
        }
    }

    /** Moves the figures that are going round to the song's nearest steps. */
    public void snapFigures() {
        for (ChainLink link : links) {
            link.player().snapFigures();
        }
    }

    /**
     * Begins or ends a take-over in every link; see {@link PatternPlayer#takeOver}. Off the grid, a figure that started
     * with its key has beats of its own, and those are the ones that are kept.
     */
    void takeOver(boolean begins) {
        double beat = begins ? state.steps() : Double.NaN;
        for (int i = 0; begins && !onGrid && i < links.length; i++) {
            double start = links[i].player().figureStart();
            beat = Double.isNaN(start) ? beat : start;
        }
        for (ChainLink link : links) {
            link.player().takeOver(beat);
        }
    }

    /** Gives a program's grooves at once to the figures that are held. */
    public void setGrooves(Program program) {
        firstLink.setGrooves(program);
    }

    public void setChannelPressure(int message) {
        for (ChainLink link : links) {
            link.player().setChannelPressure(Midi.channel(message), Midi.data1(message));
        }
    }

    /** Whether some note or answer depends on the window. */
    public boolean usesWindow() {
        boolean uses = false;
        for (ChainLink link : links) {
            uses |= link.player().usesWindow();
        }
        return uses;
    }

    public void setSpeed(Speed speed) {
        for (ChainLink link : links) {
            link.player().setSpeed(speed.factor());
        }
    }

    /** Whether no key is down, and nothing sounds or is planned. */
    public boolean isAtRest() {
        return firstLink.held.all.size() == 0 && scheduledCount() == 0;
    }

    /**
     * Forgets the scale and the chords that have been played, and goes on with a new follower. Does nothing unless the
     * chain is at rest.
     */
    public void forgetHarmony(ScaleFollower follower) {
        if (isAtRest()) {
            harmony.restart(follower);
            for (ChainLink link : links) {
                link.player().clear();
            }
        }
    }

    /** Ends every note. Keys that are still down get no more answers. */
    public void silence() {
        for (ChainLink link : links) {
            link.player().clear();
        }
        latch.clear();
        state.send(EventType.CLEARED, 0);
        activeNotes.end(true);
    }
}
