package likewise.music;

/** A note of a phrase, as it was played. */
public record Note(int pitch, double onsetMillis, double lengthMillis) {
    public Note {
        if (!Pitch.exists(pitch) || !Double.isFinite(onsetMillis + lengthMillis) || lengthMillis < 0) {
            throw new IllegalArgumentException("A note needs a pitch in 0..127 and a finite onset and length.");
        }
    }

    public double endMillis() {
        return onsetMillis + lengthMillis;
    }
}
