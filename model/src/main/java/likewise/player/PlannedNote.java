package likewise.player;

import likewise.midi.Midi;
import likewise.pattern.Length;
import likewise.pattern.Line;
import likewise.pattern.WindowMap;

/**
 * One note of an answer, from when it is planned until it ends. Times are steps of the song unless a field says
 * otherwise. These objects come from a pool and are reused, and only their player may change them.
 */
@SuppressWarnings("NullAway.Init") // The queue fills each in before it is used.
public final class PlannedNote<L> extends TimedPool.Item {
    public L layer;

    /** The strand or part that gave this note. */
    public Line line;

    /** The id of the key that this note answers. */
    public long id;

    public int noteOn;
    public double start;

    /** When the note ends. It is infinite while that depends on a key that is still down. */
    public double end;

    /** Which of the queue's agendas holds this note. */
    TimedPool<PlannedNote<L>> agenda;

    int layerIndex;

    /** The {@link NoteGroup#serial} of the group that this note was planned for. */
    long groupSerial;

    /** The {@link NoteGroup#chordId} of that group. */
    int chordId;

    double plannedAt;
    boolean sounding;

    /**
     * The rule that ends this note. It is its line's own, unless a longer note on the same pitch has joined this one.
     */
    Length length;

    /** When the key that this note answers went down. Under a window map, this is a fraction of the window instead. */
    double inputOnset;

    /** Whether this note repeats one that was given at once. */
    boolean isEcho;

    /** Whether this note is an echo that stays silent, because another note on its pitch outranks it. */
    boolean muted;

    /** For a part's note: its pitch as it was voiced, before the player's edit and the groove moved it by octaves. */
    int uneditedPitch;

    // The remaining fields are for notes that go through a map of the window.

    WindowMap map;

    /** Until when the key was down, as a fraction of the window. */
    double inputRelease;

    double windowStart;
    double windowLength;

    /** By how many whole windows the answer is delayed, beyond what its map says. */
    double leadWindows;

    /** Whether the release of the key can still change this note. */
    boolean awaitsRelease;

    /**
     * A key that is held into a new window, or into a new step of the grid, gets this answer only if it is still down
     * by then.
     */
    double mustBeHeldUntil;

    /** Whether this note answers a step of the grid, as opposed to a measured window or a phrase. */
    boolean onGrid;

    /** Whether this note answers a phrase, and so keeps its time in seconds when the tempo changes. */
    boolean keepsRealTime;

    /** Whether both notes answer one key, in one layer and on one pitch. */
    boolean isTwinOf(PlannedNote<L> other) {
        return id == other.id && layerIndex == other.layerIndex && Midi.data1(noteOn) == Midi.data1(other.noteOn);
    }
}
