package likewise.player;

import java.util.Arrays;
import likewise.harmony.ChordSymbol;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.pattern.Condition;
import likewise.pattern.Groove;
import likewise.pattern.Origin;
import likewise.pattern.Pattern;
import likewise.pattern.Selector;
import likewise.pattern.SoundingChord;
import likewise.pattern.StepRhythm;
import org.jspecify.annotations.Nullable;

/** Notes that a pattern runs over: one by itself, or a chord from low to high. It is reused. */
@SuppressWarnings("NullAway.Init") // It is given a pattern and a layer before it is used.
final class NoteGroup<L> extends Agenda.Item {
    /** The first {@link #count} are played. The next {@link #asideCount} are still down, but taken to be on their way up. */
    final InputNote[] notes;

    int count;
    int asideCount;
    boolean isChord;
    Pattern pattern;

    /** Its pattern's, or a later one of the same figure. */
    Groove groove = Groove.NONE;

    /** How many octaves the turn that is being played has climbed. */
    int octave;

    L layer;
    int layerIndex;
    LayerHistory history;

    /** What its notes are, or for a melody's note the chord under it. */
    final SoundingChord held = new SoundingChord();

    private boolean isStale;

    /** Under an accompaniment: what its keys were last taken for, whether they have been yet, and whether that chord's bass is still to sound. */
    final ChordSymbol symbol = new ChordSymbol();

    boolean hasSymbol;
    boolean bassDue;

    /** Whether it has since lost a key of its own, and not only one of the chord before. */
    boolean thinned;

    /** What its notes have in common; see {@link NoteSink#chordOf}. */
    int chordId;

    long serial;

    /** For a chord: the onsets of the first and last of its newest notes, and when a note last came up. */
    double firstOnset;

    double lastOnset;
    double lastRelease;

    /** When a chord is next voiced. Until then, its figure waits. Infinite if its notes are settled. */
    double settleAt;

    /** Whether its newest notes have been voiced once, whether they began the figure afresh, and whether a sequencer sent them. */
    boolean voiced;

    boolean fresh;
    boolean sequenced;

    /** Whether a sequencer sent the notes before those. */
    boolean wasSequenced;

    /** How many notes have just come up or been set aside, and their range. */
    int leavers;

    int lowestLeaver;
    int highestLeaver;

    /** Their pitches as bits, modulo 64, less those that have been struck again. */
    private long gone;

    /** When the notes that are set aside come back. */
    double asideUntil;

    /** When the figure began, how late its first note was, and how far into it everything has been played. */
    double start;

    double lag;
    double played;

    /** What that was when its chord began, and in a step pattern the hit from which the order is counted. */
    double entered;

    long firstHit;

    /** For the turn that is being played; see {@link likewise.pattern.NoteContext}. */
    double elapsed;

    double accent;

    /** How long after a beat the figure began, give or take whole beats. */
    double offBeat;

    /** Where a figure that takes over from another is to have begun, or NaN. */
    double entry;

    /** No turn comes before this time, and one on a beat waits so long for its notes' releases. */
    double notBefore;

    double guard;

    /** When a repeat last sounded, and how far into the figure that was. */
    double repeated;

    double lastTurn;

    /** On the grid, the last step that the note is known to cover, and whether it has had an answer on trust. */
    long covered;

    boolean onTrust;

    /** The last answer of {@link #nextTurn}, which is asked several times for each note. */
    private Pattern.Voice[] knownFor;

    private double knownAfter;
    private double knownTurn;

    NoteGroup(int capacity) {
        notes = new InputNote[capacity];
        Arrays.setAll(notes, i -> new InputNote());
    }

    void begin(boolean ofChord, int newPlace, LayerHistory ofPlace, int newChord, long newSerial) {
        history = ofPlace;
        elapsed = 0;
        accent = 1;
        held.clear();
        isChord = ofChord;
        layerIndex = newPlace;
        chordId = newChord;
        serial = newSerial;
        count = 0;
        asideCount = 0;
        onTrust = false;
        hasSymbol = false;
        octave = 0;
        sequenced = false;
        voiced = false;
        settleAt = Double.POSITIVE_INFINITY;
        lastRelease = Double.NEGATIVE_INFINITY;
        notBefore = Double.NEGATIVE_INFINITY;
        repeated = Double.NEGATIVE_INFINITY;
        guard = 0;
    }

    Pattern.Voice[] voices() {
        return pattern.voices(size());
    }

    /** As its pattern counts it, which is 0 for a note by itself. */
    int size() {
        return !isChord ? 0 : pattern.folds && count > 0 ? Integer.bitCount(held().classes()) : count;
    }

    SoundingChord held() {
        if (isStale && isChord) {
            isStale = false;
            copyTo(held);
        }
        return held;
    }

    void copyTo(SoundingChord copy) {
        copy.clear();
        for (int rank = 0; rank < count; rank++) {
            copy.add(notes[rank].pitch, notes[rank].id);
        }
        copy.settle(history.centreBefore);
    }

    boolean takes(Pattern.Voice voice, int rank) {
        Selector selector = voice.strand().selector();
        if (!isChord) {
            return selector.takes(notes[0]);
        }
        int seen = pattern.readsChord ? seenRank(voice.strand().pitch().origin(), rank) : rank;
        Condition condition = selector.condition();
        return seen >= 0 && (voice.ranks() >> seen & 1) == 1 && (condition == null || condition.holds(notes[rank]));
    }

    /** Among voices that count keys, a folded chord's top note is still the highest. */
    private int seenRank(Origin origin, int rank) {
        int seen = origin.rank(note(rank));
        return origin.folds() && seen > 0 && seen == Integer.bitCount(held.classes()) - 1 ? size() - 1 : seen;
    }

    /** With its place in the chord filled in. */
    InputNote note(int rank) {
        notes[rank].rank = rank;
        notes[rank].chordSize = count;
        notes[rank].chord = pattern.readsChord ? held() : held;
        notes[rank].elapsed = elapsed;
        notes[rank].accent = accent;
        notes[rank].octave = octave;
        return notes[rank];
    }

    /** Adds a note in its place by pitch, unless the group is full. */
    void add(long id, int noteOn, int scale, double steps) {
        if (count + asideCount < notes.length) {
            InputNote note = notes[count + asideCount];
            note.id = id;
            note.channel = Midi.channel(noteOn);
            note.pitch = Midi.data1(noteOn);
            note.velocity = Midi.data2(noteOn);
            note.scale = scale;
            note.chordNumber = history.chordNumber;
            note.isMelody = note.pitch >= pattern.split;
            note.onset = steps;
            note.release = Double.POSITIVE_INFINITY;
            note.answered = false;
            note.keyPressure = 0;
            note.pressure = 0;
            gone &= ~(1L << note.pitch);
            notes[count + asideCount] = notes[count];
            insert(note);
        }
    }

    private void insert(InputNote note) {
        isStale = true;
        int rank = count++;
        for (; rank > 0 && notes[rank - 1].pitch > note.pitch; rank--) {
            notes[rank] = notes[rank - 1];
        }
        notes[rank] = note;
    }

    /** Of a note that is played or set aside, or -1. */
    int indexOf(long id) {
        int index = count + asideCount - 1;
        while (index >= 0 && notes[index].id != id) {
            index--;
        }
        return index;
    }

    void remove(int index) {
        isStale = true;
        InputNote note = notes[index];
        System.arraycopy(notes, index + 1, notes, index, count + asideCount - 1 - index);
        notes[count + asideCount - 1] = note;
        if (index < count) {
            count--;
        } else {
            asideCount--;
        }
    }

    void leaves(int rank) {
        leavers++;
        gone |= 1L << notes[rank].pitch;
        lowestLeaver = Math.min(lowestLeaver, notes[rank].pitch);
        highestLeaver = Math.max(highestLeaver, notes[rank].pitch);
    }

    /** Whether some note has left for good, and not only to be struck again. */
    boolean hasLostNote() {
        return gone != 0;
    }

    void forgetLeavers() {
        gone = 0;
        leavers = 0;
        lowestLeaver = 2 * Pitch.COUNT;
        highestLeaver = -Pitch.COUNT;
    }

    void setAside(int rank) {
        leaves(rank);
        remove(rank);
        asideCount++;
    }

    void bringBack() {
        for (; asideCount > 0; asideCount--) {
            insert(notes[count]);
        }
    }

    /** Whether a note came with the newest ones. */
    boolean isNew(int rank) {
        return notes[rank].onset >= firstOnset;
    }

    int newNotes() {
        int found = 0;
        for (int rank = 0; rank < count; rank++) {
            found += isNew(rank) ? 1 : 0;
        }
        return found;
    }

    @Nullable
    StepRhythm stepRhythm() {
        StepRhythm gate = pattern.stepRhythm;
        return gate != null && gate.perKey != isChord ? gate : null;
    }

    /** So that the next chord can go on with its step pattern. */
    void rememberRun() {
        if (stepRhythm() != null) {
            history.rhythm = stepRhythm();
            history.rhythmStart = start;
        }
    }

    boolean isGathering() {
        return settleAt < Double.POSITIVE_INFINITY;
    }

    /** How far into the figure anything next repeats, which may be never. */
    double nextTurn() {
        StepRhythm gate = stepRhythm();
        if (gate != null) {
            return gate.time(gate.after(played));
        }
        Pattern.Voice[] voices = voices();
        if (voices != knownFor || played != knownAfter) {
            knownFor = voices;
            knownAfter = played;
            knownTurn = Double.POSITIVE_INFINITY;
            for (Pattern.Voice voice : voices) {
                knownTurn = Math.min(knownTurn, voice.strand().timing().nextTurn(played));
            }
        }
        return knownTurn;
    }

    void shift(double later) {
        firstOnset += later;
        lastOnset += later;
        lastRelease += later;
        settleAt += later;
        asideUntil += later;
        start += later;
        entry += later;
        notBefore += later;
        repeated += later;
        for (int index = 0; index < count + asideCount; index++) {
            notes[index].onset += later;
            notes[index].release += later;
        }
    }
}
