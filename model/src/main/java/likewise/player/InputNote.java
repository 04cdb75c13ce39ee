package likewise.player;

import likewise.pattern.Context;

/** A note that a pattern answers. It is reused. */
final class InputNote extends Context {
    long id;
    double onset;

    /** Infinite while the note is down or latched. */
    double release;

    boolean latched;

    /** Whether a voice that sounds once has answered it. */
    boolean answered;

    void set(long newId, int newPitch, int newVelocity, int newScale, double steps) {
        id = newId;
        pitch = newPitch;
        velocity = newVelocity;
        scale = newScale;
        onset = steps;
        release = Double.POSITIVE_INFINITY;
        latched = false;
        answered = false;
    }

    boolean isUp() {
        return release < Double.POSITIVE_INFINITY;
    }
}
