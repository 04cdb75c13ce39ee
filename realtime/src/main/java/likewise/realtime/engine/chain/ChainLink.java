package likewise.realtime.engine.chain;

import static java.util.Objects.requireNonNull;

import likewise.midi.Midi;
import likewise.player.NoteSink;
import likewise.player.PatternPlayer;
import likewise.player.PlannedNote;
import likewise.player.PlayerClock;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.Keystrokes;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/**
 * One link of the {@link Chain}, with its own pattern player. What its layers give either sounds, or goes down as a key
 * in the next link. Notes flow one way only, so no link is ever entered twice.
 */
public final class ChainLink implements NoteSink<Program.Layer> {
    /** The longest length that fits into the event which announces a planned note. */
    private static final int MAX_PLANNED_MILLIS = (1 << 17) - 1;

    public final HeldNotes held;
    private final EngineState state;
    private final Chain chain;
    private final @Nullable ChainLink next;
    private final boolean isFirst;

    /** Whether the link before has ever sent this one a note. Most programs use only the first link. */
    boolean used;

    private final PlayerClock clock;
    private final PatternPlayer<Program.Layer> player;

    /**
     * For each layer index of the link before, and each channel and pitch: how many of that layer's answers hold that
     * key down here.
     */
    private final int[] holders = new int[Program.LAYER_INDEXES * Midi.NOTE_INDEXES];

    /** The first link takes the player's notes, and has more room than the others. */
    ChainLink(EngineState state, Chain chain, @Nullable ChainLink next, boolean isFirst) {
        this.state = state;
        this.chain = chain;
        this.next = next;
        this.isFirst = isFirst;

        clock = new PlayerClock(state.bars);
        held = isFirst
                ? new HeldNotes(EngineState.SOURCES, Midi.NOTE_INDEXES)
                : new HeldNotes(Program.LAYER_INDEXES, 256);
        player = new PatternPlayer<>(clock, this, isFirst ? Midi.NOTE_INDEXES : 512, isFirst ? 8192 : 2048);
    }

    /** Returns this link's player, with its clock brought up to date. */
    PatternPlayer<Program.Layer> player() {
        clock.nowSteps = state.steps();
        clock.onGrid = state.wiring.isOnGrid();
        clock.inSong = state.inSong;
        clock.stepMillis = state.grid.nanosPerBeat() / 4e6;
        return player;
    }

    long dueNanos() {
        return state.nanosAtStep(player.due());
    }

    /** Presses a key in those of a program's layers whose indexes are given as bits. */
    void pressInLayers(long id, int noteOn, int scale, Program program, int layerBits) {
        for (Program.Layer layer : program.layers) {
            if ((layerBits >> layer.index() & 1) == 1) {
                player().press(id, noteOn, layer.fit(scale), layer.pattern(), layer.index(), layer);
            }
        }
    }

    void lift(long id, int layerBits) {
        player().lift(id, layerBits);
    }

    /** Passes a held key's aftertouch to its answers. */
    public void setPressure(HeldNotes.HeldNote note, int pressure) {
        player().setPressure(note.id, pressure);
    }

    @Override
    public void strike(PlannedNote<Program.Layer> note) {
        Program then = note.layer.fed();
        if (next == null || then == null) {
            chain.activeNotes.strike(
                    chain.keystrokes.forNoteId(note.id),
                    note.layer,
                    note.layer.output(note.noteOn),
                    note.line.standsForItsKey());
        } else {
            next.noteDown(note.layer.index(), chain.keystrokes.forNoteId(note.id), note.noteOn, then);
        }
    }

    @Override
    public void release(PlannedNote<Program.Layer> note) {
        if (next == null || note.layer.fed() == null) {
            chain.activeNotes.release(chain.keystrokes.forNoteId(note.id), note.layer.output(note.noteOn));
        } else if (--next.holders[note.layer.index() * Midi.NOTE_INDEXES + Midi.noteIndex(note.noteOn)] == 0) {
            next.noteUp(note.layer.index(), note.noteOn);
        }
    }

    @Override
    public void planned(PlannedNote<Program.Layer> note) {
        announce(note, EventType.PLANNED, 0);
    }

    @Override
    public void foreseen(PlannedNote<Program.Layer> note, double steps) {
        announce(note, EventType.FORESEEN, steps);
    }

    /**
     * Tells the page about a note that is to come, unless it only feeds another link. A note whose end is not known yet
     * is given one step.
     */
    private void announce(PlannedNote<Program.Layer> note, EventType type, double laterSteps) {
        if (note.layer.fed() == null) {
            long millis =
                    Math.round(clock.stepMillis * (note.end < Double.POSITIVE_INFINITY ? note.end - note.start : 1));
            state.out.accept(
                    state.nanosAtStep(note.start + laterSteps),
                    type,
                    (int) Math.min(millis, MAX_PLANNED_MILLIS) << 7 | Midi.data1(note.noteOn));
        }
    }

    /**
     * Sets the grooves of a program's layers here, and in the next links those of the layers that are chained to them.
     */
    void setGrooves(Program program) {
        for (Program.Layer layer : program.layers) {
            player().setGroove(layer.index(), layer.pattern());
            if (next != null && layer.fed() != null) {
                next.setGrooves(layer.fed());
            }
        }
    }

    @Override
    public void setPressure(PlannedNote<Program.Layer> note, int pressure) {
        HeldNotes.HeldNote chained = next == null ? null : next.held.find(note.layer.index(), note.noteOn);
        if (note.layer.fed() == null) {
            chain.activeNotes.sendKeyPressure(
                    chain.keystrokes.forNoteId(note.id), note.layer.output(note.noteOn), pressure);
        } else if (next != null && chained != null) {
            next.setPressure(chained, pressure);
        }
    }

    @Override
    public void setLaterPressure(Program.Layer layer, int noteOn, int pressure) {
        if (layer.fed() == null) {
            chain.expression.scheduleKeyPressure(
                    requireNonNull(layer.pattern().controllerMap),
                    Midi.message(Midi.KEY_PRESSURE | layer.channelFor(noteOn), Midi.data1(noteOn), pressure));
        }
    }

    @Override
    public int chordOf(long id, int channel) {
        return chain.keystrokes.forNoteId(id).chordGroup;
    }

    @Override
    public boolean areFromOneKeystroke(long id, long other) {
        return chain.keystrokes.forNoteId(id).equals(chain.keystrokes.forNoteId(other));
    }

    @Override
    public void chordHeard(int id) {
        state.send(EventType.CHORD, id);
    }

    @Override
    public void phraseBegins() {
        if (isFirst) {
            chain.expression.phraseControllers.beginPhrase();
        }
    }

    @Override
    public void phraseEnds(double lengthMillis) {
        if (isFirst) {
            chain.expression.phraseControllers.answerPhrase(lengthMillis);
        }
    }

    /**
     * Takes an answer of the link before as a key. As at the output, answers that share a pitch strike it again, and it
     * comes up with the last of them.
     */
    private void noteDown(int layerIndex, Keystrokes.Keystroke keystroke, int noteOn, Program program) {
        used = true;
        holders[layerIndex * Midi.NOTE_INDEXES + Midi.noteIndex(noteOn)]++;
        HeldNotes.HeldNote before = held.find(layerIndex, noteOn);
        if (before != null && before.onsetNanos == state.nanos) {
            return;
        }
        noteUp(layerIndex, noteOn);
        HeldNotes.HeldNote note = held.add(state.nanos, layerIndex, noteOn, keystroke);
        if (note != null) {
            pressInLayers(note.id, noteOn, chain.harmony.scale, program, -1);
        }
    }

    private void noteUp(int layerIndex, int noteOn) {
        HeldNotes.HeldNote note = held.find(layerIndex, noteOn);
        if (note != null) {
            lift(note.id, -1);
            held.remove(note);
        }
    }
}
