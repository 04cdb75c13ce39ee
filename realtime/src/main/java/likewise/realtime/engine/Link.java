package likewise.realtime.engine;

import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.playing.StrandPlayer;
import org.jspecify.annotations.Nullable;

/**
 * One link of every chain. It answers its keys with plans and with figures. What a layer gives either sounds, or goes
 * down as a key in the next link; notes flow one way only, so no link is ever entered twice.
 */
final class Link implements Outlet {

    /** A repeat is due this much late, so that a key that comes up at that very moment does not get it. */
    private static final long TIE_NANOS = 1000;

    private static final int KEYS = Midi.CHANNELS * Pitch.COUNT;

    final HeldNotes held;
    final Counterpart counterpart;
    final StrandPlayer<Program.Layer> strands;

    private final Position now;
    private final Voices voices;
    private final Expression expression;
    private final @Nullable Link next;

    /** By the place of the layer before and the key: how many of its notes hold that key down here. */
    private final int[] holders = new int[Program.PLACES * KEYS];

    /** The first link takes the player's keys, and has more room than the others. */
    Link(EventSink out, Position now, Voices voices, Expression expression, @Nullable Link next, boolean first) {
        this.now = now;
        this.voices = voices;
        this.expression = expression;
        this.next = next;
        held = first ? new HeldNotes(Engine.SOURCES, KEYS) : new HeldNotes(Program.PLACES, 256);
        counterpart = new Counterpart(out, now, held, this, first ? 16_384 : 4096);
        strands = new StrandPlayer<>(new StrandSink(out), first ? 256 : 128);
    }

    private final class StrandSink implements StrandPlayer.Sink<Program.Layer> {
        private final EventSink out;

        StrandSink(EventSink out) {
            this.out = out;
        }

        @Override
        public void strike(Program.Layer layer, int noteOn) {
            Link.this.strike(layer, layer.answer(noteOn, Midi.data1(noteOn)));
        }

        @Override
        public void release(Program.Layer layer, int noteOn) {
            Link.this.release(layer, layer.answer(noteOn, Midi.data1(noteOn)));
        }

        @Override
        public void plan(Program.Layer layer, int noteOn, double fromSteps, double toSteps) {
            if (layer.then() == null) {
                double to = toSteps < Double.POSITIVE_INFINITY ? toSteps : fromSteps + 1;
                Counterpart.tellPlanned(out, now.nanosAtStep(fromSteps), now.nanosAtStep(to), Midi.data1(noteOn));
            }
        }

        @Override
        public void press(Program.Layer layer, int noteOn, int pressure) {
            Link.this.press(layer, layer.answer(noteOn, Midi.data1(noteOn)), pressure);
        }
    }

    /** The strands, with their time brought up to date. */
    StrandPlayer<Program.Layer> strandsNow() {
        strands.setTime(now.steps(), now.stepMillis());
        return strands;
    }

    void begin(HeldNotes.Held note, Program program) {
        counterpart.begin(note, program);
        for (Program.Layer layer : program.layers) {
            strandsNow().press(note.id, note.noteOn, layer.figure(), layer.place(), layer);
        }
    }

    void end(HeldNotes.Held note) {
        counterpart.end(note);
        strandsNow().lift(note.id);
    }

    /** Sends a key's pressure to each pitch that answers it. */
    void press(HeldNotes.Held note, int pressure) {
        for (Program.Layer layer : note.program.layers) {
            for (int pitch : layer.plan().atOnce(Midi.data1(note.noteOn))) {
                press(layer, layer.answer(note.noteOn, pitch), pressure);
            }
            if (layer.then() == null && layer.plan().delaysControllers()) {
                expression.pressLater(note, layer, pressure);
            }
        }
        strands.setPressure(note.id, pressure);
    }

    private void press(Program.Layer layer, int answer, int pressure) {
        if (next == null || layer.then() == null) {
            expression.press(answer, pressure);
            return;
        }
        HeldNotes.Held key = next.held.find(layer.place(), answer);
        if (key != null) {
            next.press(key, pressure);
        }
    }

    long dueNanos() {
        double due = strands.due();
        return due < Double.POSITIVE_INFINITY ? now.nanosAtStep(due) + TIE_NANOS : Long.MAX_VALUE;
    }

    /** Plays what {@link #dueNanos} was for. */
    void playNext() {
        strands.setTime(
                Math.max(strands.due(), now.steps() - 2.0 * TIE_NANOS / 1e6 / now.stepMillis()), now.stepMillis());
        strands.playNext();
    }

    @Override
    public void strike(Program.Layer layer, int noteOn) {
        Program then = layer.then();
        if (next == null || then == null) {
            voices.strike(now.nanos, noteOn);
        } else {
            next.keyDown(layer.place(), noteOn, then);
        }
    }

    @Override
    public void release(Program.Layer layer, int noteOn) {
        if (next == null || layer.then() == null) {
            voices.release(now.nanos, noteOn);
        } else if (--next.holders[layer.place() * KEYS + Midi.key(noteOn)] == 0) {
            next.keyUp(layer.place(), noteOn);
        }
    }

    /** As with {@link Voices}, notes that share a key strike it again, and it comes up with the last of them. */
    private void keyDown(int place, int noteOn, Program program) {
        holders[place * KEYS + Midi.key(noteOn)]++;
        HeldNotes.Held before = held.find(place, noteOn);
        if (before != null && before.onsetNanos == now.nanos) {
            return;
        }
        keyUp(place, noteOn);
        HeldNotes.Held note = held.add(now.nanos, place, noteOn);
        if (note != null) {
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
        counterpart.clearSchedule();
        strands.clear();
    }
}
