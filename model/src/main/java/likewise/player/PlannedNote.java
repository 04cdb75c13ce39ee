package likewise.player;

import likewise.midi.Midi;
import likewise.pattern.Length;
import likewise.pattern.Strand;
import likewise.pattern.WindowMap;

/** One note of an answer, from when it is planned until it ends. It is reused, and only its player may change it. */
@SuppressWarnings("NullAway.Init") // The queue fills each in before it is used.
public final class PlannedNote<L> extends Agenda.Item {
    public L layer;
    public Strand strand;

    /** That of the note that it answers. */
    public long id;

    public int noteOn;
    public double start;
    public double end;

    Agenda<PlannedNote<L>> agenda;
    int layerIndex;

    /** In an accompaniment, its pitch before any edit. */
    int voiced;

    boolean sounding;
    Length length;

    /** That of the note that it answers; under a map, from when that was down in this window, as a place in it. */
    double inputOnset;

    /** Under a map of the window: that map, the window, and by how many windows the answer follows that. */
    WindowMap map;

    /** Until when its note was down in this window, as a place in it. */
    double inputRelease;

    double windowStart;
    double windowLength;
    double leadWindows;

    /** Whether the release of the note that it answers can still change it. */
    boolean awaitsRelease;

    /** A note that was held into a window, or a step of the grid, gets its answer only if it is still down by this time. */
    double mustBeHeldUntil;

    /** Whether it is on the grid, and whether it keeps real time as a phrase does. */
    boolean onGrid;

    boolean keepsRealTime;

    /** The serial number and the chord of its group, and when it was planned. */
    long groupSerial;

    int chordId;

    double plannedAt;

    /** Whether it repeats a note that was given at once, and whether a played note has therefore kept it silent. */
    boolean isEcho;

    boolean muted;

    /** Whether both answer one note, in one layer and on one pitch. */
    boolean isTwinOf(PlannedNote<L> other) {
        return id == other.id && layerIndex == other.layerIndex && Midi.data1(noteOn) == Midi.data1(other.noteOn);
    }
}
