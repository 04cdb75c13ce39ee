package likewise.player;

import likewise.midi.Midi;
import likewise.music.Roll;
import likewise.music.Window;
import likewise.pattern.ControllerMap;
import likewise.pattern.Pattern;
import likewise.pattern.WindowMap;
import org.jspecify.annotations.Nullable;

/**
 * Plans the strands that go through a map of the window. The kinds of window differ only in what is known of a note, and
 * when.
 *
 * <ul>
 *   <li>On the grid a note covers its nearest step, and each later one that it is still held halfway through. An answer
 *       that cannot wait so long, as at half time, goes on on trust if it sounds, and otherwise starts late.
 *   <li>In a measured window a note is planned as if it were held to the end, and shortened when it comes up. No answer
 *       runs ahead of its note, so that is always in time.
 *   <li>A phrase is collected until no note has been down for a while, and then answered as one window.
 * </ul>
 */
final class WindowPlanner<L> {
    private static final int MAX_PHRASE_NOTES = 256;
    private static final double MAX_PHRASE_MILLIS = 30_000;

    /** A note that reaches no further into a measured window than this was only early, or legato. */
    private static final double EDGE_MILLIS = 30;

    /** The least that an answer on the grid lasts if it starts late. */
    private static final double SHORTEST_STEPS = 1.0 / 12;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Clock clock;
    private final NoteSink<L> sink;
    private final NoteQueue<L> queue;
    private final Agenda<NoteGroup<L>> groups;
    final Agenda<NoteGroup<L>> phrase;
    private int phraseNoteCount;
    private int phraseKeysDown;
    private double lastRelease;

    /** When notes that are held were last looked at, or never if none is. */
    private double lastChecked = NEVER;

    WindowPlanner(Clock now, NoteSink<L> sink, NoteQueue<L> queue, Agenda<NoteGroup<L>> held, int phraseRoom) {
        this.clock = now;
        this.sink = sink;
        this.queue = queue;
        this.groups = held;
        phrase = new Agenda<>(phraseRoom, () -> new NoteGroup<>(1));
    }

    /** A plain echo has no phrase to wait for, and stays on the grid. */
    private boolean followsSong(NoteGroup<L> group) {
        return group.pattern.isMapped
                && !group.isChord
                && (group.pattern.guide == null || clock.bars.window().kind() != Window.Kind.PHRASE);
    }

    void press(NoteGroup<L> group) {
        queue.mappedNotes.useSortedLine(clock.bars.window().kind() == Window.Kind.GRID);
        if (!followsSong(group)) {
            collect(group);
            return;
        }
        lastChecked = Math.min(lastChecked, clock.steps + Pattern.INSTANT / 2);
        if (clock.bars.window().isMeasured()) {
            openWindow(group, (long) Math.floor(clock.steps + Pattern.INSTANT), false);
        } else {
            group.covered = clock.nearestStep();
            coverStep(group, group.covered, -NEVER, NEVER);
        }
    }

    /** The next window's start, or on the grid the next half step. */
    private double nextEdge() {
        boolean measured = lastChecked < NEVER && clock.bars.window().isMeasured();
        return measured ? (double) clock.bars.end((long) Math.floor(lastChecked)) : Math.floor(2 * lastChecked + 1) / 2;
    }

    private double phraseEnd() {
        return phrase.size() == 0
                ? NEVER
                : Math.min(
                        phrase.get(0).notes[0].onset + MAX_PHRASE_MILLIS / clock.stepMillis,
                        phraseKeysDown > 0
                                ? NEVER
                                : lastRelease + clock.bars.window().gapMillis() / clock.stepMillis);
    }

    double due() {
        return lastChecked == NEVER ? phraseEnd() : Math.min(nextEdge() - Pattern.INSTANT, phraseEnd());
    }

    void playNext() {
        double edge = nextEdge();
        if (phraseEnd() < edge - Pattern.INSTANT) {
            answerPhrase();
            return;
        }
        long step = (long) Math.floor(edge);
        boolean measured = clock.bars.window().isMeasured();
        if (measured && edge < clock.steps - 1) {
            // A new metre has moved the windows under the notes that are held.
            lastChecked = clock.steps;
            return;
        }
        if (measured) {
            close(null, edge);
        }
        lastChecked = NEVER;
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            if (followsSong(group)) {
                lastChecked = edge;
                if (measured) {
                    openWindow(group, step, true);
                } else if (group.covered < step && edge == step) {
                    coverStep(group, step, -NEVER, step + 0.5);
                } else if (group.covered < step) {
                    group.covered = step;
                    coverStep(group, step, edge, NEVER);
                }
            }
        }
    }

    /** Plans those of a step's answers that start within some times. Those that cannot wait for its middle are on trust. */
    private void coverStep(NoteGroup<L> group, long step, double from, double until) {
        double window = (double) clock.bars.start(step);
        double place = (step - window) / Roll.STEPS;
        for (Pattern.Voice voice : group.voices()) {
            WindowMap map = voice.strand().timing().map();
            if (map == null || !map.holds(place)) {
                continue;
            }
            double start = window + Roll.STEPS * Math.min(map.answer(place), map.answer(place + 1.0 / Roll.STEPS));
            PlannedNote<L> note = start >= from && start < until ? add(group, voice, map) : null;
            if (note != null) {
                note.onGrid = true;
                note.awaitsRelease = until < NEVER;
                note.mustBeHeldUntil = note.awaitsRelease ? until : -NEVER;
                group.onTrust |= note.awaitsRelease;
                setTimes(note, window, Roll.STEPS, 0, place, place + 1.0 / Roll.STEPS);
                note.end = Math.max(note.end, Math.max(clock.steps, note.mustBeHeldUntil) + SHORTEST_STEPS);
                queue.plan(note, note.awaitsRelease ? -NEVER : clock.steps);
            }
        }
    }

    private void openWindow(NoteGroup<L> group, long step, boolean carried) {
        double start = (double) clock.bars.start(step);
        double proof = carried ? start + EDGE_MILLIS / clock.stepMillis : -NEVER;
        planWindow(group, start, clock.bars.length(step), carried ? start : clock.steps, proof);
    }

    private void planWindow(NoteGroup<L> group, double start, double length, double onset, double proof) {
        double place = Math.max(0, (onset - start) / length);
        ControllerMap guide = followsSong(group) ? null : group.pattern.guide;
        for (Pattern.Voice voice : group.voices()) {
            WindowMap map = voice.strand().timing().map();
            PlannedNote<L> note = map != null && place < map.to() - Pattern.INSTANT ? add(group, voice, map) : null;
            if (note != null) {
                note.keepsRealTime = guide != null;
                note.awaitsRelease = true;
                note.mustBeHeldUntil = proof;
                setTimes(note, start, length, guide == null ? 0 : guide.phraseLead(), place, 1);
                queue.schedule(note);
            }
        }
    }

    private @Nullable PlannedNote<L> add(NoteGroup<L> group, Pattern.Voice voice, WindowMap map) {
        PlannedNote<L> note = group.takes(voice, 0) ? queue.add(group, voice.strand(), group.note(0)) : null;
        if (note != null) {
            note.map = map;
        }
        return note;
    }

    /** Times the answer to a note that is down from one place of a window to another. */
    private static void setTimes(
            PlannedNote<?> note, double start, double length, double lead, double down, double up) {
        double one = start + length * (lead + note.map.answer(down));
        double other = start + length * (lead + note.map.answer(up));
        note.windowStart = start;
        note.windowLength = length;
        note.leadWindows = lead;
        note.inputOnset = down;
        note.inputRelease = up;
        note.start = Math.min(one, other);
        note.end = Math.min(
                note.start + note.length.longest(NEVER), note.length.end(note.start, note.start, Math.max(one, other)));
    }

    void lift(NoteGroup<L> group) {
        if (followsSong(group)) {
            if (group.onTrust || clock.bars.window().isMeasured()) {
                close(group, clock.steps);
            }
            return;
        }
        for (int i = phrase.size() - 1; i >= 0 && phraseKeysDown > 0; i--) {
            if (phrase.get(i).notes[0].id == group.notes[0].id && phrase.get(i).layerIndex == group.layerIndex) {
                phrase.get(i).notes[0].release = clock.steps;
                lastRelease = clock.steps;
                phraseKeysDown--;
                return;
            }
        }
    }

    /** A note comes up, or for null the window ends under all that are down. */
    private void close(@Nullable NoteGroup<L> group, double time) {
        for (int i = queue.mappedNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.mappedNotes.get(i);
            if (note.awaitsRelease
                    && (group == null || (note.id == group.notes[0].id && note.layerIndex == group.layerIndex))) {
                close(note, time, group == null || note.mustBeHeldUntil > -NEVER);
            }
        }
    }

    /** {@code cut} if a window's edge has cut this piece off a longer note. */
    private void close(PlannedNote<L> note, double time, boolean cut) {
        double up = (time - note.windowStart) / note.windowLength;
        double from = note.map.from();
        boolean unreached = note.inputOnset < from && up <= from + Pattern.INSTANT;
        boolean sliver = cut && (up - note.inputOnset) * note.windowLength < EDGE_MILLIS / clock.stepMillis;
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

    /** Moves what was played since a step into the bars as they now lie. A note that a bar line cuts ends there. */
    void refit(double from) {
        if (clock.bars.window().kind() != Window.Kind.BAR) {
            return;
        }
        for (int i = queue.mappedNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.mappedNotes.get(i);
            double down = note.windowStart + note.windowLength * note.inputOnset;
            long step = (long) Math.floor(down + EDGE_MILLIS / clock.stepMillis);
            double start = (double) clock.bars.start(step);
            double length = clock.bars.length(step);
            if (step < from || (start == note.windowStart && length == note.windowLength)) {
                continue;
            }
            note.awaitsRelease &= clock.steps < start + length;
            double up = note.awaitsRelease
                    ? 1
                    : Math.min(1, (note.windowStart + note.windowLength * note.inputRelease - start) / length);
            setTimes(note, start, length, note.leadWindows, Math.max(0, (down - start) / length), up);
            if (note.start > clock.steps) {
                queue.takeBack(note);
            }
            if (note.end <= Math.max(note.start, clock.steps)) {
                queue.end(note);
            } else {
                queue.schedule(note);
            }
        }
        lastChecked = lastChecked < NEVER ? clock.steps : NEVER;
    }

    private void collect(NoteGroup<L> group) {
        InputNote note = group.notes[0];
        boolean isNew = phrase.size() == 0 || phrase.get(phrase.size() - 1).notes[0].id != note.id;
        if (isNew && phraseNoteCount == MAX_PHRASE_NOTES) {
            answerPhrase();
        }
        if (phrase.size() == 0) {
            sink.phraseBegins();
        }
        NoteGroup<L> kept = phrase.add();
        if (kept != null) {
            kept.begin(false, group.layerIndex, group.history, group.chordId, group.serial);
            kept.pattern = group.pattern;
            kept.layer = group.layer;
            kept.add(note.id, Midi.noteOn(note.channel, note.pitch, note.velocity), note.scale, clock.steps);
            phraseNoteCount += isNew ? 1 : 0;
            phraseKeysDown++;
        }
    }

    /** Notes that are still down end with the phrase, and its window is moved so that it ends now. */
    private void answerPhrase() {
        double milli = 1 / clock.stepMillis;
        double first = phrase.get(0).notes[0].onset;
        double last = phraseKeysDown > 0 ? clock.steps : lastRelease;
        double length = Math.max(milli, last - first);
        double later = clock.steps - first - length;
        sink.phraseEnds(length * clock.stepMillis);
        for (int i = 0; i < phrase.size(); i++) {
            InputNote note = phrase.get(i).notes[0];
            planWindow(phrase.get(i), first + later, length, Math.min(note.onset, last - milli) + later, -NEVER);
            close(phrase.get(i), Math.min(note.release, last) + later);
        }
        dropPhrase();
    }

    void dropPhrase() {
        phrase.clear();
        phraseNoteCount = 0;
        phraseKeysDown = 0;
    }

    /** A phrase keeps real time. What was so many steps from {@code before} is now so many times that from the present. */
    void keepPhraseTime(double before, double ratio) {
        lastRelease = clock.steps + (lastRelease - before) * ratio;
        for (int i = 0; i < phrase.size(); i++) {
            InputNote note = phrase.get(i).notes[0];
            note.onset = clock.steps + (note.onset - before) * ratio;
            note.release = clock.steps + (note.release - before) * ratio;
        }
        for (int i = 0; i < queue.mappedNotes.size() && clock.bars.window().kind() == Window.Kind.PHRASE; i++) {
            PlannedNote<L> note = queue.mappedNotes.get(i);
            if (note.keepsRealTime) {
                note.start = clock.steps + (note.start - before) * ratio;
                note.end = clock.steps + (note.end - before) * ratio;
                queue.schedule(note);
            }
        }
    }

    /** After a jump. A note struck just before belongs to the step that it lands on. */
    void resume() {
        lastChecked = clock.steps;
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            group.covered = clock.nearestStep() - 1;
            if (followsSong(group) && clock.steps - group.notes[0].onset < 0.5) {
                press(group);
            } else if (followsSong(group) && !clock.bars.window().isMeasured() && clock.steps >= clock.nearestStep()) {
                coverStep(group, clock.nearestStep(), -NEVER, clock.nearestStep() + 0.5);
            }
        }
    }
}
