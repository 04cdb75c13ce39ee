package likewise.music;

/**
 * A note of a phrase, as it was played.
 *
 * @param velocity 1 to 127, or {@link #NO_VELOCITY}
 */
public record Note(int pitch, double onsetMillis, double lengthMillis, int velocity) {

    /** The velocity of a note that was drawn or typed without one. */
    public static final int NO_VELOCITY = 0;

    public Note {
        if (!Pitch.exists(pitch) || !Double.isFinite(onsetMillis + lengthMillis) || lengthMillis < 0) {
            throw new IllegalArgumentException("A note needs a pitch in 0..127 and a finite onset and length.");
        }
        if (velocity < NO_VELOCITY || velocity > 127) {
            throw new IllegalArgumentException("A note needs a velocity in 0..127.");
        }
    }

    public Note(int pitch, double onsetMillis, double lengthMillis) {
        this(pitch, onsetMillis, lengthMillis, NO_VELOCITY);
    }

    public double endMillis() {
        return onsetMillis + lengthMillis;
    }
}
