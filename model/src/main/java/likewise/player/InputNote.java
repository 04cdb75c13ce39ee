package likewise.player;

import likewise.midi.Midi;

/** A key that a figure answers. It is reused. */
final class InputNote {
    long id;
    int noteOn;
    double onset;

    /** The scale that it is answered in, as a fit of {@link Gamut}'s. */
    int fit;

    /** Infinite while the key is down or latched. */
    double release;

    boolean latched;

    /** Whether a voice that sounds once has answered it. */
    boolean answered;

    void set(long newId, int newNoteOn, int newFit, double steps) {
        fit = newFit;
        id = newId;
        noteOn = newNoteOn;
        onset = steps;
        release = Double.POSITIVE_INFINITY;
        latched = false;
        answered = false;
    }

    int pitch() {
        return Midi.data1(noteOn);
    }

    boolean isUp() {
        return release < Double.POSITIVE_INFINITY;
    }
}
