package likewise.realtime.engine;

import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import likewise.midi.Midi;
import likewise.pattern.Plan;
import likewise.realtime.clock.Window;

/**
 * Answers held notes by their plans. A note covers its nearest step, and each later step that it is still held halfway through. Each
 * step that it covers is planned as soon as that is known.
 *
 * <p>At half time, step 0 sounds at step 0, half a step before it is known whether a key that is still down will cover
 * it. A counterpart that is sounding then goes on for that half step on trust; a silent one starts when it is known.
 */
final class Counterpart {
    private static final int HALF_STEP = SLOTS_PER_STEP / 2;
    private static final int MAX_PLANNED_MILLIS = (1 << 17) - 1;

    private final EventSink out;
    private final Position now;
    private final HeldNotes held;
    private final Outlet outlet;
    private final Schedule schedule;

    Counterpart(EventSink out, Position now, HeldNotes held, Outlet outlet, int capacity) {
        this.out = out;
        this.now = now;
        this.held = held;
        this.outlet = outlet;
        schedule = new Schedule(outlet, capacity);
    }

    int scheduled() {
        return schedule.size();
    }

    void begin(HeldNotes.Held note, Program program) {
        note.program = program;
        for (Program.Layer layer : program.layers) {
            int fit = layer.fit(note.scale);
            for (int pitch : layer.atOnce(fit, note.noteOn)) {
                int noteOn = layer.answer(fit, note.noteOn, pitch);
                if (noteOn != 0) {
                    outlet.strike(layer, note.id, noteOn);
                }
            }
        }
        cover(note, now.nearestStep(), false);
    }

    void end(HeldNotes.Held note) {
        for (Program.Layer layer : note.program.layers) {
            int fit = layer.fit(note.scale);
            for (int pitch : layer.atOnce(fit, note.noteOn)) {
                int noteOn = layer.answer(fit, note.noteOn, pitch);
                if (noteOn != 0) {
                    outlet.release(layer, note.id, noteOn);
                }
            }
        }
        if (note.trustedUntil >= now.nextSlot) {
            trust(note, note.trustedUntil - HALF_STEP, false);
        }
        note.program = Program.SILENT;
    }

    /** Ends the notes of the next slot. Its controllers go between this and {@link #startSlot}. */
    void endSlot() {
        long slot = now.nextSlot;
        if (Math.floorMod(slot, HALF_STEP) == 0) {
            long step = Math.floorDiv(slot, SLOTS_PER_STEP);
            boolean halfway = slot != step * SLOTS_PER_STEP;
            for (int i = 0; i < held.count(); i++) {
                HeldNotes.Held note = held.get(i);
                if (note.coveredStep < step && halfway) {
                    cover(note, step, true);
                } else if (note.coveredStep < step) {
                    trust(note, slot, true);
                }
            }
        }
        schedule.end(slot);
    }

    void startSlot() {
        schedule.start(now.nextSlot);
    }

    /** Ends the delayed notes, planned or sounding. */
    void clearSchedule() {
        schedule.clear();
    }

    /** After a jump on the grid: a note struck just before it belongs to the step that it lands on. */
    void resume() {
        for (int i = 0; i < held.count(); i++) {
            HeldNotes.Held note = held.get(i);
            note.trustedUntil = HeldNotes.NONE;
            note.coveredStep = now.nearestStep() - 1;
            if (now.nanos - note.onsetNanos < now.grid.nanosPerBeat() / 8) {
                cover(note, now.nearestStep(), false);
            }
        }
    }

    /** Plans a step's parts. One that is overdue starts with the slot being played, or at once between slots. */
    private void cover(HeldNotes.Held note, long step, boolean withinSlot) {
        note.coveredStep = step;
        long window = now.bars.start(step * SLOTS_PER_STEP);
        Program.Layer[] layers = note.program.layers;
        for (int i = 0; i < layers.length; i++) {
            if (!isOnGrid(layers[i])) {
                continue;
            }
            int fit = layers[i].fit(note.scale);
            for (Plan.Part part :
                    layers[i].parts(fit, note.noteOn, now.bars.place(step * SLOTS_PER_STEP) / SLOTS_PER_STEP)) {
                int noteOn = layers[i].answer(fit, note.noteOn, part.pitch());
                if (noteOn == 0) {
                    continue;
                }
                long from = Math.max(window + part.from(), now.nextSlot);
                long to = Math.max(window + part.to(), from + 1);
                long start = now.grid.nanosAt(from);
                if (withinSlot || from == window + part.from()) {
                    schedule.add(from, to, layers[i], noteOn, owner(note, i, part));
                } else {
                    schedule.strike(to, layers[i], noteOn, owner(note, i, part));
                    start = now.nanos;
                }
                if (layers[i].then() == null) {
                    tellPlanned(out, start, now.grid.nanosAt(to), Midi.data1(noteOn));
                }
            }
        }
    }

    /** Other windows are answered by {@link Link}. A plain echo has no phrase to wait for, and stays on the grid. */
    private boolean isOnGrid(Program.Layer layer) {
        Window.Kind kind = now.bars.window().kind();
        return layer.plan().needsClock()
                && (kind == Window.Kind.GRID
                        || (kind == Window.Kind.PHRASE && !layer.plan().delaysControllers()));
    }

    static void tellPlanned(EventSink out, long fromNanos, long toNanos, int pitch) {
        out.accept(
                fromNanos,
                EventType.PLANNED,
                (int) Math.min((toNanos - fromNanos) / 1_000_000, MAX_PLANNED_MILLIS) << 7 | pitch);
    }

    /** Lets the parts that would be due at a step's own first slot sound on for half a step, or takes that back. */
    private void trust(HeldNotes.Held note, long slot, boolean give) {
        int inWindow = now.bars.place(slot);
        Program.Layer[] layers = note.program.layers;
        for (int i = 0; i < layers.length; i++) {
            if (!isOnGrid(layers[i])) {
                continue;
            }
            int fit = layers[i].fit(note.scale);
            for (Plan.Part part : layers[i].parts(fit, note.noteOn, inWindow / SLOTS_PER_STEP)) {
                if (part.from() == inWindow) {
                    int noteOn = layers[i].answer(fit, note.noteOn, part.pitch());
                    if (!give) {
                        schedule.cut(slot + HALF_STEP, layers[i], noteOn, owner(note, i, part));
                    } else if (schedule.extend(slot, slot + HALF_STEP, layers[i], noteOn, owner(note, i, part))) {
                        note.trustedUntil = slot + HALF_STEP;
                    }
                }
            }
        }
    }

    private static long owner(HeldNotes.Held note, int layer, Plan.Part part) {
        return note.id * Schedule.OWNERS_PER_KEY + layer * 64L + part.strand();
    }
}
