package likewise.player;

import likewise.pattern.StepRhythm;

/** Moves the figures that are going round when the song's beats or bars turn out to lie elsewhere. */
final class BeatKeeper<L> {
    private final Clock clock;
    private final NoteQueue<L> queue;
    private final StrandPlanner<L> figures;

    BeatKeeper(Clock clock, NoteQueue<L> queue, StrandPlanner<L> figures) {
        this.clock = clock;
        this.queue = queue;
        this.figures = figures;
    }

    /** Moves a figure to the step that its start is nearest to. */
    void snap(NoteGroup<L> group) {
        move(group, figures.meant(group, group.start) - group.start);
        group.offBeat = figures.sinceBeats(group.start);
    }

    /** The song has jumped, and the group has been shifted with it. It keeps its place in the beat, unless it has only just begun. */
    void followJump(NoteGroup<L> group) {
        if (findBar(group)) {
            return;
        }
        if (clock.steps - group.firstOnset < 1 && (group.fresh || !group.isChord) && group.entered < 0) {
            move(group, figures.onsetOf(group) - group.start);
            group.offBeat = figures.sinceBeats(group.start);
        } else {
            move(group, stepsToItsOffset(group));
        }
    }

    /** The beats lie elsewhere. A figure goes to its place in them, or {@code afresh} to the beat itself. */
    void findBeat(NoteGroup<L> group, boolean afresh) {
        if (!findBar(group) && clock.steps - group.firstOnset >= 1) {
            group.offBeat = afresh ? 0 : group.offBeat;
            if (Math.abs(stepsToItsOffset(group)) > StrandPlanner.EPSILON) {
                move(group, stepsToItsOffset(group));
            }
        }
    }

    /** Tells whether it is tied to the bar, and so has gone to its place in that. */
    boolean findBar(NoteGroup<L> group) {
        StepRhythm gate = group.stepRhythm();
        if (gate == null || !figures.isTiedToBar(group)) {
            return false;
        }
        double start = figures.barLine(group, gate, clock.steps);
        if (!Quantiser.isMultiple(start - group.start, figures.stretch(group) * gate.period)) {
            group.start = start;
            group.played = start > clock.steps ? -1 : 0;
            figures.resume(group, true);
        }
        return true;
    }

    private double stepsToItsOffset(NoteGroup<L> group) {
        double off = group.start - group.offBeat - (double) clock.bars.beatOrigin(clock.nearestStep());
        return Quantiser.nearest(off, Quantiser.BEAT_STEPS) - off;
    }

    private void move(NoteGroup<L> group, double later) {
        group.start += later;
        group.rememberRun();
        for (int i = 0; i < queue.figureNotes.size(); i++) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (note.groupSerial == group.serial && !note.sounding) {
                double by = Math.max(later, clock.steps - note.start);
                note.start += by;
                note.end += by;
                queue.schedule(note);
            }
        }
        figures.resume(group, true);
    }
}
