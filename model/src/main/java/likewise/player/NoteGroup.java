package likewise.player;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.pattern.Pattern;

/** Notes that a pattern runs over: one by itself, or a chord from low to high. It is reused. */
@SuppressWarnings("NullAway.Init") // It is given a pattern and a layer before it is used.
final class NoteGroup<L> extends Agenda.Item {
    /** The first {@link #count} are played. The next {@link #aside} are still down, but taken to be on their way up. */
    final InputNote[] notes;

    int count;
    int aside;
    boolean isChord;
    Pattern pattern;
    L layer;
    int place;

    /** What its notes have in common; see {@link NoteSink#chordOf}. */
    int chord;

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

    NoteGroup(int capacity) {
        notes = new InputNote[capacity];
        Arrays.setAll(notes, i -> new InputNote());
    }

    void begin(boolean ofChord, int newPlace, int newChord, long newSerial) {
        isChord = ofChord;
        place = newPlace;
        chord = newChord;
        serial = newSerial;
        count = 0;
        aside = 0;
        onTrust = false;
        sequenced = false;
        voiced = false;
        settleAt = Double.POSITIVE_INFINITY;
        lastRelease = Double.NEGATIVE_INFINITY;
        notBefore = Double.NEGATIVE_INFINITY;
        repeated = Double.NEGATIVE_INFINITY;
        guard = 0;
    }

    Pattern.Voice[] voices() {
        return pattern.voices(isChord ? count : 0);
    }

    boolean takes(Pattern.Voice voice, int rank) {
        return isChord
                ? (voice.ranks() >> rank & 1) == 1
                : voice.strand().selector().takes(notes[0]);
    }

    /** With its place in the chord filled in. */
    InputNote note(int rank) {
        notes[rank].rank = rank;
        notes[rank].chordSize = count;
        return notes[rank];
    }

    /** Adds a note in its place by pitch, unless the group is full. */
    void add(long id, int noteOn, int scale, double steps) {
        if (count + aside < notes.length) {
            InputNote note = notes[count + aside];
            note.id = id;
            note.channel = Midi.channel(noteOn);
            note.pitch = Midi.data1(noteOn);
            note.velocity = Midi.data2(noteOn);
            note.scale = scale;
            note.onset = steps;
            note.release = Double.POSITIVE_INFINITY;
            note.answered = false;
            gone &= ~(1L << note.pitch);
            notes[count + aside] = notes[count];
            insert(note);
        }
    }

    private void insert(InputNote note) {
        int rank = count++;
        for (; rank > 0 && notes[rank - 1].pitch > note.pitch; rank--) {
            notes[rank] = notes[rank - 1];
        }
        notes[rank] = note;
    }

    /** Of a note that is played or set aside, or -1. */
    int indexOf(long id) {
        int index = count + aside - 1;
        while (index >= 0 && notes[index].id != id) {
            index--;
        }
        return index;
    }

    void remove(int index) {
        InputNote note = notes[index];
        System.arraycopy(notes, index + 1, notes, index, count + aside - 1 - index);
        notes[count + aside - 1] = note;
        if (index < count) {
            count--;
        } else {
            aside--;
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
        aside++;
    }

    void bringBack() {
        for (; aside > 0; aside--) {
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

    boolean isGathering() {
        return settleAt < Double.POSITIVE_INFINITY;
    }

    /** How far into the figure anything next repeats, which may be never. */
    double nextTurn() {
        double next = Double.POSITIVE_INFINITY;
        for (Pattern.Voice voice : voices()) {
            next = Math.min(next, voice.strand().timing().nextTurn(played));
        }
        return next;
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
        for (int index = 0; index < count + aside; index++) {
            notes[index].onset += later;
            notes[index].release += later;
        }
    }
}
