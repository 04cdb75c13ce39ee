package likewise.pattern;

import likewise.music.Note;
import likewise.music.ScaleMap;

/** What a strand's parts are told of the note that they answer. The player fills it in and reuses it. */
public class NoteContext {
    private static final SoundingChord SILENCE = new SoundingChord();

    public int pitch;
    public int velocity;

    /** The scale that it is answered in, as a fit of {@link ScaleMap}'s. */
    public int scale = ScaleMap.NONE;

    /** Its place in its chord, the lowest being 0. */
    public int rank;

    public int chordSize = 1;
    public boolean onBeat;

    /** How many chords have come before its own since the last long rest. */
    public int chordNumber;

    /** Its own chord, or if it is a melody's note, the one under it. The player fills it in only for a pattern that reads it. */
    public SoundingChord chord = SILENCE;

    public boolean isMelody;

    /** In a figure that goes round: the steps since its chord began, and the accent of the present hit. */
    public double elapsed;

    public double accent = 1;

    /** What its {@link Groove} adds: the octaves that it has climbed, and the aftertouch. */
    public int octave;

    public int pressure;

    /** A note of which only its place is known. */
    public static NoteContext at(int rank, int chordSize, boolean onBeat) {
        NoteContext note = new NoteContext();
        note.rank = rank;
        note.chordSize = chordSize;
        note.onBeat = onBeat;
        return note;
    }

    /** Fills in the note that has this place. */
    public NoteContext of(Note note) {
        pitch = note.pitch();
        velocity = note.velocity();
        return this;
    }
}
