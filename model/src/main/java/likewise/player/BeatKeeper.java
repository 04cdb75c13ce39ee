package likewise.player;

import likewise.pattern.StepRhythm;

/** Moves the figures that are going round when the song's beats or bars turn out to lie elsewhere. */
final class BeatKeeper<L> {
    private final PlayerClock clock;
    private final NoteQueue<L> queue;

    BeatKeeper(PlayerClock clock, NoteQueue<L> queue) {
        this.clock = clock;
        this.queue = queue;
    }

    /** Moves a figure so that it began on the step that its start was meant for. */
    void snap(NoteGroup<L> group) {
        move(group, group.figure.intendedStep(group.figure.start) - group.figure.start);
        group.figure.measureBeatOffset();
    }

    /**
     * Puts a figure back in time after the song has jumped and the group has been shifted with it. The figure keeps its
     * offset from the beat, unless it has only just begun; then it begins on the step that its keys are now nearest to.
     */
    void followJump(NoteGroup<L> group) {
        if (findBar(group)) {
            return;
        }
        Figure<L> figure = group.figure;
        if (clock.nowSteps - group.firstOnset < 1 && (group.isFresh || !group.isChord) && figure.playedAtChord < 0) {
            move(group, figure.onset() - figure.start);
            figure.measureBeatOffset();
        } else {
            move(group, stepsToItsOffset(figure));
        }
    }

    /**
     * Moves a figure after the beats have moved: to its old offset from the beat, or if {@code afresh} onto the beat
     * itself.
     */
    void findBeat(NoteGroup<L> group, boolean afresh) {
        Figure<L> figure = group.figure;
        if (!findBar(group) && clock.nowSteps - group.firstOnset >= 1) {
            figure.beatOffset = afresh ? 0 : figure.beatOffset;
            if (Math.abs(stepsToItsOffset(figure)) > Figure.EPSILON) {
                move(group, stepsToItsOffset(figure));
            }
        }
    }

    /** Counts a figure from the present bar line if it is tied to the bar, and returns whether it is. */
    boolean findBar(NoteGroup<L> group) {
        Figure<L> figure = group.figure;
        StepRhythm rhythm = group.stepRhythm();
        if (rhythm == null || !figure.isTiedToBar()) {
            return false;
        }
        double start = figure.barLine(rhythm, clock.nowSteps);
        if (!Quantiser.isMultiple(start - figure.start, figure.stretch() * rhythm.period)) {
            figure.start = start;
            figure.played = start > clock.nowSteps ? -1 : 0;
            figure.resume(true);
        }
        return true;
    }

    /**
     * Returns the shortest move, in steps, that gives a figure its {@link Figure#beatOffset} from the beats as they now
     * lie.
     */
    private double stepsToItsOffset(Figure<L> figure) {
        double off = figure.start - figure.beatOffset - (double) clock.bars.beatOrigin(clock.nearestStep());
        return Quantiser.nearest(off, Quantiser.BEAT_STEPS) - off;
    }

    /** Moves a figure by some steps, along with those of its notes that are planned and have not begun. */
    private void move(NoteGroup<L> group, double later) {
        group.figure.start += later;
        group.figure.rememberRhythm();
        for (int i = 0; i < queue.figureNotes.size(); i++) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (note.groupSerial == group.serial && !note.sounding) {
                double by = Math.max(later, clock.nowSteps - note.start);
                note.start += by;
                note.end += by;
                queue.schedule(note);
            }
        }
        group.figure.resume(true);
    }
}
