package likewise.player;

import likewise.midi.Midi;
import likewise.pattern.Pattern;
import likewise.pattern.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The one queue of planned notes. A note is planned only if it has a place to end in, so a full queue drops a note and
 * never strands one.
 */
final class NoteQueue<L> {
    /** A note off the grid is due this late, about a microsecond, so that a release at that very moment comes first. */
    static final double RELEASE_FIRST_STEPS = 8e-6;

    /** An echo that comes this soon after a played note on its pitch is left out. A later one strikes it again. */
    private static final double OUTRANK_MILLIS = 65;

    /** Those under a map of the window are kept apart: a release or a jump treats them otherwise, and scans stay short. */
    final Agenda<PlannedNote<L>> figureNotes;

    final Agenda<PlannedNote<L>> mappedNotes;

    /** Parallel voices, which sound and end with their notes, and so are never due. */
    final Agenda<PlannedNote<L>> parallelNotes;

    private final Clock clock;
    private final NoteSink<L> sink;

    /** Two answers to one note, on one pitch, that start closer together than this are one. */
    double twinSteps;

    /** By an id's low byte, how many notes are under a map. One alone has none to be tied to. */
    private final int[] mappedCounts = new int[256];

    private long serial;

    NoteQueue(Clock clock, NoteSink<L> sink, int capacity) {
        this.clock = clock;
        this.sink = sink;
        figureNotes = new Agenda<>(capacity / 2, PlannedNote::new);
        mappedNotes = new Agenda<>(capacity, PlannedNote::new);
        parallelNotes = new Agenda<>(capacity / 2, PlannedNote::new);
    }

    double due() {
        return Math.min(figureNotes.due() + RELEASE_FIRST_STEPS, mappedNotes.due());
    }

    /** A strand's answer to a note, with no times yet. Null if there is none, or no room. */
    @Nullable
    PlannedNote<L> add(NoteGroup<L> group, Strand strand, InputNote from) {
        int noteOn = group.pattern.answer(strand, from, from.channel);
        Agenda<PlannedNote<L>> agenda =
                strand.isMapped() ? mappedNotes : group.pattern.isFigure ? figureNotes : parallelNotes;
        PlannedNote<L> note = noteOn == 0 ? null : agenda.add();
        if (note != null) {
            note.agenda = agenda;
            mappedCounts[(int) from.id & 255] += strand.isMapped() ? 1 : 0;
            note.layer = group.layer;
            note.layerIndex = group.layerIndex;
            note.strand = strand;
            note.length = strand.length();
            note.id = from.id;
            note.noteOn = noteOn;
            note.voiced = from.voiced;
            note.inputOnset = from.onset;
            note.mustBeHeldUntil = Double.NEGATIVE_INFINITY;
            note.sounding = false;
            note.onGrid = false;
            note.keepsRealTime = false;
            note.groupSerial = group.serial;
            note.chordId = group.chordId;
            note.muted = false;
            note.isEcho = group.pattern.echoes && !group.isChord && strand.isWhole() && !strand.isAtOnce();
        }
        return note;
    }

    /** In some places, given as bits, and in the order that they were struck. */
    void endParallel(long id, int places) {
        while (true) {
            PlannedNote<L> first = null;
            for (int i = 0; i < parallelNotes.size(); i++) {
                PlannedNote<L> note = parallelNotes.get(i);
                first = note.id == id
                                && (places >> note.layerIndex & 1) == 1
                                && (first == null || note.order < first.order)
                        ? note
                        : first;
            }
            if (first == null) {
                return;
            }
            end(first);
        }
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

    /** Call it whenever a note's times have changed. On the grid, notes that are due together go in turn. */
    void schedule(PlannedNote<L> note) {
        note.order = note.onGrid || note.agenda == parallelNotes ? ++serial : 0;
        if (note.agenda != parallelNotes) {
            setDue(note);
        }
    }

    /** Of an end and a start at one moment, the end goes first. An echo lets a note that is played then go before it. */
    private void setDue(PlannedNote<L> note) {
        boolean measured = note.strand.isMapped() && !note.onGrid;
        double due = note.sounding
                ? note.end - (measured ? 10 : 1) * Pattern.INSTANT
                : Math.max(note.start, note.mustBeHeldUntil);
        note.agenda.setDue(
                note, measured || (note.isEcho && note.onGrid && !note.sounding) ? due + RELEASE_FIRST_STEPS : due);
    }

    /** Starts or ends the note that is due first, and on the grid all that are due with it. */
    void playNext() {
        Agenda<PlannedNote<L>> agenda =
                mappedNotes.due() < figureNotes.due() + RELEASE_FIRST_STEPS ? mappedNotes : figureNotes;
        double due = agenda.due();
        do {
            PlannedNote<L> note = agenda.first();
            if (!note.sounding) {
                strike(note);
            } else if (!note.strand.isMapped() || mappedCounts[(int) note.id & 255] == 1 || !tieOver(note)) {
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
        note.muted = note.isEcho
                && !clock.isScore
                && isOutranked(note, note.strand.isMapped() ? parallelNotes : figureNotes);
        if (!note.muted) {
            sink.strike(note);
        }
    }

    /** Whether another key's note on an echo's pitch outranks it: one that has just been played, or a louder echo due with it. */
    private boolean isOutranked(PlannedNote<L> echo, Agenda<PlannedNote<L>> agenda) {
        for (int i = 0; i < agenda.size(); i++) {
            PlannedNote<L> note = agenda.get(i);
            if (Midi.noteIndex(note.noteOn) == Midi.noteIndex(echo.noteOn)
                    && note.id != echo.id
                    && note.layerIndex == echo.layerIndex) {
                double since = Math.abs(echo.start - note.start);
                if (note.strand.isAtOnce()
                        ? since < clock.stepsIn(OUTRANK_MILLIS)
                        : since < RELEASE_FIRST_STEPS && note.noteOn > echo.noteOn) {
                    return true;
                }
            }
        }
        return false;
    }

    void end(PlannedNote<L> note) {
        remove(note);
        if (note.sounding && !note.muted) {
            sink.release(note);
        }
    }

    /** Ends a note that was struck too soon. It stays planned. */
    void takeBack(PlannedNote<L> note) {
        if (note.sounding && !note.muted) {
            sink.release(note);
        }
        note.sounding = false;
    }

    private void remove(PlannedNote<L> note) {
        note.agenda.remove(note);
        mappedCounts[(int) note.id & 255] -= note.strand.isMapped() ? 1 : 0;
    }

    /** A voice that waited for its chord may land on the pitch that its note has just been given. One stroke serves both. */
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

    /** A note that is held is not struck again where its answers under a map touch. */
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

    /** A note has been let go in one place. Its answers under a map are left to the {@link WindowPlanner}. */
    void lift(long id, int place, double now) {
        for (int i = figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = figureNotes.get(i);
            if (note.id == id && note.layerIndex == place) {
                note.end = Math.min(note.end, note.length.end(note.start, note.inputOnset, now));
                if (note.sounding && note.end <= now) {
                    end(note);
                } else if (note.sounding) {
                    schedule(note);
                }
            }
        }
    }

    /** A key has gone down in one place, which ends the legato answers to notes from before a time. */
    void endLegato(int place, double before) {
        for (int i = figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = figureNotes.get(i);
            if (note.layerIndex == place && note.length.endsAtNextKey() && note.sounding && note.inputOnset < before) {
                end(note);
            }
        }
    }

    void setPressure(long id, int pressure) {
        for (int i = 0; i < parallelNotes.size() + figureNotes.size(); i++) {
            PlannedNote<L> note =
                    i < parallelNotes.size() ? parallelNotes.get(i) : figureNotes.get(i - parallelNotes.size());
            if (note.id == id && note.sounding && !note.muted) {
                sink.press(note, pressure);
            }
        }
    }

    /** Ends every note, or only those that a map has put on the song's time. */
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
