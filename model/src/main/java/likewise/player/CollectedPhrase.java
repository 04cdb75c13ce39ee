package likewise.player;

import likewise.midi.Midi;

/**
 * The keys of a phrase that the {@link WindowPlanner} is waiting to answer as one window. It holds a copy of each key
 * for each layer that answers it, since the key's own group is gone once the key comes up. Times are steps.
 */
final class CollectedPhrase<L> {
    private static final int MAX_KEYS = 256;
    private static final double MAX_MILLIS = 30_000;

    private final PlayerClock clock;
    private final TimedPool<NoteGroup<L>> copies;

    /** How many keys the phrase has, each counted once however many layers answer it. */
    private int keyCount;

    /** How many of the copies are of keys that are still down. */
    private int downCount;

    private double lastRelease;

    CollectedPhrase(PlayerClock clock, int capacity) {
        this.clock = clock;
        // A copy never sets a figure going, so no control has to reach it.
        FigureControls controls = new FigureControls();
        copies = new TimedPool<>(capacity, () -> new NoteGroup<>(1, clock, controls));
    }

    int size() {
        return copies.size();
    }

    /** Returns a copy of a key, in the order that they went down. */
    NoteGroup<L> get(int index) {
        return copies.get(index);
    }

    /** Whether a key is not yet in the phrase for any layer. The layers get a key one straight after another. */
    private boolean isNew(NoteGroup<L> key) {
        return size() == 0 || get(size() - 1).notes[0].id != key.notes[0].id;
    }

    /** Whether the phrase must be answered and cleared before a key is added. */
    boolean isTooFullFor(NoteGroup<L> key) {
        return isNew(key) && keyCount == MAX_KEYS;
    }

    /** Adds a key that has just gone down, unless there is no room for its copy. */
    void add(NoteGroup<L> key) {
        boolean isNew = isNew(key);
        NoteGroup<L> copy = copies.add();
        if (copy != null) {
            InputNote note = key.notes[0];
            copy.reset(false, key.layerIndex, key.history, key.chordId, key.serial);
            copy.pattern = key.pattern;
            copy.planner = key.planner;
            copy.layer = key.layer;
            copy.add(note.id, Midi.noteOn(note.channel, note.pitch, note.velocity), note.scale, clock.nowSteps);
            keyCount += isNew ? 1 : 0;
            downCount++;
        }
    }

    /** Records that a key has come up now, if it is in the phrase. */
    void lift(NoteGroup<L> key) {
        for (int i = size() - 1; i >= 0 && downCount > 0; i--) {
            if (get(i).notes[0].id == key.notes[0].id && get(i).layerIndex == key.layerIndex) {
                get(i).notes[0].release = clock.nowSteps;
                lastRelease = clock.nowSteps;
                downCount--;
                return;
            }
        }
    }

    /** Returns when the phrase is to be answered if no more keys move, or infinity if it is empty. */
    double due() {
        if (size() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double latest = get(0).notes[0].onset + clock.stepsIn(MAX_MILLIS);
        double gap = clock.stepsIn(clock.bars.window().gapMillis());
        return downCount > 0 ? latest : Math.min(latest, lastRelease + gap);
    }

    /** Returns when the last key came up, or the present if some key is still down. */
    double end() {
        return downCount > 0 ? clock.nowSteps : lastRelease;
    }

    void clear() {
        copies.clear();
        keyCount = 0;
        downCount = 0;
    }

    /** Keeps the keys at their times in seconds when the clock moves. See {@link WindowPlanner#keepPhraseTime}. */
    void keepTime(double before, double ratio) {
        lastRelease = clock.nowSteps + (lastRelease - before) * ratio;
        for (int i = 0; i < size(); i++) {
            InputNote note = get(i).notes[0];
            note.onset = clock.nowSteps + (note.onset - before) * ratio;
            note.release = clock.nowSteps + (note.release - before) * ratio;
        }
    }
}
