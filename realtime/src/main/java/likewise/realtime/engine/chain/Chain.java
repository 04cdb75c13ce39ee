package likewise.realtime.engine.chain;

import likewise.harmony.ScaleFollower;
import likewise.midi.Midi;
import likewise.player.PatternPlayer;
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
    public final HarmonyListener harmony;
    public final ActiveNotes sounding;
    public final Latch latch;
    final Expression expression;
    private final EngineState state;

    /** The link that takes the player's notes. */
    public final ChainLink first;

    private final ChainLink[] links = new ChainLink[Program.MAX_LAYERS];

    private boolean onGrid;

    public Chain(EngineState state, Expression expression, MpeAllocator mpe) {
        this.state = state;
        this.expression = expression;
        harmony = new HarmonyListener(state);
        sounding = new ActiveNotes(state, mpe, expression.sustain);
        for (int i = links.length - 1; i >= 0; i--) {
            links[i] = new ChainLink(state, this, i + 1 < links.length ? links[i + 1] : null, i == 0);
        }
        first = links[0];
        latch = new Latch(state, this);
        expression.sustain.listen(latch::setPedal, sounding::damp);
    }

    public int scheduled() {
        int count = 0;
        for (ChainLink link : links) {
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
        for (ChainLink link : links) {
            link.player().dropMapped();
        }
        state.send(EventType.CLEARED, 0);
    }

    /** The song has started, and the figures that were held before go to its beat. */
    public void findBeat() {
        for (int i = links.length - 1; i >= 0; i--) {
            links[i].player().findBeat(true);
        }
    }

    /** See {@link PatternPlayer#findBar}. */
    public void findBar() {
        for (int i = links.length - 1; i >= 0; i--) {
            links[i].player().findBar();
        }
    }

    /** See {@link PatternPlayer#refit}. */
    public void refit(double from) {
        for (int i = links.length - 1; i >= 0; i--) {
            links[i].player().refit(from);
        }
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

    /** Lets go of what is latched, and latches no key that is down. */
    public void unlatch() {
        latch.releaseAll();
    }

    /** Answers a key by its keystroke's program. */
    public void begin(HeldNotes.Held note, Keystrokes.Keystroke keystroke) {
        if (keystroke.program.layers.length > 0) {
            latch.strike(note, keystroke);
            first.pressInLayers(note.id, note.noteOn, harmony.scale, keystroke.program, -1);
        }
    }

    /** Call it for each slot, once its program is in force. */
    public void playSlot(boolean beginsWindow) {
        if (onGrid != state.wiring.isOnGrid()) {
            onGrid = !onGrid;
            snap();
        }
        if (beginsWindow) {
            latch.handTo(state.answering());
        }
    }

    /** Moves the figures that are going round to the song's nearest steps. */
    public void snap() {
        for (ChainLink link : links) {
            link.player().snap();
        }
    }

    /** See {@link PatternPlayer#takeOver}. A figure that started with its key has beats of its own. */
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

    /** The figures that are held take a program's grooves at once. */
    public void setGrooves(Program program) {
        first.setGrooves(program);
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
        return first.held.all.size() == 0 && scheduled() == 0;
    }

    /** At rest, forgets the scale and the chords that have been played. */
    public void forget(ScaleFollower follower) {
        if (isAtRest()) {
            harmony.restart(follower);
            for (ChainLink link : links) {
                link.player().clear();
            }
        }
    }

    /** Ends every note. Those that are down get no more answer. */
    public void silence() {
        for (ChainLink link : links) {
            link.player().clear();
        }
        latch.clear();
        state.send(EventType.CLEARED, 0);
        sounding.end(true);
    }
}
