package likewise.music;

/**
 * A pair laid on piano rolls, as the networks see it: {@code x} is a window of phrase A, and {@code y} is its changed
 * form.
 */
public record RollPair(Roll x, Roll y) {
    public RollPair shifted(int semitones) {
        return new RollPair(x.shifted(semitones), y.shifted(semitones));
    }
}
