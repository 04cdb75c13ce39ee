package likewise.music;

import java.util.List;
import java.util.Objects;

/**
 * A major or minor key. The networks treat a minor key as its relative major.
 *
 * @param tonic the pitch class of the key's own first degree, 0 for C
 */
public record Key(int tonic, boolean minor) {
    public static final Key C_MAJOR = new Key(0, false);

    private static final List<String> MAJOR_NAMES = List.of("C Db D Eb E F F# G Ab A Bb B".split(" "));
    private static final List<String> MINOR_NAMES = List.of("C C# D Eb E F F# G G# A Bb B".split(" "));

    public Key {
        Objects.checkIndex(tonic, 12);
    }

    /**
     * Reads a key as players spell it, such as C, F#, Bb, H, Am or "e minor". A mode gives the key whose scale it
     * shares, so "D dorian" is C major.
     */
    public static Key parse(String text) {
        return Tonality.parse(text).frameKey();
    }

    /** Returns the tonic of the major key with this key's scale, which the networks see as C. For A minor it is 0. */
    public int majorTonic() {
        return minor ? (tonic + 3) % 12 : tonic;
    }

    /** Returns the semitones, from -6 to 5, by which another key's scale must be transposed to become this key's. */
    public int shiftFrom(Key other) {
        return Math.floorMod(majorTonic() - other.majorTonic() + 6, 12) - 6;
    }

    /** Returns the semitones, from -6 to 5, by which C major must be transposed to become this key's scale. */
    public int shiftFromC() {
        return shiftFrom(C_MAJOR);
    }

    /** Returns whether a pitch, in any octave, is in the key's scale. A minor key has the natural minor scale. */
    public boolean contains(int pitch) {
        return PitchClasses.has(PitchClasses.C_MAJOR, pitch - majorTonic());
    }

    /** Returns the number of sharps or flats in the key signature. */
    public int accidentals() {
        int fifths = majorTonic() * 7 % 12;
        return Math.min(fifths, 12 - fifths);
    }

    /** Names a pitch without its octave, using flats if the key signature has flats and sharps otherwise. */
    public String spell(int pitch) {
        return PitchClasses.name(pitch, majorTonic() * 7 % 12 > 6 || (minor && tonic == 3));
    }

    @Override
    public String toString() {
        return minor ? MINOR_NAMES.get(tonic) + " minor" : MAJOR_NAMES.get(tonic) + " major";
    }
}
