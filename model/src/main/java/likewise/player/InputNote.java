package likewise.player;

import likewise.pattern.NoteContext;

/** A key that a pattern answers. These objects belong to a {@link NoteGroup} and are reused. */
final class InputNote extends NoteContext {
    long id;
    int channel;

    /** When the key went down, in steps. */
    double onset;

    /** When the key came up, in steps, or infinity while it is down. */
    double release;

    /** The polyphonic aftertouch of this key. */
    int keyPressure;

    /** Whether a strand that sounds only once has already answered this key. */
    boolean answered;

    boolean isUp() {
        return release < Double.POSITIVE_INFINITY;
    }
}
