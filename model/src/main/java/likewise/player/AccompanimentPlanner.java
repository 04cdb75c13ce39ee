package likewise.player;

import static java.util.Objects.requireNonNull;
import static likewise.music.PitchClasses.has;

import likewise.gae.Voicer;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.music.ScaleMap;
import likewise.pattern.FigureCycle;
import likewise.pattern.Origin;
import likewise.pattern.Selector;

/**
 * Plays the hits of an accompaniment, and carries it over a change of chord. A stroke is voiced when it is due, so a long figure
 * delays no note.
 */
final class AccompanimentPlanner<L> {
    /** In steps: a new bass waits so long for a hit, and so long for the figure's own bass. */
    private static final double WAIT_FOR_HIT = 0.6;

    private static final double WAIT_FOR_BASS = 1.3;

    /** A held stroke is played again for a new chord, if so much of it is left and no other comes within a beat. */
    private static final double LEAST_LEFT = 1;

    /** A new bass takes the place of the notes below it and up to so many semitones above, which would be mud. */
    private static final int MUDDY = 4;

    private final Clock clock;
    private final NoteSink<L> sink;
    private final NoteQueue<L> queue;
    private final StrandPlanner<L> figures;
    private final Voicer voicer = new Voicer();

    /** What {@link #turnTo} found: the figure, its number, the place in it, and the chord in its register. */
    @SuppressWarnings("NullAway.Init")
    private ChordFigure figure;

    private int index;
    private double phase;
    private final ChordSymbol placed = new ChordSymbol();

    AccompanimentPlanner(Clock clock, NoteSink<L> sink, NoteQueue<L> queue, StrandPlanner<L> figures) {
        this.clock = clock;
        this.sink = sink;
        this.queue = queue;
        this.figures = figures;
    }

    private static FigureCycle of(NoteGroup<?> chord) {
        return requireNonNull(chord.pattern.voiced).accompaniment();
    }

    private void turnTo(NoteGroup<L> chord, double turn) {
        index = of(chord).chooseFigure(chord.symbol, turn, placed);
        figure = of(chord).figure(index);
        phase = of(chord).positionInFigure(index, turn);
        of(chord).putInRegister(chord.symbol, index, placed);
    }

    /** Keys have gone down. Ends the notes that were a wrong guess or that clash, and tells whether the last hit is to be played again. */
    boolean follow(NoteGroup<L> chord) {
        chord.thinned = false;
        boolean changed = hear(chord);
        chord.bassDue |= chord.fresh && !chord.voiced;
        double since = chord.firstOnset - clock.stepsIn(ChordTracker.LEGATO_MILLIS);
        boolean missed = changed && chord.repeated > since;
        for (int i = queue.figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (isOf(chord, note) && note.plannedAt > since) {
                int rank = chord.indexOf(note.id);
                if (rank < 0 || rank >= chord.count || (changed && !gives(chord, note))) {
                    missed |= chord.repeated > since;
                    queue.end(note);
                }
            }
        }
        return missed;
    }

    private static boolean isOf(NoteGroup<?> chord, PlannedNote<?> note) {
        return note.layerIndex == chord.layerIndex
                && note.chordId == chord.chordId
                && note.strand.pitch().origin() instanceof Origin.Voiced;
    }

    /** Whether the chord, as it is now known, has a note for its bass or in its last hit. */
    private boolean gives(NoteGroup<L> chord, PlannedNote<L> note) {
        turnTo(chord, chord.lastTurn);
        int first = figure.strokeAt(phase);
        boolean given = note.voiced == placed.bass();
        if (first >= 0 && note.sounding && !given) {
            int[] pitches = of(chord).voice(voicer, index, first, placed);
            for (int i = 0; i < figure.strokeSize(first); i++) {
                given |= pitches[i] == note.voiced;
            }
        }
        return given;
    }

    /** Takes the keys for a chord. If that is a new one, it ends the notes that do not belong to it, and tells so. */
    private boolean hear(NoteGroup<L> chord) {
        int before = chord.hasSymbol ? chord.symbol.id() : 0;
        int bassBefore = chord.hasSymbol ? chord.symbol.bass() % 12 : -1;
        InputNote newest = chord.notes[0];
        for (int rank = 1; rank < chord.count; rank++) {
            newest = chord.notes[rank].id > newest.id ? chord.notes[rank] : newest;
        }
        chord.symbol.hear(
                chord.notes[0].pitch,
                chord.held().classes(),
                ScaleMap.outOfAll(
                        newest.scale, requireNonNull(chord.pattern.voiced).scale()));
        chord.bassDue = (chord.hasSymbol && chord.bassDue) || chord.symbol.bass() % 12 != bassBefore;
        chord.hasSymbol = true;
        if (chord.symbol.id() == before) {
            return false;
        }
        sink.chordHeard(chord.symbol.id());
        for (int i = queue.figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (isOf(chord, note) && clashes(chord, note)) {
                queue.end(note);
            }
        }
        return true;
    }

    private static boolean clashes(NoteGroup<?> chord, PlannedNote<?> note) {
        boolean oldBass = chord.bassDue
                && note.strand.selector().equals(Selector.LOWEST)
                && (note.voiced - chord.symbol.bass()) % 12 != 0;
        return oldBass || !has(chord.symbol.classes(), note.voiced);
    }

    /** A hand that is leaving keeps its chord. {@code turn} is how far into the pattern the hit is. */
    void playHit(NoteGroup<L> chord, double turn, double time, boolean again) {
        boolean settled = Integer.bitCount(chord.held().classes()) > 2
                && clock.steps - chord.lastRelease > clock.stepsIn(ChordTracker.LEGATO_MILLIS);
        if (!chord.hasSymbol || !chord.thinned || settled) {
            hear(chord);
        }
        turnTo(chord, turn);
        int first = figure.strokeAt(phase);
        boolean hasBass = first >= 0 && figure.pitch(first) == figure.chord().bass();
        boolean added = chord.bassDue && !hasBass && phase > ChordFigure.SAME_TIME && playBass(chord, time);
        chord.bassDue = false;
        playStroke(chord, first, time, again, added);
    }

    /** A chord that has come between two hits gets its bass, and does not wait long in silence for the rest. */
    void fillIn(NoteGroup<L> chord, double time) {
        double turn = figures.turnAt(chord, time);
        if (!chord.bassDue || turn < 0 || chord.nextTurn() - turn < WAIT_FOR_HIT) {
            return;
        }
        turnTo(chord, turn);
        int next = 0;
        while (next < figure.tones().size() && figure.tones().get(next).onset() <= phase) {
            next++;
        }
        boolean added = playBass(chord, time);
        if (next > 0 && onsetOf(next) - phase > Quantiser.BEAT_STEPS) {
            playStroke(chord, figure.strokeAt(onsetOf(next - 1)), time, true, added);
        }
        chord.bassDue = false;
    }

    private double onsetOf(int tone) {
        return tone < 0 || tone == figure.tones().size()
                ? figure.steps()
                : figure.tones().get(tone).onset();
    }

    /** Tells whether it was needed. */
    private boolean playBass(NoteGroup<L> chord, double time) {
        int tone = figure.bassAfter(-1);
        double room = onsetOf(figure.bassAfter(phase)) - phase;
        boolean needed = tone >= 0 && room > WAIT_FOR_BASS && !sounds(chord, placed.bass());
        if (needed) {
            ChordFigure.Tone bass = figure.tones().get(tone);
            play(chord, FigureCycle.BASS, placed.bass(), bass.level(), time, Math.min(room, bass.length()));
        }
        return needed;
    }

    /** What is left of it at the present phase. {@code again} if some of its notes may be sounding already. */
    private void playStroke(NoteGroup<L> chord, int first, double time, boolean again, boolean overNewBass) {
        if (first < 0) {
            return;
        }
        int[] pitches = of(chord).voice(voicer, index, first, placed);
        double over = phase - onsetOf(first);
        for (int i = 0; i < figure.strokeSize(first); i++) {
            ChordFigure.Tone tone = figure.tones().get(first + i);
            boolean muddy = overNewBass && pitches[i] <= placed.bass() + MUDDY;
            if (!muddy
                    && (over < ChordFigure.SAME_TIME || tone.length() - over >= LEAST_LEFT)
                    && !(again && sounds(chord, pitches[i]))) {
                double start =
                        tone.lag() == 0 ? time : Math.max(time, clock.steps) + figures.stretch(chord) * tone.lag();
                play(
                        chord,
                        figure.isBass(first + i) ? FigureCycle.BASS : FigureCycle.ABOVE,
                        pitches[i],
                        tone.level(),
                        start,
                        tone.length() - over);
            }
        }
    }

    /** Whether a pitch has been struck for this chord, or just before it. */
    private boolean sounds(NoteGroup<L> chord, int pitch) {
        for (int i = 0; i < queue.figureNotes.size(); i++) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (isOf(chord, note)
                    && note.voiced == pitch
                    && note.plannedAt > chord.firstOnset - clock.stepsIn(ChordTracker.LEGATO_MILLIS)
                    && note.plannedAt >= Math.min(chord.repeated, chord.firstOnset)) {
                return true;
            }
        }
        return false;
    }

    /** The note belongs to the key of its name, or else to the lowest, and has that key's channel, expression and release. */
    private void play(NoteGroup<L> chord, int row, int pitch, double level, double time, double length) {
        int rank = 0;
        double velocities = 0;
        for (int i = chord.count - 1; i >= 0; i--) {
            rank = (chord.notes[i].pitch - pitch) % 12 == 0 ? i : rank;
            velocities += chord.notes[i].velocity;
        }
        chord.notes[rank].voiced = pitch;
        chord.accent = level * velocities / chord.count / chord.notes[rank].velocity;
        figures.plan(chord, chord.pattern.strands.get(row), rank, time, length);
    }
}
