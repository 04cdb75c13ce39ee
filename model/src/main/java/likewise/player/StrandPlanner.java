package likewise.player;

import static java.util.Objects.requireNonNull;

import likewise.midi.Midi;
import likewise.pattern.Origin;
import likewise.pattern.Pattern;
import likewise.pattern.StepRhythm;
import likewise.pattern.Strand;

/**
 * Plans the strands that sound once or go round, for the notes that a group has now. A figure's turns are counted from its
 * start, which is its first key or the step that this was meant for, so no control and no late note moves it off its beat.
 */
final class StrandPlanner<L> {
    /** A figure that starts with its key and began late, while its chord was gathered, catches up over this many steps. */
    private static final double CATCH_UP_STEPS = 8;

    /** A frame of audio. Rounding can put a sequencer's release this far behind the beat that it belongs to. */
    private static final double FRAME_MILLIS = 0.023;

    /** A note that starts late ends on time, but lasts this long even so. */
    private static final double SHORTEST_STEPS = 0.25;

    /** After a jump, a turn that has passed by no more than this is still played. */
    private static final double OVERDUE_STEPS = 0.2;

    /** A chord that is no later than both of these after a hit that runs on was meant for it. */
    private static final double LATE_CHORD_STEPS = 0.5;

    private static final double LATE_CHORD_MILLIS = 65;

    /** An accompaniment is more patient, since a chord without its first stroke is a hole. */
    private static final double LATE_ACCOMPANIMENT_STEPS = 0.8;

    static final double EPSILON = 10 * Pattern.INSTANT;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Clock clock;
    private final NoteQueue<L> queue;
    private final NoteSink<L> sink;

    /** The inverse of the speed control. */
    double stretch = 1;

    /** By channel, its aftertouch. */
    final int[] pressures = new int[Midi.CHANNELS];

    /** How long it is until the turn that is being played comes round again, or 0. */
    private double recurrence;

    final AccompanimentPlanner<L> accompanist;

    StrandPlanner(Clock clock, NoteSink<L> sink, NoteQueue<L> queue) {
        this.clock = clock;
        this.queue = queue;
        this.sink = sink;
        accompanist = new AccompanimentPlanner<>(clock, sink, queue, this);
    }

    /** Echoes, ornaments and strums keep the player's own timing. */
    boolean isOnGrid(NoteGroup<L> group) {
        return clock.onGrid && group.pattern.keepsTime(group.isChord);
    }

    /** Whether it must move when the song's beats do. */
    boolean followsSong(NoteGroup<L> group) {
        return isOnGrid(group) || isTiedToBar(group);
    }

    /** An accompaniment joins a song's bars, if it fits them. */
    boolean isTiedToBar(NoteGroup<L> group) {
        StepRhythm gate = group.stepRhythm();
        Origin.Voiced voiced = group.pattern.voiced;
        return gate != null
                && (gate.start == StepRhythm.Start.BAR
                        || (voiced != null
                                && clock.inSong
                                && clock.onGrid
                                && clock.bars.fitsBars(
                                        clock.nearestStep(),
                                        stretch(group) * voiced.accompaniment().longestFigureSteps)));
    }

    double stretch(NoteGroup<L> group) {
        double rate = group.groove.rate().steps();
        return stretch
                * (rate > 0
                        ? rate / group.pattern.figureTiming.unit()
                        : isOnGrid(group) ? group.pattern.figureTiming.toGrid() : 1);
    }

    /** From a figure's start to one of its turns. */
    private double stepsTo(NoteGroup<L> group, double turn) {
        return stretch(group) * group.groove.swung(turn, group.pattern.figureTiming.unit());
    }

    private double turnAfter(NoteGroup<L> group, double steps) {
        return group.groove.straightened(steps / stretch(group), group.pattern.figureTiming.unit());
    }

    double meant(NoteGroup<L> group, double onset) {
        return Quantiser.intendedStep(clock.bars, onset, group.pattern.figureTiming.pulse() * stretch(group));
    }

    /** When the newest notes count as struck. */
    double onsetOf(NoteGroup<L> group) {
        return isOnGrid(group) ? meant(group, group.firstOnset) : group.firstOnset;
    }

    /** Begins the figure at the newest notes, or where it takes over. */
    void begin(NoteGroup<L> group) {
        boolean takesOver = !Double.isNaN(group.entry) && group.pattern.repeats;
        group.start = takesOver ? group.entry : onsetOf(group);
        group.lag = takesOver || isOnGrid(group) ? 0 : clock.steps - group.start;
        group.played = -1;
        StepRhythm gate = group.stepRhythm();
        if (gate != null && gate.start != StepRhythm.Start.CHORD && (!takesOver || isTiedToBar(group))) {
            runOn(group, gate);
        } else if (takesOver) {
            // Its first round is still to begin, so it leads in with the end of one.
            double round = stretch(group) * group.pattern.round(group.size());
            group.start -= round == 0
                    ? 0
                    : round * Math.max(0, Math.ceil((group.start - clock.steps - SHORTEST_STEPS) / round));
            group.played = group.start <= clock.steps ? 0 : -1;
            resume(group, true);
        }
        group.offBeat = sinceBeats(group.start);
        group.entered = group.played;
        group.firstHit = gate != null && gate.orderRestarts ? gate.after(group.played) : 0;
    }

    /** A step pattern goes on from the chord before, or from the bar line. A chord that is a little late still gets its hit. */
    private void runOn(NoteGroup<L> group, StepRhythm gate) {
        double onset = onsetOf(group);
        boolean goesOn = gate.equals(group.history.rhythm);
        group.start = isTiedToBar(group) ? barLine(group, gate, onset) : goesOn ? group.history.rhythmStart : onset;
        group.lag = group.start < onset || isTiedToBar(group) ? 0 : group.lag;
        if (group.start < onset) {
            double late = isOnGrid(group)
                    ? EPSILON
                    : group.pattern.voiced != null
                            ? Math.min(LATE_ACCOMPANIMENT_STEPS, clock.stepsIn(ChordTracker.LEGATO_MILLIS))
                            : Math.min(LATE_CHORD_STEPS, clock.stepsIn(LATE_CHORD_MILLIS) + EPSILON);
            group.played = turnAfter(group, onset - group.start - late);
        }
    }

    double barLine(NoteGroup<L> group, StepRhythm gate, double time) {
        return clock.isScore
                ? 0
                : (double) clock.bars.barLine((long) Math.floor(time + LATE_CHORD_STEPS), stretch(group) * gate.period);
    }

    private double position(NoteGroup<L> group) {
        return turnAt(group, clock.steps);
    }

    /** How far into its figure a time is. */
    double turnAt(NoteGroup<L> group, double time) {
        return turnAfter(group, time - group.start - group.lag);
    }

    /** So that a late start neither limps nor lags for good. */
    private static double timeOf(double start, double lag, double steps) {
        return start + steps + lag * Math.max(0, 1 - steps / CATCH_UP_STEPS);
    }

    /** When a strand that sounds once answers the newest notes. */
    private double timeOf(NoteGroup<L> group, Strand strand) {
        double delay = stretch(group) * strand.delay();
        if (isOnGrid(group) && (group.isChord || !strand.isAtOnce() || !strand.isWhole())) {
            return onsetOf(group) + delay;
        }
        return delay == 0
                ? clock.steps
                : timeOf(group.firstOnset, group.voiced ? group.lag : clock.steps - group.firstOnset, delay);
    }

    /** Plans the strands that do not repeat, for the newest notes. */
    void playOnce(NoteGroup<L> group) {
        for (int rank = 0; rank < group.count; rank++) {
            InputNote note = group.notes[rank];
            boolean answered = note.answered;
            for (Pattern.Voice voice : group.voices()) {
                Strand strand = voice.strand();
                // A note that was only tapped still gets the first round of a figure's first answer.
                boolean once = strand.repeats()
                        ? note.isUp() && strand.delay() == 0 && group.stepRhythm() == null
                        : !strand.isMapped();
                if (once && group.isNew(rank) && group.takes(voice, rank)) {
                    double time = timeOf(group, strand);
                    boolean over = answered
                            && time + stretch(group) * strand.length().longest(Double.POSITIVE_INFINITY) < clock.steps;
                    if (!over && !(answered && canBeSounding(group, strand) && sounds(group, strand, rank))) {
                        plan(
                                group,
                                strand,
                                rank,
                                isOnGrid(group) ? time : Math.max(time, clock.steps),
                                strand.repeats() ? strand.period() : NEVER);
                    }
                    note.answered = true;
                }
            }
        }
    }

    /** A note that is held may stay if it came too soon, as in a strum. */
    private boolean canBeSounding(NoteGroup<L> group, Strand strand) {
        return !strand.length().isFixed() || timeOf(group, strand) <= clock.steps;
    }

    private boolean sounds(NoteGroup<L> group, Strand strand, int rank) {
        int noteOn = group.pattern.answer(strand, group.note(rank), group.notes[rank].channel);
        for (int i = 0; i < queue.figureNotes.size(); i++) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (note.groupSerial == group.serial
                    && note.id == group.notes[rank].id
                    && isSame(note.noteOn, noteOn)
                    && note.sounding
                    && note.plannedAt >= group.firstOnset) {
                return true;
            }
        }
        return false;
    }

    /** Whether a note that sounds is one that the group, as it is now, would have begun. */
    boolean wants(NoteGroup<L> group, int rank, PlannedNote<L> note) {
        double turn = group.nextTurn();
        for (Pattern.Voice voice : group.voices()) {
            Strand strand = voice.strand();
            if (strand.repeats() == note.strand.repeats()
                    && group.takes(voice, rank)
                    && isSame(group.pattern.answer(strand, group.note(rank), group.notes[rank].channel), note.noteOn)
                    && (strand.repeats() ? isAt(group, voice, turn) : canBeSounding(group, strand))) {
                return true;
            }
        }
        return false;
    }

    /** Whatever their velocities. */
    private static boolean isSame(int noteOn, int other) {
        return noteOn != 0 && other != 0 && Midi.noteIndex(noteOn) == Midi.noteIndex(other);
    }

    private static boolean isAt(NoteGroup<?> group, Pattern.Voice voice, double turn) {
        StepRhythm gate = group.stepRhythm();
        if (gate != null) {
            return Math.floorMod(gate.after(group.played) - group.firstHit, voice.slotCount()) == voice.slot();
        }
        return voice.strand().timing().nextTurn(group.played) < turn + Pattern.INSTANT;
    }

    /** {@code room} is the longest that its timing lets it last: a repeat that is held gives way to the next. */
    void plan(NoteGroup<L> group, Strand strand, int rank, double time, double room) {
        InputNote from = group.note(rank);
        from.pressure = group.groove.byPressure() ? Math.max(from.keyPressure, pressures[from.channel]) : 0;
        PlannedNote<L> note = queue.add(group, strand, from);
        if (note != null) {
            double longest = stretch(group)
                    * note.length.longest(room)
                    * (strand.repeats() ? group.groove.gatePercent() / 100.0 : 1);
            note.plannedAt = clock.steps;
            note.start = Math.max(time, clock.steps);
            note.end = Math.min(
                    Math.max(time + longest, note.start + Math.min(longest, SHORTEST_STEPS)),
                    note.length.end(note.start, from.onset, from.release));
            queue.twinSteps = Math.min(clock.stepsIn(ChordTracker.GATHER_MILLIS), stretch / 4);
            if (recurrence > 0) {
                sink.foreseen(note, recurrence);
            }
            queue.plan(note, clock.steps);
        }
    }

    /** When the next turn is served, which may be never. */
    double dueOf(NoteGroup<L> group) {
        if (!group.pattern.repeats) {
            return Double.POSITIVE_INFINITY;
        }
        double steps = stepsTo(group, group.nextTurn());
        // A chord is likeliest to end on a beat, unless it has only begun there.
        boolean onBeat = steps > 0 && !clock.isScore && Quantiser.isMultiple(steps, Quantiser.BEAT_STEPS);
        double time = timeOf(group.start, group.lag, steps);
        double frame = time - group.firstOnset > clock.stepsIn(FRAME_MILLIS) ? clock.stepsIn(FRAME_MILLIS) : 0;
        return Math.max(time + (onBeat ? Math.max(group.guard, frame) : 0), group.notBefore);
    }

    /** Plays a turn that is due. A figure that waits for its step has its first planned, so that even a tap gets it. */
    void carryOn(NoteGroup<L> group, boolean again) {
        if (group.pattern.repeats
                && (dueOf(group) <= clock.steps + Pattern.INSTANT || (group.played < 0 && group.nextTurn() == 0))) {
            playTurn(group, again);
        }
    }

    /** {@code again} if some of its notes may be sounding already. */
    void playTurn(NoteGroup<L> group, boolean again) {
        double turn = group.nextTurn();
        double time = timeOf(group.start, group.lag, stepsTo(group, turn));
        group.elapsed = Math.max(0, turn - Math.max(0, group.entered));
        StepRhythm gate = group.stepRhythm();
        climb(group, turn);
        if (group.pattern.voiced != null) {
            group.rememberRun();
            accompanist.playHit(group, turn, time, again);
        } else if (gate != null) {
            playHit(group, gate, time, again);
        } else {
            for (Pattern.Voice voice : group.voices()) {
                if (isAt(group, voice, turn)) {
                    play(group, voice, time, voice.strand().period(), again);
                }
            }
        }
        recurrence = 0;
        group.repeated = clock.steps;
        group.lastTurn = turn;
        // Turns that were missed, as when the chord changed its size, are not made up for.
        group.played = Math.max(turn, position(group));
    }

    /** A round is one pass through the order of its notes, or through its rhythm if they have no order. */
    private void climb(NoteGroup<L> group, double turn) {
        StepRhythm gate = group.stepRhythm();
        int order = gate == null || group.voices().length == 0 ? 1 : group.voices()[0].slotCount();
        double round = group.pattern.voiced != null
                ? group.pattern.voiced.accompaniment().longestFigureSteps
                : group.pattern.round(group.size());
        long rounds = round == 0 ? 0 : (long) Math.floor(turn / round + Pattern.INSTANT);
        if (gate != null && order > 1) {
            long number = gate.after(group.played);
            rounds = Math.floorDiv(number - group.firstHit, order);
            round = gate.time(number + order) - gate.time(number);
        }
        group.octave = Math.floorMod(rounds, group.groove.octaves());
        recurrence = stepsTo(group, turn + round * group.groove.octaves()) - stepsTo(group, turn);
    }

    private void playHit(NoteGroup<L> group, StepRhythm gate, double time, boolean again) {
        long number = gate.after(group.played);
        Pattern.Voice[] voices = group.voices();
        int place = voices.length == 0 ? 0 : Math.floorMod(number - group.firstHit, voices[0].slotCount());
        group.accent = gate.hit(number).accent();
        group.rememberRun();
        // A strum that is late is still spread out.
        double late = Math.max(0, clock.steps - time) / stretch(group);
        for (Pattern.Voice voice : voices) {
            if (voice.slot() == place) {
                double lag = requireNonNull(voice.strand().timing().stepRow()).lag();
                lag += lag > 0 ? late : 0;
                double length = gate.hit(number).length();
                play(group, voice, time + stretch(group) * lag, Math.max(length / 2, length - lag), again);
            }
        }
    }

    private void play(NoteGroup<L> group, Pattern.Voice voice, double time, double room, boolean again) {
        for (int rank = 0; rank < group.count; rank++) {
            if (group.takes(voice, rank) && !(again && sounds(group, voice.strand(), rank))) {
                plan(group, voice.strand(), rank, time, room);
            }
        }
    }

    /** The chord under a melody's note has turned out to be another. Answers that are still right stay. */
    void harmonise(NoteGroup<L> melody) {
        for (int i = queue.figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (note.groupSerial == melody.serial
                    && note.strand.pitch().origin().isMelody()
                    && !(note.sounding && wants(melody, 0, note))) {
                queue.end(note);
            }
        }
        for (Pattern.Voice voice : melody.voices()) {
            Strand strand = voice.strand();
            if (strand.pitch().origin().isMelody() && !strand.repeats()) {
                play(
                        melody,
                        voice,
                        Math.max(clock.steps, melody.firstOnset + stretch(melody) * strand.delay()),
                        NEVER,
                        true);
            }
        }
    }

    /** The figure goes on from where the clock is now, with no turn that has passed or has just been played. */
    void catchUp(NoteGroup<L> group) {
        if (group.played >= 0) {
            group.played = Math.max(group.played, position(group) - EPSILON);
        }
    }

    /** The same after a change of speed or a move, when it may have gone back. */
    void resume(NoteGroup<L> group, boolean jumped) {
        group.lag = 0;
        if (group.played >= 0 && group.start <= clock.steps) {
            boolean justPlayed =
                    clock.steps - group.repeated < (jumped ? 2 * OVERDUE_STEPS : 2 * NoteQueue.RELEASE_FIRST_STEPS);
            group.played = position(group) + (justPlayed ? EPSILON : jumped ? -OVERDUE_STEPS : -EPSILON);
        }
    }

    double sinceBeats(double step) {
        return step - (double) clock.bars.beatOrigin(Math.round(step));
    }
}
