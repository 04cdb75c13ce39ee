package likewise.player;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.pattern.Pattern;
import likewise.pattern.SoundingChord;
import likewise.pattern.StepRhythm;
import org.jspecify.annotations.Nullable;

/**
 * The keys that one layer's pattern answers together: a single key, or a chord from low to high. Every held key has a
 * group of its own, and may also be in its chord's group. Groups come from a pool and are reused.
 *
 * <p>A group holds only what its users share. The {@link ChordTracker} and the planners each keep their own state for a
 * group, in arrays by its {@link #poolIndex}.
 */
@SuppressWarnings("NullAway.Init") // A group is given a pattern, a planner, a layer and a history before it is used.
final class NoteGroup<L> extends TimedPool.Item {
    /**
     * The first {@link #count} notes are the ones that are played. The next {@link #asideCount} are set aside: their
     * keys are still down, but are taken to be on their way up.
     */
    final InputNote[] notes;

    int count;
    int asideCount;
    boolean isChord;

    /** The pattern of the newest key, and the planner of that kind of pattern. A held chord can get another of each. */
    Pattern pattern;

    Planner<L> planner;

    L layer;
    int layerIndex;
    LayerHistory history;

    /** The number that all the keys of one chord share; see {@link NoteSink#chordOf}. */
    int chordId;

    /** Tells this use of the group from its earlier ones. */
    long serial;

    /** Where the figure that these keys set going has got to. */
    final Figure<L> figure;

    /** The harmony of a chord's own notes. For a melody's key, the harmony of the chord that is held under it. */
    final SoundingChord harmony = new SoundingChord();

    private boolean harmonyIsStale;

    /** When the first of the newest keys went down, in steps. The newest keys are those that landed together last. */
    double firstOnset;

    /** When a key of a chord last came up, in steps. */
    double lastRelease;

    /** Whether a chord's planner has already answered its newest keys once. */
    boolean wasAnswered;

    /** Whether all of a chord's keys are newest keys, so that they began its figure afresh. */
    boolean isFresh;

    /** Whether a chord has lost a key of its own since it was last answered, and not only a key of the chord before. */
    boolean isThinned;

    NoteGroup(int capacity, PlayerClock clock, FigureControls controls) {
        notes = new InputNote[capacity];
        Arrays.setAll(notes, i -> new InputNote());
        figure = new Figure<>(this, clock, controls);
    }

    /** Empties a group that has just been taken from the pool. */
    void reset(boolean ofChord, int newLayerIndex, LayerHistory newHistory, int newChordId, long newSerial) {
        isChord = ofChord;
        layerIndex = newLayerIndex;
        history = newHistory;
        chordId = newChordId;
        serial = newSerial;
        count = 0;
        asideCount = 0;
        harmony.clear();
        wasAnswered = false;
        lastRelease = Double.NEGATIVE_INFINITY;
        figure.reset();
    }

    /** Returns the size of the chord as its pattern counts it, in keys or in pitch classes. A single key has size 0. */
    int chordSize() {
        return !isChord
                ? 0
                : pattern.folds && count > 0 ? Integer.bitCount(currentHarmony().classes()) : count;
    }

    /** Returns the {@link #harmony}, after working it out again if a chord's notes have changed. */
    SoundingChord currentHarmony() {
        if (harmonyIsStale && isChord) {
            harmonyIsStale = false;
            copyHarmonyTo(harmony);
        }
        return harmony;
    }

    void copyHarmonyTo(SoundingChord copy) {
        copy.clear();
        for (int rank = 0; rank < count; rank++) {
            copy.add(notes[rank].pitch, notes[rank].id);
        }
        copy.analyse(history.centreBefore);
    }

    /** Returns the note of a rank, with everything filled in that a pattern may ask about its chord and its figure. */
    InputNote note(int rank) {
        InputNote note = notes[rank];
        note.rank = rank;
        note.chordSize = count;
        note.chord = pattern.readsChord ? currentHarmony() : harmony;
        note.elapsedSteps = figure.elapsed;
        note.accent = figure.accent;
        note.octave = figure.octave;
        return note;
    }

    /** Adds a key in order of pitch. Returns false, and leaves the key out, if the group is full. */
    boolean add(long id, int noteOn, int scale, double onset) {
        if (count + asideCount == notes.length) {
            return false;
        }
        InputNote note = notes[count + asideCount];
        note.id = id;
        note.channel = Midi.channel(noteOn);
        note.pitch = Midi.data1(noteOn);
        note.velocity = Midi.data2(noteOn);
        note.scale = scale;
        note.chordNumber = history.chordNumber;
        note.isMelody = note.pitch >= pattern.split;
        note.onset = onset;
        note.release = Double.POSITIVE_INFINITY;
        note.answered = false;
        note.keyPressure = 0;
        note.pressure = 0;
        notes[count + asideCount] = notes[count];
        insert(note);
        return true;
    }

    private void insert(InputNote note) {
        harmonyIsStale = true;
        int rank = count++;
        for (; rank > 0 && notes[rank - 1].pitch > note.pitch; rank--) {
            notes[rank] = notes[rank - 1];
        }
        notes[rank] = note;
    }

    /**
     * Returns the index in {@link #notes} of a key that is played or set aside, or -1 if the group does not hold it.
     */
    int indexOf(long id) {
        int index = count + asideCount - 1;
        while (index >= 0 && notes[index].id != id) {
            index--;
        }
        return index;
    }

    void remove(int index) {
        harmonyIsStale = true;
        InputNote note = notes[index];
        System.arraycopy(notes, index + 1, notes, index, count + asideCount - 1 - index);
        notes[count + asideCount - 1] = note;
        if (index < count) {
            count--;
        } else {
            asideCount--;
        }
    }

    void setAside(int rank) {
        remove(rank);
        asideCount++;
    }

    /** Makes all the notes that were set aside part of the chord again. */
    void bringBack() {
        for (; asideCount > 0; asideCount--) {
            insert(notes[count]);
        }
    }

    /** Whether the note of a rank is one of the newest keys. */
    boolean isNew(int rank) {
        return notes[rank].onset >= firstOnset;
    }

    int newCount() {
        int found = 0;
        for (int rank = 0; rank < count; rank++) {
            found += isNew(rank) ? 1 : 0;
        }
        return found;
    }

    /** Whether some key was only tapped, which means that it came up while its chord was still being gathered. */
    boolean hasTaps() {
        for (int rank = 0; rank < count; rank++) {
            if (notes[rank].isUp()) {
                return true;
            }
        }
        return false;
    }

    /** Removes the keys that were only tapped. If that leaves none, the notes that were set aside come back. */
    void dropTaps() {
        for (int rank = count - 1; rank >= 0; rank--) {
            if (notes[rank].isUp()) {
                remove(rank);
            }
        }
        if (count == 0) {
            bringBack();
        }
    }

    /**
     * Returns the pattern's step rhythm if this group goes through it, or null. A rhythm is for chords or for single
     * keys.
     */
    @Nullable
    StepRhythm stepRhythm() {
        StepRhythm rhythm = pattern.stepRhythm;
        return rhythm != null && rhythm.perKey != isChord ? rhythm : null;
    }

    /** Moves all its times by some steps, after a jump of the song. */
    void shift(double later) {
        firstOnset += later;
        lastRelease += later;
        figure.shift(later);
        for (int index = 0; index < count + asideCount; index++) {
            notes[index].onset += later;
            notes[index].release += later;
        }
    }
}
