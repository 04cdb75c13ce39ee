package likewise.player;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.pattern.Condition;
import likewise.pattern.Origin;
import likewise.pattern.Pattern;
import likewise.pattern.Selector;
import likewise.pattern.StepRhythm;
import likewise.pattern.Strand;
import likewise.pattern.StrandVoices;
import likewise.pattern.StrandVoices.Voice;
import org.jspecify.annotations.Nullable;

/** Plans the strands that sound once or go round, such as a harmony, an echo, an arpeggio or a step pattern. */
final class StrandPlanner<L> implements Planner<L> {
    /**
     * A chord that comes no more than this many steps after a hit was meant for it, if it is also within the next
     * limit.
     */
    private static final double LATE_CHORD_STEPS = 0.5;

    /** At a slow tempo, a chord that was meant for a hit is still no later than this. */
    private static final double LATE_CHORD_MILLIS = 65;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** The last result of {@link #nextTurn} for a group, which is asked for several times for each note. */
    private static final class KnownTurn {
        Voice @Nullable [] voices;
        double after;
        double turn;
    }

    private final PlayerClock clock;
    private final NoteQueue<L> queue;
    private final FigureControls controls;
    private final KnownTurn[] knownTurns;

    StrandPlanner(PlayerClock clock, NoteQueue<L> queue, FigureControls controls, int groupCapacity) {
        this.clock = clock;
        this.queue = queue;
        this.controls = controls;
        knownTurns = new KnownTurn[groupCapacity];
        Arrays.setAll(knownTurns, index -> new KnownTurn());
    }

    static StrandVoices strandsOf(NoteGroup<?> group) {
        return (StrandVoices) group.pattern.content;
    }

    /** Returns the voices for a single key, or for a chord of the size that the group has now. */
    static Voice[] voicesOf(NoteGroup<?> group) {
        return strandsOf(group).voices(group.chordSize());
    }

    /** Whether a voice answers the note of a rank. */
    static boolean takes(NoteGroup<?> group, Voice voice, int rank) {
        Selector selector = voice.strand().selector();
        if (!group.isChord) {
            return selector.takes(group.notes[0]);
        }
        int counted = group.pattern.readsChord ? rankFrom(voice.strand().pitch().origin(), group, rank) : rank;
        Condition condition = selector.condition();
        return counted >= 0
                && (voice.ranks() >> counted & 1) == 1
                && (condition == null || condition.holds(group.notes[rank]));
    }

    /**
     * Returns a note's rank as an origin counts it. Where other voices count keys, a folded chord's top note is still
     * the highest.
     */
    private static int rankFrom(Origin origin, NoteGroup<?> chord, int rank) {
        int counted = origin.rank(chord.note(rank));
        boolean isFoldedTop = origin.folds() && counted > 0 && counted == Integer.bitCount(chord.harmony.classes()) - 1;
        return isFoldedTop ? chord.chordSize() - 1 : counted;
    }

    /**
     * Adds a strand's answer to a key to the queue, with no times yet. Returns null if there is no answer, or no room
     * for it.
     */
    @Nullable
    PlannedNote<L> addAnswer(NoteGroup<L> group, Strand strand, InputNote from) {
        PlannedNote<L> note = queue.add(group, strand, from, group.pattern.answer(strand, from, from.channel));
        if (note != null) {
            note.isEcho = strandsOf(group).echoes && !group.isChord && strand.standsForItsKey() && !strand.isAtOnce();
        }
        return note;
    }

    @Override
    public void press(NoteGroup<L> key) {
        key.notes[0].onBeat = key.pattern.needsBeat && isOnBeat(strandsOf(key).beatSteps);
        playOnce(key);
        if (key.pattern.isFigure) {
            key.figure.begin();
            playTurnIfReady(key, false);
        }
    }

    private boolean isOnBeat(int beatSteps) {
        long step = clock.nearestStep();
        return (step - clock.bars.beatOrigin(step)) % Math.max(2, Math.round(beatSteps * controls.stretch)) == 0;
    }

    @Override
    public void playChord(NoteGroup<L> chord) {
        if (takeBack(chord) && !chord.isFresh) {
            chord.figure.repeatLastTurn();
        }
        playOnce(chord);
        if (chord.pattern.readsChord) {
            chord.history.centre = chord.currentHarmony().meanPitch();
        }
        if (chord.stepRhythm() != null && chord.isFresh && chord.hasTaps()) {
            playTurnIfReady(chord, chord.wasAnswered);
        }
        chord.dropTaps();
        if (chord.count > 0) {
            playTurnIfReady(chord, chord.wasAnswered);
        }
    }

    /**
     * Ends or drops the answers that the chord, as it is now known, does not give. Returns whether its last turn lost a
     * note.
     */
    private boolean takeBack(NoteGroup<L> chord) {
        boolean turnLost = false;
        for (int i = queue.figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            boolean repeats = note.line.repeats();
            if (note.layerIndex != chord.layerIndex || note.chordId != chord.chordId || !note.line.needsChord()) {
                continue;
            }
            int rank = chord.indexOf(note.id);
            boolean wrong;
            if (rank < 0 || rank >= chord.count) {
                // The old chord's last turn may have been meant as the new one's first.
                wrong = repeats
                        && note.inputOnset < chord.firstOnset
                        && note.start > chord.firstOnset - clock.stepsIn(ChordTracker.LEGATO_MILLIS);
            } else {
                wrong = note.plannedAt >= chord.firstOnset
                        && (chord.isFresh || !repeats)
                        && !(note.sounding && wouldGive(chord, rank, note));
            }
            if (wrong) {
                turnLost |= repeats && note.plannedAt >= chord.figure.lastTurnTime;
                queue.end(note);
            }
        }
        return turnLost;
    }

    /** Returns when a strand that sounds once answers the newest keys. */
    private double timeOf(NoteGroup<L> group, Strand strand) {
        Figure<L> figure = group.figure;
        double delay = figure.stretch() * strand.delay();
        if (figure.isOnGrid() && (group.isChord || !strand.isAtOnce() || !strand.standsForItsKey())) {
            return figure.onset() + delay;
        }
        double lag = group.wasAnswered ? figure.lag : clock.nowSteps - group.firstOnset;
        return delay == 0 ? clock.nowSteps : Figure.caughtUp(group.firstOnset, lag, delay);
    }

    /** Plans the strands that do not repeat, for the newest keys. */
    private void playOnce(NoteGroup<L> group) {
        Voice[] voices = voicesOf(group);
        for (int rank = 0; rank < group.count; rank++) {
            InputNote note = group.notes[rank];
            boolean answered = note.answered;
            for (Voice voice : voices) {
                Strand strand = voice.strand();
                // A key that was only tapped still gets the first note of a figure that repeats.
                boolean once = strand.repeats()
                        ? note.isUp() && strand.delay() == 0 && group.stepRhythm() == null
                        : !strand.isMapped();
                if (once && group.isNew(rank) && takes(group, voice, rank)) {
                    double time = timeOf(group, strand);
                    boolean over = answered
                            && time + group.figure.stretch() * strand.length().longest(NEVER) < clock.nowSteps;
                    if (!over && !(answered && canBeSounding(group, strand) && sounds(group, strand, rank))) {
                        double start = group.figure.isOnGrid() ? time : Math.max(time, clock.nowSteps);
                        plan(group, strand, rank, start, strand.repeats() ? strand.period() : NEVER);
                    }
                    note.answered = true;
                }
            }
        }
    }

    /**
     * Whether a strand's note may be sounding by now. One that lasts while its key is held may have come too soon, as
     * in a strum.
     */
    private boolean canBeSounding(NoteGroup<L> group, Strand strand) {
        return !strand.length().isFixed() || timeOf(group, strand) <= clock.nowSteps;
    }

    /**
     * Whether a strand's answer to the note of a rank has been struck since the newest keys landed, and still sounds.
     */
    private boolean sounds(NoteGroup<L> group, Strand strand, int rank) {
        int noteOn = answer(group, strand, rank);
        for (int i = 0; i < queue.figureNotes.size(); i++) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (note.groupSerial == group.serial
                    && note.id == group.notes[rank].id
                    && isSameNote(note.noteOn, noteOn)
                    && note.sounding
                    && note.plannedAt >= group.firstOnset) {
                return true;
            }
        }
        return false;
    }

    /** Whether a note that sounds is one that the group, as it is now, would have begun for the note of a rank. */
    private boolean wouldGive(NoteGroup<L> group, int rank, PlannedNote<L> note) {
        double turn = nextTurn(group);
        for (Voice voice : voicesOf(group)) {
            Strand strand = voice.strand();
            if (strand.repeats() == note.line.repeats()
                    && takes(group, voice, rank)
                    && isSameNote(answer(group, strand, rank), note.noteOn)
                    && (strand.repeats() ? playsNextAt(group, voice, turn) : canBeSounding(group, strand))) {
                return true;
            }
        }
        return false;
    }

    private static int answer(NoteGroup<?> group, Strand strand, int rank) {
        return group.pattern.answer(strand, group.note(rank), group.notes[rank].channel);
    }

    /** Whether two note-ons have the same channel and pitch, whatever their velocities. */
    private static boolean isSameNote(int noteOn, int other) {
        return noteOn != 0 && other != 0 && Midi.noteIndex(noteOn) == Midi.noteIndex(other);
    }

    /** Whether a voice sounds at the group's next turn, whose position is given. */
    private static boolean playsNextAt(NoteGroup<?> group, Voice voice, double turn) {
        Figure<?> figure = group.figure;
        StepRhythm rhythm = group.stepRhythm();
        if (rhythm != null) {
            return Math.floorMod(rhythm.hitAfter(figure.played) - figure.firstHit, voice.slotCount()) == voice.slot();
        }
        return voice.strand().timing().nextTurn(figure.played) < turn + Pattern.INSTANT;
    }

    /** Plans a strand's answer to the note of a rank. See {@link Figure#setTimes} for the time and the room. */
    private void plan(NoteGroup<L> group, Strand strand, int rank, double time, double room) {
        InputNote from = group.figure.pressedNote(rank);
        PlannedNote<L> note = addAnswer(group, strand, from);
        if (note != null) {
            group.figure.setTimes(note, from, time, room);
            queue.planInFigure(note, group.figure);
        }
    }

    @Override
    public boolean isTiedToBar(NoteGroup<L> group) {
        StepRhythm rhythm = group.stepRhythm();
        return rhythm != null && rhythm.start == StepRhythm.Start.BAR;
    }

    @Override
    public double lateChordSteps() {
        return Math.min(LATE_CHORD_STEPS, clock.stepsIn(LATE_CHORD_MILLIS) + Figure.EPSILON);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A pattern gives the very same array for the same size of chord.
    public double nextTurn(NoteGroup<L> group) {
        double played = group.figure.played;
        StepRhythm rhythm = group.stepRhythm();
        if (rhythm != null) {
            return rhythm.timeOfHit(rhythm.hitAfter(played));
        }
        Voice[] voices = voicesOf(group);
        KnownTurn known = knownTurns[group.poolIndex()];
        if (voices != known.voices || played != known.after) {
            known.voices = voices;
            known.after = played;
            known.turn = NEVER;
            for (Voice voice : voices) {
                known.turn = Math.min(known.turn, voice.strand().timing().nextTurn(played));
            }
        }
        return known.turn;
    }

    @Override
    public void playTurn(NoteGroup<L> group) {
        playTurn(group, false);
    }

    private void playTurnIfReady(NoteGroup<L> group, boolean maySound) {
        if (group.figure.isReadyForTurn()) {
            playTurn(group, maySound);
        }
    }

    /**
     * Plans the next turn. If {@code maySound}, some of its notes may be sounding already, and those are not struck
     * again.
     */
    private void playTurn(NoteGroup<L> group, boolean maySound) {
        double turn = nextTurn(group);
        double time = group.figure.timeOf(turn);
        StepRhythm rhythm = group.stepRhythm();
        beginTurn(group, turn);
        if (rhythm != null) {
            playHit(group, rhythm, time, maySound);
        } else {
            for (Voice voice : voicesOf(group)) {
                if (playsNextAt(group, voice, turn)) {
                    play(group, voice, time, voice.strand().period(), maySound);
                }
            }
        }
        group.figure.endTurn(turn);
    }

    /**
     * Tells the figure which round a turn is in. A round is one pass through the slots, or through the rhythm if there
     * is one slot.
     */
    private void beginTurn(NoteGroup<L> group, double turn) {
        Figure<L> figure = group.figure;
        StepRhythm rhythm = group.stepRhythm();
        Voice[] voices = voicesOf(group);
        int slots = rhythm == null || voices.length == 0 ? 1 : voices[0].slotCount();
        if (rhythm != null && slots > 1) {
            long hit = rhythm.hitAfter(figure.played);
            figure.beginTurn(
                    turn,
                    Math.floorDiv(hit - figure.firstHit, slots),
                    rhythm.timeOfHit(hit + slots) - rhythm.timeOfHit(hit));
        } else {
            double round = group.pattern.roundSteps(group.chordSize());
            figure.beginTurn(turn, Figure.roundsBefore(turn, round), round);
        }
    }

    private void playHit(NoteGroup<L> group, StepRhythm rhythm, double time, boolean maySound) {
        Figure<L> figure = group.figure;
        long hit = rhythm.hitAfter(figure.played);
        Voice[] voices = voicesOf(group);
        int slot = voices.length == 0 ? 0 : Math.floorMod(hit - figure.firstHit, voices[0].slotCount());
        figure.accent = rhythm.hit(hit).accent();
        figure.rememberRhythm();
        // A strum that is late is still spread out.
        double late = Math.max(0, clock.nowSteps - time) / figure.stretch();
        for (Voice voice : voices) {
            if (voice.slot() == slot) {
                double lag = requireNonNull(voice.strand().timing().stepRow()).lag();
                lag += lag > 0 ? late : 0;
                double length = rhythm.hit(hit).length();
                play(group, voice, time + figure.stretch() * lag, Math.max(length / 2, length - lag), maySound);
            }
        }
    }

    private void play(NoteGroup<L> group, Voice voice, double time, double room, boolean maySound) {
        for (int rank = 0; rank < group.count; rank++) {
            if (takes(group, voice, rank) && !(maySound && sounds(group, voice.strand(), rank))) {
                plan(group, voice.strand(), rank, time, room);
            }
        }
    }

    /**
     * Answers a melody's key again, because the chord under it has turned out to be another. Notes that are still right
     * stay.
     */
    void reharmonise(NoteGroup<L> melody) {
        for (int i = queue.figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (note.groupSerial == melody.serial
                    && note.line instanceof Strand strand
                    && strand.pitch().origin().isMelody()
                    && !(note.sounding && wouldGive(melody, 0, note))) {
                queue.end(note);
            }
        }
        for (Voice voice : voicesOf(melody)) {
            Strand strand = voice.strand();
            if (strand.pitch().origin().isMelody() && !strand.repeats()) {
                double time = Math.max(clock.nowSteps, melody.firstOnset + melody.figure.stretch() * strand.delay());
                play(melody, voice, time, NEVER, true);
            }
        }
    }
}
