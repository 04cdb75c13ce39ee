package likewise.player;

import likewise.music.Roll;
import likewise.music.Window;
import likewise.pattern.ControllerMap;
import likewise.pattern.Pattern;
import likewise.pattern.StrandVoices.Voice;
import likewise.pattern.WindowMap;
import org.jspecify.annotations.Nullable;

/**
 * Plans a window change, such as a retrograde or half time, whose strands go through maps of the window. The three
 * kinds of window differ only in what is known of a key, and when.
 *
 * <ul>
 *   <li>On the grid a key covers its nearest step, and each later step that it is still held halfway through. Some
 *       answers cannot wait that long, as at half time. Such an answer goes on provisionally if it is sounding
 *       already, and otherwise starts late.
 *   <li>In a measured window a key is planned as if it were held to the window's end, and its answers are shortened
 *       when it comes up. No answer runs ahead of its key, so that is always in time.
 *   <li>A phrase is collected until no key has been down for a while, and is then answered as one window.
 * </ul>
 */
final class WindowPlanner<L> implements Planner<L> {
    /** A key that reaches no further into a measured window than this was only early, or legato. */
    private static final double EDGE_MILLIS = 30;

    /** The least that an answer on the grid lasts if it starts late. */
    private static final double SHORTEST_STEPS = 1.0 / 12;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final PlayerClock clock;
    private final NoteSink<L> sink;
    private final NoteQueue<L> queue;

    /** Plays the voices of a window change that sound at once. */
    private final StrandPlanner<L> strands;

    /** The player's groups, among which are the held keys that this planner answers. */
    private final TimedPool<NoteGroup<L>> groups;

    /** By a key's pool index, the last step of the grid that the key is known to cover. */
    private final long[] coveredSteps;

    /** By a key's pool index, whether it has had a provisional answer, which its release may have to take back. */
    private final boolean[] hasProvisionalAnswer;

    private final CollectedPhrase<L> phrase;

    /** When the held keys were last checked for what they cover, or infinity if no key is held. */
    private double lastChecked = NEVER;

    WindowPlanner(
            PlayerClock clock,
            NoteSink<L> sink,
            NoteQueue<L> queue,
            StrandPlanner<L> strands,
            TimedPool<NoteGroup<L>> groups,
            int groupCapacity) {
        this.clock = clock;
        this.sink = sink;
        this.queue = queue;
        this.strands = strands;
        this.groups = groups;
        coveredSteps = new long[groupCapacity];
        hasProvisionalAnswer = new boolean[groupCapacity];
        phrase = new CollectedPhrase<>(clock, groupCapacity);
    }

    int phraseSize() {
        return phrase.size();
    }

    /**
     * Whether a group is a key that is answered in the song's windows. A plain echo is, even where others wait for a
     * phrase.
     */
    private boolean followsSong(NoteGroup<L> group) {
        return group.pattern.isMapped
                && !group.isChord
                && (group.pattern.controllerMap == null || clock.bars.window().kind() != Window.Kind.PHRASE);
    }

    @Override
    public void press(NoteGroup<L> key) {
        hasProvisionalAnswer[key.poolIndex()] = false;
        strands.press(key);
        beginMapping(key);
    }

    private void beginMapping(NoteGroup<L> key) {
        queue.mappedNotes.useSortedLine(clock.bars.window().kind() == Window.Kind.GRID);
        if (!followsSong(key)) {
            collect(key);
            return;
        }
        lastChecked = Math.min(lastChecked, clock.nowSteps + Pattern.INSTANT / 2);
        if (clock.bars.window().isMeasured()) {
            openWindow(key, (long) Math.floor(clock.nowSteps + Pattern.INSTANT), false);
        } else {
            coveredSteps[key.poolIndex()] = clock.nearestStep();
            coverStep(key, clock.nearestStep(), -NEVER, NEVER);
        }
    }

    /**
     * Returns when the held keys are next checked: at the next window's start, or on the grid at the next half step.
     */
    private double nextEdge() {
        boolean measured = lastChecked < NEVER && clock.bars.window().isMeasured();
        return measured
                ? (double) clock.bars.windowEnd((long) Math.floor(lastChecked))
                : Math.floor(2 * lastChecked + 1) / 2;
    }

    /** Returns when {@link #playNext} must be called, or infinity if never. */
    double due() {
        return lastChecked == NEVER ? phrase.due() : Math.min(nextEdge() - Pattern.INSTANT, phrase.due());
    }

    /** Answers a phrase that is over, or else carries the held keys into the next window or step. */
    void playNext() {
        double edge = nextEdge();
        if (phrase.due() < edge - Pattern.INSTANT) {
            answerPhrase();
            return;
        }
        long step = (long) Math.floor(edge);
        boolean measured = clock.bars.window().isMeasured();
        if (measured && edge < clock.nowSteps - 1) {
            // A new metre has moved the windows under the keys that are held.
            lastChecked = clock.nowSteps;
            return;
        }
        if (measured) {
            closeAnswers(null, edge);
        }
        lastChecked = NEVER;
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> key = groups.get(i);
            if (followsSong(key)) {
                lastChecked = edge;
                boolean uncovered = coveredSteps[key.poolIndex()] < step;
                if (measured) {
                    openWindow(key, step, true);
                } else if (uncovered && edge == step) {
                    coverStep(key, step, -NEVER, step + 0.5);
                } else if (uncovered) {
                    coveredSteps[key.poolIndex()] = step;
                    coverStep(key, step, edge, NEVER);
                }
            }
        }
    }

    /**
     * Plans those of a key's answers for one step of the grid that start between two times. If {@code until} is finite,
     * the answers are provisional: they stand only if the key is still down by then.
     */
    private void coverStep(NoteGroup<L> key, long step, double from, double until) {
        double windowStart = (double) clock.bars.windowStart(step);
        double down = (step - windowStart) / Roll.STEPS;
        double up = down + 1.0 / Roll.STEPS;
        for (Voice voice : StrandPlanner.voicesOf(key)) {
            WindowMap map = voice.strand().timing().map();
            if (map == null || !map.holds(down)) {
                continue;
            }
            double start = windowStart + Roll.STEPS * Math.min(map.answer(down), map.answer(up));
            PlannedNote<L> note = start >= from && start < until ? addAnswer(key, voice, map) : null;
            if (note != null) {
                note.onGrid = true;
                note.awaitsRelease = until < NEVER;
                note.mustBeHeldUntil = note.awaitsRelease ? until : -NEVER;
                hasProvisionalAnswer[key.poolIndex()] |= note.awaitsRelease;
                setTimes(note, windowStart, Roll.STEPS, 0, down, up);
                note.end = Math.max(note.end, Math.max(clock.nowSteps, note.mustBeHeldUntil) + SHORTEST_STEPS);
                queue.plan(note, note.awaitsRelease ? -NEVER : clock.nowSteps);
            }
        }
    }

    /**
     * Plans a key's answers in the measured window of a step. A key that is {@code carried} was held over from the
     * window before.
     */
    private void openWindow(NoteGroup<L> key, long step, boolean carried) {
        double start = (double) clock.bars.windowStart(step);
        double mustBeHeldUntil = carried ? start + clock.stepsIn(EDGE_MILLIS) : -NEVER;
        planWindow(key, start, clock.bars.windowLength(step), carried ? start : clock.nowSteps, mustBeHeldUntil);
    }

    /** Plans the answers to a key as if it were down from an onset until the end of a window. */
    private void planWindow(NoteGroup<L> key, double start, double length, double onset, double mustBeHeldUntil) {
        double down = Math.max(0, (onset - start) / length);
        ControllerMap phraseMap = followsSong(key) ? null : key.pattern.controllerMap;
        for (Voice voice : StrandPlanner.voicesOf(key)) {
            WindowMap map = voice.strand().timing().map();
            PlannedNote<L> note = map != null && down < map.to() - Pattern.INSTANT ? addAnswer(key, voice, map) : null;
            if (note != null) {
                note.keepsRealTime = phraseMap != null;
                note.awaitsRelease = true;
                note.mustBeHeldUntil = mustBeHeldUntil;
                setTimes(note, start, length, phraseMap == null ? 0 : phraseMap.phraseLeadWindows(), down, 1);
                queue.schedule(note);
            }
        }
    }

    private @Nullable PlannedNote<L> addAnswer(NoteGroup<L> key, Voice voice, WindowMap map) {
        PlannedNote<L> note =
                StrandPlanner.takes(key, voice, 0) ? strands.addAnswer(key, voice.strand(), key.note(0)) : null;
        if (note != null) {
            note.map = map;
        }
        return note;
    }

    /**
     * Times the answer to a key that goes down and comes up at two fractions of a window, whose start and length are
     * given.
     */
    private static void setTimes(
            PlannedNote<?> note, double start, double length, double leadWindows, double down, double up) {
        double answerToDown = start + length * (leadWindows + note.map.answer(down));
        double answerToUp = start + length * (leadWindows + note.map.answer(up));
        note.windowStart = start;
        note.windowLength = length;
        note.leadWindows = leadWindows;
        note.inputOnset = down;
        note.inputRelease = up;
        note.start = Math.min(answerToDown, answerToUp);
        note.end = Math.min(
                note.start + note.length.longest(NEVER),
                note.length.end(note.start, note.start, Math.max(answerToDown, answerToUp)));
    }

    @Override
    public void lift(NoteGroup<L> key) {
        if (followsSong(key)) {
            if (hasProvisionalAnswer[key.poolIndex()] || clock.bars.window().isMeasured()) {
                closeAnswers(key, clock.nowSteps);
            }
        } else {
            phrase.lift(key);
        }
    }

    /**
     * Gives their final times to the answers of a key that comes up, or for null to those of all keys, as the window
     * ends.
     */
    private void closeAnswers(@Nullable NoteGroup<L> key, double time) {
        for (int i = queue.mappedNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.mappedNotes.get(i);
            if (note.awaitsRelease
                    && (key == null || (note.id == key.notes[0].id && note.layerIndex == key.layerIndex))) {
                close(note, time, key == null || note.mustBeHeldUntil > -NEVER);
            }
        }
    }

    /**
     * Shortens or drops an answer whose key is down only until a time. It is {@code cut} if a window's edge divides
     * that key's note.
     */
    private void close(PlannedNote<L> note, double time, boolean cut) {
        double up = (time - note.windowStart) / note.windowLength;
        double from = note.map.from();
        boolean unreached = note.inputOnset < from && up <= from + Pattern.INSTANT;
        boolean sliver = cut && (up - note.inputOnset) * note.windowLength < clock.stepsIn(EDGE_MILLIS);
        note.awaitsRelease = false;
        if (note.onGrid ? time < note.mustBeHeldUntil - Pattern.INSTANT / 2 : !note.sounding && (unreached || sliver)) {
            queue.end(note);
        } else if (!note.onGrid) {
            setTimes(note, note.windowStart, note.windowLength, note.leadWindows, note.inputOnset, up);
            queue.schedule(note);
            if (!note.sounding) {
                sink.planned(note);
            }
        }
    }

    /**
     * Passes a key's aftertouch on to the notes that its maps will give for the present moment. A phrase's answer gets
     * none.
     */
    void setPressure(long id, int pressure) {
        for (int i = 0; i < groups.size() && clock.bars.window().kind() != Window.Kind.PHRASE; i++) {
            NoteGroup<L> key = groups.get(i);
            if (key.pattern.controllerMap == null || key.notes[0].id != id) {
                continue;
            }
            double time = clock.bars.window().isMeasured()
                    ? clock.nowSteps + Pattern.INSTANT
                    : (double) coveredSteps[key.poolIndex()];
            long step = (long) Math.floor(time);
            double position = (time - clock.bars.windowStart(step)) / clock.bars.windowLength(step);
            for (Voice voice : StrandPlanner.voicesOf(key)) {
                int noteOn = key.pattern.answer(voice.strand(), key.notes[0], key.notes[0].channel);
                WindowMap map = voice.strand().timing().map();
                if (noteOn != 0 && map != null && map.holds(position)) {
                    sink.setLaterPressure(key.layer, noteOn, pressure);
                }
            }
        }
    }

    /** Moves what was played since a step into the bars as they now lie. A note that a bar line cuts ends there. */
    void refit(double from) {
        if (clock.bars.window().kind() != Window.Kind.BAR) {
            return;
        }
        for (int i = queue.mappedNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.mappedNotes.get(i);
            double onset = note.windowStart + note.windowLength * note.inputOnset;
            long step = (long) Math.floor(onset + clock.stepsIn(EDGE_MILLIS));
            double start = (double) clock.bars.windowStart(step);
            double length = clock.bars.windowLength(step);
            if (step < from || (start == note.windowStart && length == note.windowLength)) {
                continue;
            }
            note.awaitsRelease &= clock.nowSteps < start + length;
            double release = note.windowStart + note.windowLength * note.inputRelease;
            double up = note.awaitsRelease ? 1 : Math.min(1, (release - start) / length);
            setTimes(note, start, length, note.leadWindows, Math.max(0, (onset - start) / length), up);
            if (note.start > clock.nowSteps) {
                queue.takeBack(note);
            }
            if (note.end <= Math.max(note.start, clock.nowSteps)) {
                queue.end(note);
            } else {
                queue.schedule(note);
            }
        }
        lastChecked = lastChecked < NEVER ? clock.nowSteps : NEVER;
    }

    /** Adds a key to the phrase that is being collected. A phrase that is full is answered first. */
    private void collect(NoteGroup<L> key) {
        if (phrase.isTooFullFor(key)) {
            answerPhrase();
        }
        if (phrase.size() == 0) {
            sink.phraseBegins();
        }
        phrase.add(key);
    }

    /**
     * Answers the phrase as one window, which is moved so that it ends now. Keys that are still down end with the
     * phrase.
     */
    private void answerPhrase() {
        double millisecond = clock.stepsIn(1);
        double first = phrase.get(0).notes[0].onset;
        double last = phrase.end();
        double length = Math.max(millisecond, last - first);
        double later = clock.nowSteps - first - length;
        sink.phraseEnds(length * clock.stepMillis);
        for (int i = 0; i < phrase.size(); i++) {
            InputNote note = phrase.get(i).notes[0];
            planWindow(phrase.get(i), first + later, length, Math.min(note.onset, last - millisecond) + later, -NEVER);
            closeAnswers(phrase.get(i), Math.min(note.release, last) + later);
        }
        dropPhrase();
    }

    void dropPhrase() {
        phrase.clear();
    }

    /**
     * Keeps a phrase and its answer at their times in seconds when the clock moves or changes its tempo. What lay some
     * steps from {@code before} now lies {@code ratio} times as many steps from the present.
     */
    void keepPhraseTime(double before, double ratio) {
        phrase.keepTime(before, ratio);
        for (int i = 0; i < queue.mappedNotes.size() && clock.bars.window().kind() == Window.Kind.PHRASE; i++) {
            PlannedNote<L> note = queue.mappedNotes.get(i);
            if (note.keepsRealTime) {
                note.start = clock.nowSteps + (note.start - before) * ratio;
                note.end = clock.nowSteps + (note.end - before) * ratio;
                queue.schedule(note);
            }
        }
    }

    /**
     * Goes on answering the held keys after a jump. A key that was struck just before the jump belongs to the step that
     * it lands on.
     */
    void resume() {
        lastChecked = clock.nowSteps;
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> key = groups.get(i);
            coveredSteps[key.poolIndex()] = clock.nearestStep() - 1;
            if (followsSong(key) && clock.nowSteps - key.notes[0].onset < 0.5) {
                beginMapping(key);
            } else if (followsSong(key) && !clock.bars.window().isMeasured() && clock.nowSteps >= clock.nearestStep()) {
                coverStep(key, clock.nearestStep(), -NEVER, clock.nearestStep() + 0.5);
            }
        }
    }
}
