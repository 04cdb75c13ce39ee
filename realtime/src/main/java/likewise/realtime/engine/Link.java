package likewise.realtime.engine;

import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import java.util.function.DoubleToLongFunction;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.music.ScaleMap;
import likewise.player.Cues;
import likewise.player.NoteSink;
import likewise.player.PatternPlayer;
import likewise.realtime.clock.Window;
import org.jspecify.annotations.Nullable;

/**
 * One link of every chain. It answers its keys with plans and with figures. What a layer gives either sounds, or goes
 * down as a key in the next link; notes flow one way only, so no link is ever entered twice.
 */
final class Link implements Outlet {

    /** A repeat is due this much late, so that a key that comes up at that very moment does not get it. */
    private static final long TIE_NANOS = 1000;

    /** A key that reaches no further into a window than this was only early, or legato. */
    private static final double EDGE_MILLIS = 30;

    private static final int KEYS = Midi.CHANNELS * Pitch.COUNT;

    final HeldNotes held;
    final Counterpart counterpart;
    final PatternPlayer<Program.Layer> strands;

    final Cues<Program.Layer> cues;
    final Phrases phrases;

    private final Position now;
    private final Keystrokes keystrokes;
    private final ActiveNotes sounding;
    private final Harmony harmony;
    private final Expression expression;
    private final @Nullable Link next;

    /** By the place of the layer before and the key: how many of its notes hold that key down here. */
    private final int[] holders = new int[Program.PLACES * KEYS];

    private boolean used;

    /** The first link takes the player's keys, and has more room than the others. */
    Link(
            EventSink out,
            Position now,
            Keystrokes keystrokes,
            ActiveNotes sounding,
            Expression expression,
            Harmony harmony,
            @Nullable Link next,
            boolean first) {
        this.now = now;
        this.keystrokes = keystrokes;
        this.sounding = sounding;
        this.expression = expression;
        this.harmony = harmony;
        this.next = next;
        held = first ? new HeldNotes(Engine.SOURCES, KEYS) : new HeldNotes(Program.PLACES, 256);
        counterpart = new Counterpart(out, now, held, this, first ? 16_384 : 4096);
        strands = new PatternPlayer<>(new LayerSink(out, now::nanosAtStep), first ? 256 : 128);
        cues = new Cues<>(new LayerSink(out, now::nanosAtStep), first ? 4096 : 1024);
        phrases = new Phrases(now, expression, new LayerSink(out, millis -> (long) (1e6 * millis)), first);
    }

    private final class LayerSink implements NoteSink<Program.Layer> {
        private final EventSink out;
        private final DoubleToLongFunction nanos;

        LayerSink(EventSink out, DoubleToLongFunction nanos) {
            this.nanos = nanos;
            this.out = out;
        }

        @Override
        public void strike(Program.Layer layer, long key, int noteOn, boolean whole) {
            Link.this.strike(layer, key, layer.answer(noteOn, Midi.data1(noteOn)), whole);
        }

        @Override
        public void release(Program.Layer layer, long key, int noteOn) {
            Link.this.release(layer, key, layer.answer(noteOn, Midi.data1(noteOn)));
        }

        @Override
        public void plan(Program.Layer layer, int noteOn, double from, double to) {
            if (layer.then() == null) {

                Counterpart.tellPlanned(
                        out,
                        nanos.applyAsLong(from),
                        nanos.applyAsLong(to < Double.POSITIVE_INFINITY ? to : from + 1),
                        Midi.data1(noteOn));
            }
        }

        @Override
        public void press(Program.Layer layer, long key, int noteOn, int pressure) {
            Link.this.press(layer, key, layer.answer(noteOn, Midi.data1(noteOn)), pressure);
        }
    }

    /** The next link, if it has ever had a key. Most programs use only the first. */
    @Nullable
    Link nextInUse() {
        return next != null && next.used ? next : null;
    }

    /** The strands, with their time brought up to date. */
    PatternPlayer<Program.Layer> strandsNow() {
        strands.setTime(now.steps(), now.stepMillis());
        return strands;
    }

    void begin(HeldNotes.Held note, Program program) {
        counterpart.begin(note, program);
        boolean waits = false;
        strandsNow().setDownbeat((double) now.bars.downbeat(now.nearestStep() * SLOTS_PER_STEP) / SLOTS_PER_STEP);
        for (Program.Layer layer : program.layers) {
            strands.press(
                    note.id,
                    note.noteOn,
                    layer.figure().isDiatonic() ? layer.fit(note.scale) : ScaleMap.NONE,
                    layer.figure(),
                    layer.place(),
                    layer);
            waits |= layer.plan().delaysControllers();
        }
        if (hasMeasuredWindows()) {
            open(note, now.nextSlot - 1, false);
        } else if (waits && now.bars.window().kind() == Window.Kind.PHRASE) {
            phrases.press(note);
        }
    }

    private boolean hasMeasuredWindows() {
        Window.Kind kind = now.bars.window().kind();
        return kind == Window.Kind.BEATS || kind == Window.Kind.BAR;
    }

    private void open(HeldNotes.Held note, long slot, boolean carried) {
        double start = (double) now.bars.start(slot) / SLOTS_PER_STEP;
        cues.setWindow(start, (double) now.bars.length(slot) / SLOTS_PER_STEP, EDGE_MILLIS / now.stepMillis(), false);
        for (Program.Layer layer : note.program.layers) {
            if (layer.plan().needsClock()) {
                cues.open(
                        note.id,
                        note.noteOn,
                        layer.fit(note.scale),
                        layer.plan(),
                        layer.place(),
                        layer,
                        carried ? start : now.steps(),
                        carried);
            }
        }
    }

    /** Ends the notes of the next slot, and if a window begins with it, carries the keys that are down over. */
    void endSlot() {
        counterpart.endSlot();
        if (hasMeasuredWindows() && now.bars.place(now.nextSlot) == 0) {
            cues.closeAll((double) now.nextSlot / SLOTS_PER_STEP);
            for (int i = 0; i < held.count(); i++) {
                open(held.get(i), now.nextSlot, true);
            }
        }
    }

    int scheduled() {
        return counterpart.scheduled() + strands.size() + cues.size() + phrases.scheduled();
    }

    /** Ends the notes that are timed by the grid, planned or sounding. */
    void clearSchedule() {
        counterpart.clearSchedule();
        cues.clear();
    }

    void end(HeldNotes.Held note) {
        counterpart.end(note);
        strandsNow().lift(note.id);
        cues.close(note.id, now.steps());
        phrases.lift(note.id);
    }

    /** Sends a key's pressure to each pitch that answers it. */
    void press(HeldNotes.Held note, int pressure) {
        for (Program.Layer layer : note.program.layers) {
            int fit = layer.fit(note.scale);
            for (int pitch : layer.atOnce(fit, note.noteOn)) {
                int answer = layer.answer(fit, note.noteOn, pitch);
                if (answer != 0) {
                    press(layer, note.id, answer, pressure);
                }
            }
            if (layer.then() == null
                    && layer.plan().delaysControllers()
                    && now.bars.window().kind() != Window.Kind.PHRASE) {
                expression.pressLater(note, layer, pressure);
            }
        }
        strands.setPressure(note.id, pressure);
    }

    private void press(Program.Layer layer, long id, int answer, int pressure) {
        if (next == null || layer.then() == null) {
            sounding.press(keystrokes.of(id), answer, pressure);
            return;
        }
        HeldNotes.Held key = next.held.find(layer.place(), answer);
        if (key != null) {
            next.press(key, pressure);
        }
    }

    long dueNanos() {
        return Math.min(gridDueNanos(), phraseDueNanos());
    }

    private long gridDueNanos() {
        double due = Math.min(strands.due(), cues.due());
        return due < Double.POSITIVE_INFINITY ? now.nanosAtStep(due) + TIE_NANOS : Long.MAX_VALUE;
    }

    private long phraseDueNanos() {
        double due = phrases.dueMillis();
        return due < Double.POSITIVE_INFINITY ? (long) (1e6 * due) : Long.MAX_VALUE;
    }

    /** Plays what {@link #dueNanos} was for. */
    void playNext() {
        if (phraseDueNanos() < gridDueNanos()) {
            phrases.playNext();
        } else if (cues.due() < strands.due()) {
            cues.playNext();
        } else {
            strands.setTime(
                    Math.max(strands.due(), now.steps() - 2.0 * TIE_NANOS / 1e6 / now.stepMillis()), now.stepMillis());
            strands.playNext();
        }
    }

    @Override
    public void strike(Program.Layer layer, long key, int noteOn) {
        strike(layer, key, noteOn, true);
    }

    private void strike(Program.Layer layer, long key, int noteOn, boolean whole) {
        Program then = layer.then();
        if (next == null || then == null) {
            sounding.strike(keystrokes.of(key), layer, noteOn, whole);
        } else {
            next.keyDown(layer.place(), keystrokes.of(key), noteOn, then);
        }
    }

    @Override
    public void release(Program.Layer layer, long key, int noteOn) {
        if (next == null || layer.then() == null) {
            sounding.release(keystrokes.of(key), noteOn);
        } else if (--next.holders[layer.place() * KEYS + Midi.key(noteOn)] == 0) {
            next.keyUp(layer.place(), noteOn);
        }
    }

    /** As with {@link NoteMerger}, notes that share a key strike it again, and it comes up with the last of them. */
    private void keyDown(int place, Keystrokes.Keystroke keystroke, int noteOn, Program program) {
        used = true;
        holders[place * KEYS + Midi.key(noteOn)]++;
        HeldNotes.Held before = held.find(place, noteOn);
        if (before != null && before.onsetNanos == now.nanos) {
            return;
        }
        keyUp(place, noteOn);
        HeldNotes.Held note = held.add(now.nanos, place, noteOn, keystroke);
        if (note != null) {
            note.scale = harmony.scale();
            begin(note, program);
        }
    }

    private void keyUp(int place, int noteOn) {
        HeldNotes.Held note = held.find(place, noteOn);
        if (note != null) {
            end(note);
            held.remove(note);
        }
    }

    /** Ends every note. Keys that are down get no more answer. */
    void silence() {
        for (int i = 0; i < held.count(); i++) {
            counterpart.end(held.get(i));
        }
        clearSchedule();
        strands.clear();
        phrases.clear();
    }
}
