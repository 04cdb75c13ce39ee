package likewise.pattern;

import likewise.music.Note;
import likewise.music.ScaleMap;

/** What a strand's parts are told of the note that they answer. The player fills it in and reuses it. */
public class Context {
    public int pitch;
    public int velocity;

    /** The scale that it is answered in, as a fit of {@link ScaleMap}'s. */
    public int scale = ScaleMap.NONE;

    /** Its place in its chord, the lowest being 0. */
    public int rank;

    public int chordSize = 1;
    public boolean onBeat;

    /** A note of which only its place is known. */
    public static Context at(int rank, int chordSize, boolean onBeat) {
        Context note = new Context();
        note.rank = rank;
        note.chordSize = chordSize;
        note.onBeat = onBeat;
        return note;
    }

    /** Fills in the note that has this place. */
    public Context of(Note note) {
        pitch = note.pitch();
        velocity = note.velocity();
        return this;
    }
}
