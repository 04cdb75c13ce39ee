package likewise.player;

import likewise.midi.Midi;
import likewise.pattern.Line;
import likewise.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Holds every planned note of a player, and strikes and releases each through the sink when it is due. A note keeps its
 * entry from when it is planned until it ends, so a full queue drops a note and never leaves one sounding.
 */
final class NoteQueue<L> {
    /**
     * A note off the grid is due this late, about a microsecond, so that a key's release at that very moment comes
     * first.
     */
    static final double RELEASE_FIRST_STEPS = 8e-6;

    /**
     * An echo that comes this soon after a played note on its pitch is left out. A later one strikes the pitch again.
     */
    private static final double OUTRANK_MILLIS = 65;

    /** The notes of figures, such as arpeggios, echoes and accompaniments. */
    final TimedPool<PlannedNote<L>> figureNotes;

    /**
     * The notes under a map of the window. A release or a jump treats them differently, and keeping them apart keeps
     * scans short.
     */
    final TimedPool<PlannedNote<L>> mappedNotes;

    /** The notes of parallel voices, which begin and end with their keys, and so are never due. */
    private final TimedPool<PlannedNote<L>> parallelNotes;

    private final PlayerClock clock;
    private final NoteSink<L> sink;
    private final FigureControls controls;

    /** Two answers to one key, on one pitch, that start closer together than this are struck once. */
    private double twinSteps;

    /**
     * By the low byte of a key's id, how many mapped notes answer that key. A note that is alone has none to be tied
     * to.
     */
    private final int[] mappedCounts = new int[256];

    private long serial;

    NoteQueue(PlayerClock clock, NoteSink<L> sink, FigureControls controls, int capacity) {
        this.clock = clock;
        this.sink = sink;
        this.controls = controls;
        figureNotes = new TimedPool<>(capacity / 2, PlannedNote::new);
        mappedNotes = new TimedPool<>(capacity, PlannedNote::new);
        parallelNotes = new TimedPool<>(capacity / 2, PlannedNote::new);
    }

    int size() {
        return figureNotes.size() + mappedNotes.size() + parallelNotes.size();
    }

    /** Returns the step at which a note next starts or ends, or infinity if none will. */
    double due() {
        return Math.min(figureNotes.due() + RELEASE_FIRST_STEPS, mappedNotes.due());
    }

    /**
     * Adds the note-on that a line gives for a key, with no times yet. Returns null if the note-on is 0, or if there is
     * no room.
     */
    @Nullable
    PlannedNote<L> add(NoteGroup<L> group, Line line, InputNote from, int noteOn) {
        boolean mapped = line.isMapped();
        TimedPool<PlannedNote<L>> agenda = mapped ? mappedNotes : group.pattern.isFigure ? figureNotes : parallelNotes;
        PlannedNote<L> note = noteOn == 0 ? null : agenda.add();
        if (note != null) {
            note.agenda = agenda;
            mappedCounts[(int) from.id & 255] += mapped ? 1 : 0;
            note.layer = group.layer;
            note.layerIndex = group.layerIndex;
            note.line = line;
            note.length = line.length();
            note.id = from.id;
            note.noteOn = noteOn;
            note.inputOnset = from.onset;
            note.mustBeHeldUntil = Double.NEGATIVE_INFINITY;
            note.sounding = false;
            note.onGrid = false;
            note.keepsRealTime = false;
            note.groupSerial = group.serial;
            note.chordId = group.chordId;
            note.muted = false;
            note.isEcho = false;
        }
        return note;
    }

    /**
     * Ends a key's parallel voices in the order that they were struck, in the layers whose indexes are given as bits.
     */
    void endParallel(long id, int layerBits) {
        while (true) {
            PlannedNote<L> first = null;
            for (int i = 0; i < parallelNotes.size(); i++) {
                PlannedNote<L> note = parallelNotes.get(i);
                boolean ends = note.id == id && (layerBits >> note.layerIndex & 1) == 1;
                first = ends && (first == null || note.order < first.order) ? note : first;
            }
            if (first == null) {
                return;
            }
            end(first);
        }
    }

    /** Plans a note that a figure has just timed, and tells the sink when that note will come round again. */
    void planInFigure(PlannedNote<L> note, Figure<L> figure) {
        twinSteps = Math.min(clock.stepsIn(ChordTracker.GATHER_MILLIS), controls.stretch / 4);
        if (figure.recurrence > 0) {
            sink.foreseen(note, figure.recurrence);
        }
        plan(note, clock.nowSteps);
    }

    /** Strikes a note whose time has come, and otherwise lets it wait. */
    void plan(PlannedNote<L> note, double now) {
        if (note.start <= now) {
            strike(note);
        } else {
            schedule(note);
            sink.planned(note);
        }
    }

    /**
     * Must be called whenever a note's times have changed. On the grid, notes that are due together go in the order of
     * these calls.
     */
    void schedule(PlannedNote<L> note) {
        note.order = note.onGrid || note.agenda == parallelNotes ? ++serial : 0;
        if (note.agenda != parallelNotes) {
            setDue(note);
        }
    }

    /**
     * Of an end and a start at one moment, the end goes first. An echo lets a key that is played at its moment go
     * before it.
     */
    private void setDue(PlannedNote<L> note) {
        boolean measured = note.line.isMapped() && !note.onGrid;
        double due = note.sounding
                ? note.end - (measured ? 10 : 1) * Pattern.INSTANT
                : Math.max(note.start, note.mustBeHeldUntil);
        boolean yields = measured || (note.isEcho && note.onGrid && !note.sounding);
        note.agenda.setDue(note, yields ? due + RELEASE_FIRST_STEPS : due);
    }

    /** Starts or ends the note that is due first, and on the grid all that are due with it. */
    void playNext() {
        TimedPool<PlannedNote<L>> agenda =
                mappedNotes.due() < figureNotes.due() + RELEASE_FIRST_STEPS ? mappedNotes : figureNotes;
        double due = agenda.due();
        do {
            PlannedNote<L> note = agenda.first();
            if (!note.sounding) {
                strike(note);
            } else if (!note.line.isMapped() || mappedCounts[(int) note.id & 255] == 1 || !tieOver(note)) {
                end(note);
            }
        } while (agenda.due() == due && agenda.first().onGrid);
    }

    private void strike(PlannedNote<L> note) {
        if (note.agenda == figureNotes && joinTwin(note)) {
            remove(note);
            return;
        }
        note.sounding = true;
        schedule(note);
        note.muted =
                note.isEcho && !clock.isScore && isOutranked(note, note.line.isMapped() ? parallelNotes : figureNotes);
        if (!note.muted) {
            sink.strike(note);
        }
    }

    /**
     * Whether another key's note on an echo's pitch outranks the echo: one that has just been played, or a louder echo
     * due with it.
     */
    private boolean isOutranked(PlannedNote<L> echo, TimedPool<PlannedNote<L>> agenda) {
        for (int i = 0; i < agenda.size(); i++) {
            PlannedNote<L> note = agenda.get(i);
            if (Midi.noteIndex(note.noteOn) == Midi.noteIndex(echo.noteOn)
                    && note.id != echo.id
                    && note.layerIndex == echo.layerIndex) {
                double since = Math.abs(echo.start - note.start);
                if (note.line.isAtOnce()
                        ? since < clock.stepsIn(OUTRANK_MILLIS)
                        : since < RELEASE_FIRST_STEPS && note.noteOn > echo.noteOn) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Removes a note, and releases it if it sounds. */
    void end(PlannedNote<L> note) {
        remove(note);
        if (note.sounding && !note.muted) {
            sink.release(note);
        }
    }

    /** Releases a note that was struck too soon. The note stays planned, and will be struck again. */
    void takeBack(PlannedNote<L> note) {
        if (note.sounding && !note.muted) {
            sink.release(note);
        }
        note.sounding = false;
    }

    private void remove(PlannedNote<L> note) {
        note.agenda.remove(note);
        mappedCounts[(int) note.id & 255] -= note.line.isMapped() ? 1 : 0;
    }

    /**
     * Lets a note that has only just been struck serve for this one too, if both answer one key on one pitch, and
     * returns whether it did. That happens when a voice that waited for its chord lands on a pitch that its key was
     * given at once.
     */
    private boolean joinTwin(PlannedNote<L> note) {
        for (int i = 0; i < figureNotes.size(); i++) {
            PlannedNote<L> twin = figureNotes.get(i);
            if (twin.isTwinOf(note) && twin.sounding && note.start - twin.start < twinSteps) {
                if (note.end > twin.end) {
                    twin.end = note.end;
                    twin.length = note.length;
                    schedule(twin);
                }
                return true;
            }
        }
        return false;
    }

    /**
     * Ties a mapped note that is ending to the same key's next answer, if that begins on the same pitch at this very
     * moment, and returns whether it did. So a key that is held is not struck again where two maps touch.
     */
    private boolean tieOver(PlannedNote<L> note) {
        PlannedNote<L> found = null;
        for (int i = 0; i < mappedNotes.size(); i++) {
            PlannedNote<L> next = mappedNotes.get(i);
            boolean touches =
                    next.isTwinOf(note) && !next.sounding && Math.abs(next.start - note.end) < RELEASE_FIRST_STEPS;
            if (touches
                    && next.map.echo() == note.map.echo()
                    && (found == null || (next.onGrid && next.awaitsRelease))) {
                found = next;
            }
        }
        if (found != null) {
            remove(note);
            found.sounding = true;
            found.muted = note.muted;
            setDue(found);
        }
        return found != null;
    }

    /**
     * Shortens or ends the figure notes of a key that has come up in one layer. Its mapped notes are the
     * {@link WindowPlanner}'s.
     */
    void lift(long id, int layerIndex, double now) {
        for (int i = figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = figureNotes.get(i);
            if (note.id == id && note.layerIndex == layerIndex) {
                note.end = Math.min(note.end, note.length.end(note.start, note.inputOnset, now));
                if (note.sounding && note.end <= now) {
                    end(note);
                } else if (note.sounding) {
                    schedule(note);
                }
            }
        }
    }

    /** Ends a layer's notes that last until the next key, if their own keys went down before some time. */
    void endLegato(int layerIndex, double before) {
        for (int i = figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = figureNotes.get(i);
            if (note.layerIndex == layerIndex
                    && note.length.endsAtNextKey()
                    && note.sounding
                    && note.inputOnset < before) {
                end(note);
            }
        }
    }

    /** Passes a key's aftertouch to its parallel and figure notes that sound. */
    void setPressure(long id, int pressure) {
        int parallelCount = parallelNotes.size();
        for (int i = 0; i < parallelCount + figureNotes.size(); i++) {
            PlannedNote<L> note = i < parallelCount ? parallelNotes.get(i) : figureNotes.get(i - parallelCount);
            if (note.id == id && note.sounding && !note.muted) {
                sink.setPressure(note, pressure);
            }
        }
    }

    /** Moves every figure note by some steps, after a jump of the song. */
    void shiftFigureNotes(double later) {
        for (int i = 0; i < figureNotes.size(); i++) {
            PlannedNote<L> note = figureNotes.get(i);
            note.inputOnset += later;
            note.plannedAt += later;
            note.start += later;
            note.end += later;
            schedule(note);
        }
    }

    /** Ends every note if {@code all}, and otherwise only the mapped notes that keep the song's time. */
    void clear(boolean all) {
        while (all && parallelNotes.size() > 0) {
            endParallel(parallelNotes.get(0).id, -1);
        }
        for (int i = mappedNotes.size() - 1; i >= 0; i--) {
            if (all || !mappedNotes.get(i).keepsRealTime) {
                end(mappedNotes.get(i));
            }
        }
        while (all && figureNotes.size() > 0) {
            end(figureNotes.get(figureNotes.size() - 1));
        }
    }
}
