package likewise.music;

import java.util.List;
import java.util.Objects;

/**
 * A major or minor key. The model treats a minor key as its relative major.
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

    /** Reads a key as players spell it: C, F#, Bb, H, Am, "e minor". A mode gives the key that it lies in. */
    public static Key parse(String text) {
        return Tonality.parse(text).frame();
    }

    /** The pitch class that the model sees as C. */
    public int majorTonic() {
        return minor ? (tonic + 3) % 12 : tonic;
    }

    /** How many semitones another key's scale is moved to become this one's, the shorter way. */
    public int shiftFrom(Key other) {
        return Math.floorMod(majorTonic() - other.majorTonic() + 6, 12) - 6;
    }

    public int shiftFromC() {
        return shiftFrom(C_MAJOR);
    }

    public boolean contains(int pitch) {
        return PitchClasses.has(PitchClasses.C_MAJOR, pitch - majorTonic());
    }

    /** The number of sharps or flats in the signature. */
    public int accidentals() {
        int fifths = majorTonic() * 7 % 12;
        return Math.min(fifths, 12 - fifths);
    }

    /** Names a pitch class with sharps or flats as the signature has them. */
    public String spell(int pitch) {
        return PitchClasses.name(pitch, majorTonic() * 7 % 12 > 6 || (minor && tonic == 3));
    }

    @Override
    public String toString() {
        return minor ? MINOR_NAMES.get(tonic) + " minor" : MAJOR_NAMES.get(tonic) + " major";
    }
}
