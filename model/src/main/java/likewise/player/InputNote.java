package likewise.player;

import likewise.pattern.NoteContext;

/** A note that a pattern answers. It is reused. */
final class InputNote extends NoteContext {
    long id;
    int channel;
    double onset;

    /** Infinite while the note is down. */
    double release;

    /** Its key's own aftertouch. */
    int keyPressure;

    /** Whether a voice that sounds once has answered it. */
    boolean answered;

    boolean isUp() {
        return release < Double.POSITIVE_INFINITY;
    }
}
