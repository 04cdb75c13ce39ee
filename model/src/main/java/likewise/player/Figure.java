package likewise.player;

import likewise.pattern.Groove;
import likewise.pattern.Pattern;
import likewise.pattern.StepRhythm;

/**
 * Keeps time for the figure that one {@link NoteGroup} has set going. The group's planner says what is played, and this
 * class says when.
 *
 * <p>A turn is a moment at which a figure plays something. A position is a time within the figure as it was shown,
 * before the speed control and the groove act on it. Every other time here is in steps of the song. Turns are counted
 * from the figure's start, which is its first key or the step that the key was meant for, so no control and no late key
 * can move a figure off its beat.
 */
final class Figure<L> {
    /** A margin in steps that is safely wider than any rounding error. */
    static final double EPSILON = 10 * Pattern.INSTANT;

    /**
     * A figure that starts with its key and began late, while its chord was gathered, catches up over this many steps.
     */
    private static final double CATCH_UP_STEPS = 8;

    /** One frame of audio. Rounding can put a sequencer's release this far behind the beat that it belongs to. */
    private static final double FRAME_MILLIS = 0.023;

    /** A note that starts late ends on time, but lasts this long even so. */
    private static final double SHORTEST_STEPS = 0.25;

    /** After a jump, a turn that has passed by no more than this is still played. */
    private static final double OVERDUE_STEPS = 0.2;

    /** A chord that comes no more than this before a bar line belongs to the new bar. */
    private static final double EARLY_FOR_BAR_STEPS = 0.5;

    private final NoteGroup<L> group;
    private final PlayerClock clock;
    private final FigureControls controls;

    /** The pattern's groove, or one that the player has set for the same figure since the keys went down. */
    Groove groove = Groove.NONE;

    /** When the figure began. */
    double start;

    /** How many steps late the first note was, because the chord had to be gathered. */
    double lag;

    /** The position up to which every turn has been played. It is negative before the first turn. */
    double played;

    /** The value of {@link #played} when the present chord began. */
    double playedAtChord;

    /** In a step pattern, the number of the hit that takes the first slot. */
    long firstHit;

    /** How long after a beat the figure began, give or take whole beats. */
    double beatOffset;

    /** The start that this figure gets because it takes over from another, or NaN if it takes over from none. */
    double takeOverStart;

    /** No turn is played before this time. */
    double notBefore;

    /** How long a turn that falls on a beat waits, in case a sequencer's releases for that beat are still to come. */
    double releaseWait;

    /** When the last turn was played, or negative infinity if none has been. */
    double lastTurnTime;

    /** The position of the last turn that was played. */
    double lastTurn;

    /** The steps from the chord's first turn to the one that is being played, for a level that fades or swells. */
    double elapsed;

    /** A factor on the velocity of the note that is being planned. */
    double accent;

    /** How many octaves the groove has raised the turn that is being played. */
    int octave;

    /** The steps until the turn that is being played comes round again at the same pitch, or 0 between turns. */
    double recurrence;

    Figure(NoteGroup<L> group, PlayerClock clock, FigureControls controls) {
        this.group = group;
        this.clock = clock;
        this.controls = controls;
    }

    void reset() {
        elapsed = 0;
        accent = 1;
        octave = 0;
        notBefore = Double.NEGATIVE_INFINITY;
        lastTurnTime = Double.NEGATIVE_INFINITY;
        releaseWait = 0;
    }

    /** Moves the figure by some steps, after a jump of the song. */
    void shift(double later) {
        start += later;
        takeOverStart += later;
        notBefore += later;
        lastTurnTime += later;
    }

    /** Whether the figure repeats and is under way. A chord's figure is under way once it has played a turn. */
    boolean goesRound() {
        return group.pattern.repeats
                && (group.isChord ? lastTurnTime > Double.NEGATIVE_INFINITY : group.pattern.roundSteps(0) > 0);
    }

    /**
     * Whether the figure keeps to the song's steps. Echoes, ornaments and strums keep the player's own timing instead.
     */
    boolean isOnGrid() {
        return clock.onGrid && group.pattern.keepsTime(group.isChord);
    }

    /** Whether the figure must move when the song's beats do. */
    boolean followsSong() {
        return isOnGrid() || isTiedToBar();
    }

    boolean isTiedToBar() {
        return group.planner.isTiedToBar(group);
    }

    /** Returns the factor from times as they were shown to steps of the song. */
    double stretch() {
        double rate = groove.rate().steps();
        return controls.stretch
                * (rate > 0
                        ? rate / group.pattern.figureTiming.unit()
                        : isOnGrid() ? group.pattern.figureTiming.stretchToGrid() : 1);
    }

    /** Returns the steps from the figure's start to a position. */
    private double stepsTo(double position) {
        return stretch() * groove.swung(position, group.pattern.figureTiming.unit());
    }

    /** Returns the position that the figure reaches some steps after its start. */
    private double positionAfter(double steps) {
        return groove.straightened(steps / stretch(), group.pattern.figureTiming.unit());
    }

    /** Returns the position that the figure has at a time. */
    double positionAt(double time) {
        return positionAfter(time - start - lag);
    }

    /** Returns when the figure reaches a position. */
    double timeOf(double position) {
        return caughtUp(start, lag, stepsTo(position));
    }

    /**
     * Returns the time some steps after a start that was late. The lag fades, so the figure neither limps nor stays
     * behind.
     */
    static double caughtUp(double start, double lag, double steps) {
        return start + steps + lag * Math.max(0, 1 - steps / CATCH_UP_STEPS);
    }

    /** Returns the step of the song that a key at some time was meant for, going by this figure's pulse. */
    double intendedStep(double onset) {
        return Quantiser.intendedStep(clock.bars, onset, group.pattern.figureTiming.pulse() * stretch());
    }

    /** Returns when the newest keys count as struck. */
    double onset() {
        return isOnGrid() ? intendedStep(group.firstOnset) : group.firstOnset;
    }

    /** Begins the figure at the newest keys, or where it takes over from another. */
    void begin() {
        boolean takesOver = !Double.isNaN(takeOverStart) && group.pattern.repeats;
        start = takesOver ? takeOverStart : onset();
        lag = takesOver || isOnGrid() ? 0 : clock.nowSteps - start;
        played = -1;
        StepRhythm rhythm = group.stepRhythm();
        if (rhythm != null && rhythm.start != StepRhythm.Start.CHORD && (!takesOver || isTiedToBar())) {
            runOn(rhythm);
        } else if (takesOver) {
            // The first round may be still to come, so the figure leads in with the end of a round.
            double round = stretch() * group.pattern.roundSteps(group.chordSize());
            start -= round == 0 ? 0 : round * Math.max(0, Math.ceil((start - clock.nowSteps - SHORTEST_STEPS) / round));
            played = start <= clock.nowSteps ? 0 : -1;
            resume(true);
        }
        measureBeatOffset();
        playedAtChord = played;
        firstHit = rhythm != null && rhythm.orderRestarts ? rhythm.hitAfter(played) : 0;
    }

    /**
     * Lets a rhythm go on from the chord before, or from the bar line. A chord that is a little late still gets its
     * hit.
     */
    private void runOn(StepRhythm rhythm) {
        double onset = onset();
        boolean goesOn = rhythm.equals(group.history.rhythm);
        start = isTiedToBar() ? barLine(rhythm, onset) : goesOn ? group.history.rhythmStart : onset;
        lag = start < onset || isTiedToBar() ? 0 : lag;
        if (start < onset) {
            played = positionAfter(onset - start - (isOnGrid() ? EPSILON : group.planner.lateChordSteps()));
        }
    }

    /** Returns the bar line from which a rhythm that is tied to the bar is counted at some time. */
    double barLine(StepRhythm rhythm, double time) {
        return clock.isScore
                ? 0
                : (double) clock.bars.barLine((long) Math.floor(time + EARLY_FOR_BAR_STEPS), stretch() * rhythm.period);
    }

    /** Stores the step rhythm and its start in the layer's history, so that the next chord can go on with it. */
    void rememberRhythm() {
        StepRhythm rhythm = group.stepRhythm();
        if (rhythm != null) {
            group.history.rhythm = rhythm;
            group.history.rhythmStart = start;
        }
    }

    void measureBeatOffset() {
        beatOffset = start - (double) clock.bars.beatOrigin(Math.round(start));
    }

    /** Returns when the next turn is to be played, or infinity if there is none. */
    double due() {
        if (!group.pattern.repeats) {
            return Double.POSITIVE_INFINITY;
        }
        double steps = stepsTo(group.planner.nextTurn(group));
        // A chord is likeliest to end on a beat, unless it has only begun there.
        boolean onBeat = steps > 0 && !clock.isScore && Quantiser.isMultiple(steps, Quantiser.BEAT_STEPS);
        double time = caughtUp(start, lag, steps);
        double frame = time - group.firstOnset > clock.stepsIn(FRAME_MILLIS) ? clock.stepsIn(FRAME_MILLIS) : 0;
        return Math.max(time + (onBeat ? Math.max(releaseWait, frame) : 0), notBefore);
    }

    /**
     * Whether the next turn should be planned now. The first turn of a figure that waits for its step is planned at
     * once, so that even a key that is only tapped gets it.
     */
    boolean isReadyForTurn() {
        return group.pattern.repeats
                && (due() <= clock.nowSteps + Pattern.INSTANT || (played < 0 && group.planner.nextTurn(group) == 0));
    }

    /** Returns how many whole rounds of some length lie before a position. */
    static long roundsBefore(double position, double roundSteps) {
        return roundSteps == 0 ? 0 : (long) Math.floor(position / roundSteps + Pattern.INSTANT);
    }

    /**
     * Prepares for planning the notes of the turn at a position.
     *
     * @param rounds how many rounds have been completed, with each of which the groove may climb an octave
     * @param roundSteps the length of a round as it was shown
     */
    void beginTurn(double turn, long rounds, double roundSteps) {
        elapsed = Math.max(0, turn - Math.max(0, playedAtChord));
        octave = Math.floorMod(rounds, groove.octaves());
        recurrence = stepsTo(turn + roundSteps * groove.octaves()) - stepsTo(turn);
    }

    /** Records that the turn at a position has been played. */
    void endTurn(double turn) {
        recurrence = 0;
        lastTurnTime = clock.nowSteps;
        lastTurn = turn;
        // Turns that were missed, as when the chord changed its size, are not made up for.
        played = Math.max(turn, positionAt(clock.nowSteps));
    }

    /** Makes the last turn due again, because its notes have been taken back. */
    void repeatLastTurn() {
        played = lastTurn - EPSILON;
    }

    /** Returns the note of a rank as {@link NoteGroup#note} does, with its aftertouch if the groove listens to that. */
    InputNote pressedNote(int rank) {
        InputNote note = group.note(rank);
        note.pressure = groove.byPressure() ? Math.max(note.keyPressure, controls.channelPressures[note.channel]) : 0;
        return note;
    }

    /**
     * Gives a planned note its start and its end.
     *
     * @param from the key that the note answers
     * @param time when the note should start, which may have passed
     * @param room the longest that its timing lets it last, as it was shown: a held note gives way to its own repeat
     */
    void setTimes(PlannedNote<L> note, InputNote from, double time, double room) {
        double longest =
                stretch() * note.length.longest(room) * (note.line.repeats() ? groove.gatePercent() / 100.0 : 1);
        note.plannedAt = clock.nowSteps;
        note.start = Math.max(time, clock.nowSteps);
        note.end = Math.min(
                Math.max(time + longest, note.start + Math.min(longest, SHORTEST_STEPS)),
                note.length.end(note.start, from.onset, from.release));
    }

    /** Lets the figure go on from the present, leaving out every turn that has passed or has just been played. */
    void catchUp() {
        if (played >= 0) {
            played = Math.max(played, positionAt(clock.nowSteps) - EPSILON);
        }
    }

    /**
     * Lets the figure go on from the present after a change of speed or a move, either of which may have set it back.
     */
    void resume(boolean jumped) {
        lag = 0;
        if (played >= 0 && start <= clock.nowSteps) {
            boolean justPlayed =
                    clock.nowSteps - lastTurnTime < (jumped ? 2 * OVERDUE_STEPS : 2 * NoteQueue.RELEASE_FIRST_STEPS);
            played = positionAt(clock.nowSteps) + (justPlayed ? EPSILON : jumped ? -OVERDUE_STEPS : -EPSILON);
        }
    }
}
