package likewise.transformation;

import likewise.music.Key;

/**
 * A change of mode, given as the notes of C major (or A minor) that it raises or lowers. All other notes stay. Modes
 * that alter fewer notes come first and count as simpler, so that a scale note that the pairs never showed stays as it
 * is wherever a mode allows that. Presets store these constants by name.
 */
public enum Mode implements PitchChange {
    FLAT_B(-1, "B", "mixolydian", "phrygian"),
    SHARP_F(1, "F", "lydian", "dorian"),
    FLAT_E(-1, "E", "melodic minor", "minor with a flat fifth"),
    SHARP_G(1, "G", "major with a sharp fifth", "harmonic minor"),
    SHARP_C(1, "C", "major with a sharp tonic", "major with a flat sixth and seventh"),
    FLAT_BE(-1, "BE", "dorian", "locrian"),
    FLAT_EA(-1, "EA", "harmonic minor", "minor with a flat tonic and fifth"),
    SHARP_FC(1, "FC", "lydian with a sharp tonic", "mixolydian"),
    SHARP_FG(1, "FG", "lydian augmented", "melodic minor"),
    FLAT_BEA(-1, "BEA", "minor", "locrian with a flat tonic"),
    SHARP_FCG(1, "FCG", "lydian augmented with a sharp tonic", "major"),
    FLAT_BEAD(-1, "BEAD", "phrygian", "minor with four flats added");

    private final int direction;
    private final int alteredClasses;
    private final String fromMajor;
    private final String fromMinor;

    /**
     * Describes a mode by what it does to the white keys.
     *
     * @param direction 1 if the letters are sharpened, and -1 if they are flattened
     * @param fromMajor the name of the scale that a major key becomes
     * @param fromMinor the name of the scale that a minor key becomes
     */
    Mode(int direction, String letters, String fromMajor, String fromMinor) {
        this.direction = direction;
        this.alteredClasses = letters.chars()
                .map(letter -> 1 << "C D EF G A B".indexOf(letter))
                .sum();
        this.fromMajor = fromMajor;
        this.fromMinor = fromMinor;
    }

    @Override
    public PitchFamily family() {
        return PitchFamily.MODE;
    }

    @Override
    public boolean diatonic() {
        return true;
    }

    @Override
    public int apply(int voice, int pitch) {
        return pitch + direction * (alteredClasses >> Math.floorMod(pitch, 12) & 1);
    }

    @Override
    public String describe(Key key, int shift) {
        return key + " to " + (key.minor() ? fromMinor : fromMajor);
    }
}
