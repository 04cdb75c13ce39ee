package likewise.pattern;

import likewise.music.Note;
import likewise.music.ScaleMap;

/** What a strand is told about the key that it answers. The pattern player fills it in and reuses it. */
public class NoteContext {
    private static final SoundingChord SILENCE = new SoundingChord();

    public int pitch;
    public int velocity;

    /** The scale that the key is answered in, as {@link ScaleMap} packs it. */
    public int scale = ScaleMap.NONE;

    /** The key's rank in its chord, the lowest being 0. */
    public int rank;

    public int chordSize = 1;
    public boolean onBeat;

    /** How many chords have come before this key's own, since the last long rest. */
    public int chordNumber;

    /**
     * The key's own chord, or for a melody's key the chord under it. It is filled in only for a pattern that reads it.
     */
    public SoundingChord chord = SILENCE;

    /** Whether the key lies at or above the pattern's split. */
    public boolean isMelody;

    /** In a figure that goes round, the steps since this key's chord began. */
    public double elapsedSteps;

    /** A factor on the answer's velocity, such as the accent of the present hit. */
    public double accent = 1;

    /** How many octaves the {@link Groove} has made the figure climb. */
    public int octave;

    /** The aftertouch that makes the answer louder, or 0 unless the {@link Groove} listens to aftertouch. */
    public int pressure;

    /** Returns a key of which nothing is known but its rank, the size of its chord and whether it is on a beat. */
    public static NoteContext at(int rank, int chordSize, boolean onBeat) {
        NoteContext note = new NoteContext();
        note.rank = rank;
        note.chordSize = chordSize;
        note.onBeat = onBeat;
        return note;
    }

    /** Takes the pitch and the velocity of a note, and returns this context. */
    public NoteContext of(Note note) {
        pitch = note.pitch();
        velocity = note.velocity();
        return this;
    }
}
